// A column's sample figures, each above its theory.

import { html } from "./dom.js";
import { digitsFor, number, percent } from "./format.js";

const FIGURES = [
  ["Mean", (column) => column.mean],
  ["Standard dev.", (column) => column.sd],
  ["P10", (column) => column.quantiles?.[0.1]],
  ["P50", (column) => column.quantiles?.[0.5]],
  ["P90", (column) => column.quantiles?.[0.9]],
];

function tile(label, sample, theory) {
  return html(
    "div",
    {},
    html("dt", {}, label),
    html("dd", { class: "sample" }, sample),
    html("dd", { class: "theory" }, theory ? `theory ${theory}` : "no theory"),
  );
}

function numberTiles({ sample, theory }) {
  // A narrow law far from zero needs more digits before sample and theory differ.
  const spread = (sample.quantiles[0.9] - sample.quantiles[0.1]) / 100;
  const show = (value) =>
    typeof value === "number" ? number(value, Math.max(4, digitsFor(value, spread))) : value;
  return FIGURES.map(([label, of]) => tile(label, show(of(sample)) ?? "–", show(of(theory))));
}

function textTiles({ sample, theory }, n) {
  const { values, counts } = sample.categories;
  return values.slice(0, FIGURES.length).map((value, index) => {
    const share = theory.curve?.y[theory.curve.x.indexOf(value)];
    return tile(value, percent(counts[index] / n), share && percent(share));
  });
}

export function figures({ columns, shown, summary }) {
  return [...new Set(shown)].flatMap((index) => {
    const column = columns[index];
    const tiles = (column.sample.type === "text" ? textTiles : numberTiles)(column, summary.count);
    return [...(columns.length > 1 ? [html("h3", {}, column.name)] : []), html("dl", {}, tiles)];
  });
}
