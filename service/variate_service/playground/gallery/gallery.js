// The first screen: examples by job. Each is a plain link to the page's state.

import { byId, html, svg } from "../base/dom.js";
import { addressOf, DEFAULTS } from "../base/state.js";
import { JOBS, STARTS } from "./examples.js";

const linkTo = (state) => addressOf({ ...DEFAULTS, ...state });

function card({ name, icon, examples }) {
  return html(
    "section",
    { class: "card job" },
    html(
      "h3",
      {},
      svg("svg", { viewBox: "0 0 20 20", "aria-hidden": true }, svg("path", { d: icon })),
      name,
    ),
    examples.map(({ title, about, state }) =>
      html(
        "a",
        { href: linkTo(state) },
        html("strong", {}, title),
        html("span", { class: "help" }, about),
      ),
    ),
  );
}

/** Returns a function that shows the gallery, or else the workbench. The search box serves both. */
export function setUpGallery() {
  byId("jobs").append(...JOBS.map(card));
  for (const [name, state] of Object.entries(STARTS)) byId(`start-${name}`).href = linkTo(state);
  return (shown) => {
    if (byId("gallery").hidden === shown || byId("workbench").hidden !== shown) scrollTo(0, 0);
    byId("gallery").hidden = !shown;
    byId("workbench").hidden = shown;
    const place = byId(shown ? "gallery-search" : "editor-search");
    if (!place.contains(byId("picker"))) {
      const focused = document.activeElement === byId("search");
      place.append(byId("picker"));
      if (focused) byId("search").focus();
    }
    if (shown) document.title = "Variate playground";
  };
}
