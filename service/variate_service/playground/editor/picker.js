// The search box and its list of matches: a combobox, worked by mouse or by arrow keys.

import { search } from "./catalogue.js";
import { byId, html, prose } from "../base/dom.js";

/** Calls `pick` with a match of `search`. Returns a function that shows the current distribution's name. */
export function setUpPicker(entries, pick) {
  const [input, list] = [byId("search"), byId("matches")];
  let current = "";
  let shown = [];
  let active = 0;

  const option = (match) =>
    html(
      "div",
      { role: "option", id: `match-${shown.indexOf(match)}`, click: () => choose(match) },
      html("strong", {}, match.title),
      html("p", { class: "help" }, prose(match.about)),
    );

  function open(query) {
    const groups = search(entries, query);
    shown = groups.flatMap(([, members]) => members);
    const sections = groups.map(([heading, members]) =>
      html(
        "div",
        { role: "group", "aria-label": heading },
        html("p", { class: "kind", "aria-hidden": true }, heading),
        members.map(option),
      ),
    );
    list.replaceChildren(...sections);
    if (!shown.length) list.append(html("p", { class: "help" }, `Nothing matches “${query}”.`));
    input.value = query;
    input.ariaExpanded = true;
    list.hidden = false;
    list.scrollTop = 0;
    highlight(
      query
        ? 0
        : Math.max(
            0,
            shown.findIndex(({ title }) => title === current),
          ),
    );
  }

  function highlight(index) {
    active = (index + shown.length) % shown.length;
    list.querySelector('[aria-selected="true"]')?.removeAttribute("aria-selected");
    const element = shown[active] && byId(`match-${active}`);
    input.setAttribute("aria-activedescendant", element?.id ?? "");
    element?.setAttribute("aria-selected", true);
    element?.scrollIntoView({ block: "nearest" });
  }

  function close() {
    list.hidden = true;
    input.ariaExpanded = false;
    input.removeAttribute("aria-activedescendant");
    input.value = current;
  }

  function choose(match) {
    pick(match);
    close();
    // On a touch screen, the keyboard would hide the picture.
    if (matchMedia("(pointer: coarse)").matches) input.blur();
    else input.select();
  }

  const keys = {
    ArrowDown: () => (list.hidden ? open("") : highlight(active + 1)),
    ArrowUp: () => (list.hidden ? open("") : highlight(active - 1)),
    Enter: () => (list.hidden ? open("") : shown[active] && choose(shown[active])),
    Escape: close,
  };
  input.placeholder = `Search examples and ${entries.length} distributions`;
  input.addEventListener("click", () => list.hidden && open(""));
  input.addEventListener("input", () => open(input.value));
  input.addEventListener("blur", close);
  input.addEventListener("keydown", (event) => {
    if (!Object.hasOwn(keys, event.key) || event.isComposing) return;
    event.preventDefault();
    keys[event.key]();
  });
  // The focus stays in the box, or its blur would close the list before a click lands.
  list.addEventListener("mousedown", (event) => event.preventDefault());

  return (name) => (input.value = current = name);
}
