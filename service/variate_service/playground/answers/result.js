// The cards with the picture: the plot and its choice of columns, the figures, tornado and tables.

import { byId, html, options, segments } from "../base/dom.js";
import { clipped, number } from "../base/format.js";
import { chartIn } from "../charts/chart.js";
import { histogram } from "../charts/histogram.js";
import { paths } from "../charts/paths.js";
import { sCurve } from "../charts/s-curve.js";
import { scatter } from "../charts/scatter.js";
import { rankedInputs, tornado } from "../charts/tornado.js";
import { figures } from "./figures.js";
import { columnsTable, rowsTable } from "./tables.js";
import { keyOf } from "./view.js";

const CHARTS = { histogram, "s-curve": sCurve, paths, scatter };

function detailOf({ summary: { count, recipe, exact, portable }, isModel }) {
  const { name, method } = recipe.distribution;
  return [
    `${number(count, 10)} ${count === 1 ? "draw" : "draws"}`,
    method && !isModel && name !== "formula" && `method ${method.name ?? method}`,
    exact ? "exact" : "approximate",
    portable ? "the same on every machine" : "may differ between machines",
  ]
    .filter(Boolean)
    .join(" · ");
}

function headingOf({ summary, columns, shown, path, isModel }) {
  if (!isModel) return summary.recipe.distribution.name;
  if (path) return columns[path[0]].vector;
  return shown
    .map((index) => columns[index].name)
    .reverse()
    .join(" against ");
}

/** Returns a function that shows a picture. */
export function setUpResult(page) {
  let current, checkPlot, offered;
  const showChart = chartIn(byId("chart"));
  const showTornado = chartIn(byId("tornado"));
  function choose(axis, index) {
    const { columns, shown, isModel } = current;
    const { vector } = columns[index];
    // A threshold is in the units of its column.
    if (axis === "x" && !(vector && vector === columns[shown[0]].vector)) {
      page.note({ threshold: (byId("threshold").value = "") });
    }
    page.change({ [axis]: keyOf(columns, index, isModel) });
  }
  for (const axis of ["x", "y"]) {
    byId(axis).addEventListener("change", ({ target }) => choose(axis, Number(target.value)));
  }

  function showView({ columns, shown, plot, plots }) {
    // New buttons would take the focus from one who is moving through them by keyboard.
    if (offered !== String(plots)) {
      checkPlot = segments(byId("plot"), plots, (chosen) => page.change({ plot: chosen }));
      offered = String(plots);
    }
    checkPlot(plot);
    ["x", "y"].forEach((axis, at) => {
      const labels = columns.map(({ name }, index) => [index, clipped(name, 40)]);
      byId(axis).parentElement.hidden = at >= shown.length || columns.length < 2;
      byId(axis).replaceChildren(...options(at < shown.length ? labels : []));
      byId(axis).value = shown[at];
    });
    byId("x-label").textContent = shown.length > 1 ? "x" : "Column";
  }

  function showTables(picture) {
    const all = columnsTable(picture, (index) => choose("x", index));
    byId("columns-card").hidden = !all;
    byId("columns").replaceChildren(all ?? "");
    const { element, note } = rowsTable(picture);
    byId("rows").replaceChildren(element);
    byId("rows-note").textContent = note;
  }

  return (picture) => {
    current = picture;
    const { summary } = picture;
    document.title = `${clipped(headingOf(picture), 40)} · Variate playground`;
    byId("result-heading").textContent = headingOf(picture);
    byId("result-detail").textContent = detailOf(picture);
    byId("warnings").replaceChildren(
      ...(summary.warnings ?? []).map((text) => html("p", {}, text)),
    );
    showView(picture);
    const ranked = rankedInputs(picture).length > 0;
    byId("tornado-card").hidden = !ranked;
    showChart((size) => CHARTS[picture.plot](picture, size));
    showTornado(ranked ? (size) => tornado(picture, size) : undefined);
    byId("figures").replaceChildren(...figures(picture));
    showTables(picture);
  };
}
