// A column's sample figures, each above its theory.

import { html } from "./dom.js";
import { clipped, digitsFor, number, percent } from "./format.js";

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
    theory
      ? html("dd", { class: "theory" }, `theory ${theory}`)
      : html("dd", { class: "theory", title: "Undefined, infinite or not known" }, "theory: none"),
  );
}

function numberTiles({ sample, theory }) {
  const [low, middle, high] = [0.1, 0.5, 0.9].map((p) => Number(sample.quantiles[p]));
  // A narrow law far from zero needs more digits before sample and theory differ.
  const step = Math.max((high - low) / 100, Math.abs(middle) * 1e-15);
  const extra = (value) =>
    high > low ? Math.min(digitsFor(value, step), digitsFor(middle, step)) : 0;
  // The middle of a law that is symmetric about zero can miss it by a rounding error.
  const isZero = (value) => low < 0 && high > 0 && Math.abs(value) < 1e-10 * step;
  const show = (value) =>
    typeof value === "number"
      ? number(isZero(value) ? 0 : value, Math.max(4, extra(value)))
      : value;
  return FIGURES.map(([label, of]) => tile(label, show(of(sample)) ?? "–", show(of(theory))));
}

function textTiles({ sample, theory }, n) {
  const { values, counts } = sample.categories;
  return values.slice(0, FIGURES.length).map((value, index) => {
    const share = theory.curve?.y[theory.curve.x.indexOf(value)];
    return tile(clipped(value, 24), percent(counts[index] / n, 3), share && percent(share, 3));
  });
}

export function figures({ columns, shown, summary }) {
  return [...new Set(shown)].flatMap((index) => {
    const column = columns[index];
    const tiles = (column.sample.type === "text" ? textTiles : numberTiles)(column, summary.count);
    return [...(columns.length > 1 ? [html("h3", {}, column.name)] : []), html("dl", {}, tiles)];
  });
}
