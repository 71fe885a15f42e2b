// The card with the picture: its heading, the choice of columns, the chart and the figures.

import { byId, html, options, segments } from "./dom.js";
import { figures } from "./figures.js";
import { clipped, number } from "./format.js";
import { histogram } from "./histogram.js";
import { scatter } from "./scatter.js";

function detailOf({ count, recipe, exact, portable }) {
  const { method } = recipe.distribution;
  return [
    `${number(count, 10)} ${count === 1 ? "draw" : "draws"}`,
    method && `method ${method.name ?? method}`,
    exact ? "exact" : "approximate",
    portable ? "the same on every machine" : "may differ between machines",
  ]
    .filter(Boolean)
    .join(" · ");
}

/** Returns a function that shows a picture. */
export function setUpResult(page) {
  let current;
  const plots = [
    ["scatter", "Scatter"],
    ["histogram", "Histogram"],
  ];
  const checkPlot = segments(byId("plot"), plots, (plot) => page.change({ plot }));
  for (const axis of ["x", "y"]) {
    byId(axis).addEventListener("change", ({ target }) => page.change({ [axis]: target.value }));
  }

  function drawChart() {
    if (!current) return;
    const size = byId("chart").getBoundingClientRect();
    const { image, legend, note } = (current.rows ? scatter : histogram)(current, size);
    byId("chart").replaceChildren(image);
    byId("legend").replaceChildren(
      ...legend.map(([kind, text]) => html("span", { class: kind }, text)),
    );
    byId("note").textContent = note;
  }
  new ResizeObserver(drawChart).observe(byId("chart"));

  function showColumns({ columns, shown, rows }) {
    byId("view").hidden = columns.length < 2;
    checkPlot(rows ? "scatter" : "histogram");
    ["x", "y"].forEach((axis, at) => {
      byId(axis).replaceChildren(
        ...options(columns.map(({ name }, index) => [index, clipped(name, 40)])),
      );
      byId(axis).value = shown[at];
      byId(axis).parentElement.hidden = at >= shown.length;
    });
  }

  return (picture) => {
    current = picture;
    const { name } = picture.summary.recipe.distribution;
    document.title = `${name} · Variate playground`;
    byId("result-heading").textContent = name;
    byId("result-detail").textContent = detailOf(picture.summary);
    showColumns(picture);
    drawChart();
    byId("figures").replaceChildren(...figures(picture));
  };
}
