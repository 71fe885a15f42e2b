// A column's sample figures, each above its theory.

import { html } from "../base/dom.js";
import { clipped, digitsFor, number, percent } from "../base/format.js";

// The standard errors on each side of a 95% interval.
export const Z = 1.96;

const quantile = (p) => (column) => column.quantiles?.[p];
const PERCENTILES = [0.1, 0.5, 0.9].map((p) => [`P${100 * p}`, quantile(p)]);
const FIGURES = [["Mean", ({ mean }) => mean], ["Standard dev.", ({ sd }) => sd], ...PERCENTILES];
const DATE_FIGURES = [["Earliest", ({ min }) => min], ...PERCENTILES, ["Latest", ({ max }) => max]];

/** `theory` is false where the column has none at all, and `error` is text to follow the label. */
function tile(label, sample, theory, error) {
  const missing = { class: "theory", title: "Undefined, infinite or not known" };
  return html(
    "div",
    {},
    html("dt", {}, label, error && html("span", { title: "With 95% confidence" }, ` ± ${error}`)),
    html("dd", { class: "sample" }, sample),
    theory !== false &&
      (theory
        ? html("dd", { class: "theory" }, `theory ${theory}`)
        : html("dd", missing, "theory: none")),
  );
}

/** A function that writes any figure of a column, with the digits that its spread calls for. */
export function writerFor({ quantiles }) {
  const [low, middle, high] = [0.1, 0.5, 0.9].map((p) => Number(quantiles[p]));
  // A narrow distribution far from zero needs more digits before sample and theory differ.
  const step = Math.max((high - low) / 100, Math.abs(middle) * 1e-15);
  const extra = (value) =>
    high > low ? Math.min(digitsFor(value, step), digitsFor(middle, step)) : 0;
  // The middle of a distribution that is symmetric about zero can miss it by a rounding error.
  const isZero = (value) => low < 0 && high > 0 && Math.abs(value) < 1e-10 * step;
  return (value) =>
    typeof value === "number"
      ? number(isZero(value) ? 0 : value, Math.max(4, extra(value)))
      : (value ?? "–");
}

function numberTiles({ sample, theory }) {
  const write = writerFor(sample);
  const known = FIGURES.some(([, of]) => of(theory) != null);
  return FIGURES.map(([label, of], index) =>
    tile(
      label,
      write(of(sample)),
      known && (of(theory) == null ? undefined : write(of(theory))),
      index === 0 && sample.mean_error && number(Z * sample.mean_error, 2),
    ),
  );
}

function textTiles({ sample, theory }, n) {
  if (sample.quantiles) return DATE_FIGURES.map(([label, of]) => tile(label, of(sample), false));
  const { values, counts } = sample.categories;
  return values.slice(0, FIGURES.length).map((value, index) => {
    const share = theory.curve?.y[theory.curve.x.indexOf(value)];
    return tile(
      clipped(value, 24),
      percent(counts[index] / n, 3),
      Boolean(theory.curve) && share && percent(share, 3),
    );
  });
}

export function figures({ columns, shown, summary }) {
  return [...new Set(shown)].flatMap((index) => {
    const column = columns[index];
    const tiles = (column.sample.type === "text" ? textTiles : numberTiles)(column, summary.count);
    return [...(columns.length > 1 ? [html("h3", {}, column.name)] : []), html("dl", {}, tiles)];
  });
}
