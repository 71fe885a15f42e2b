// The tables under the plot: every column's figures, and the first rows.

import { html } from "../base/dom.js";
import { clipped, fixed, number } from "../base/format.js";
import { quantileOf } from "../charts/frame.js";
import { writerFor } from "./figures.js";
import { levelName } from "./questions.js";

export const FIRST_ROWS = 8;
const MOST_COLUMNS = 24;
const VECTOR_HEAD = 5;
const DIGITS = 5;

/** `heads` are [text, isText] pairs, and each of `rows` is a list of cells. */
export function table(heads, rows) {
  const side = (index) => ({ class: heads[index][1] ? "words" : undefined });
  const head = heads.map(([text], index) => html("th", { scope: "col", ...side(index) }, text));
  const body = rows.map((cells) =>
    html(
      "tr",
      {},
      cells.map((cell, index) => html("td", side(index), cell)),
    ),
  );
  return html("table", {}, html("thead", {}, html("tr", {}, head)), html("tbody", {}, body));
}

/** The indices to list. If there are too many, a vector is shown by its first few and its last. */
function listed(columns) {
  const all = [...columns.keys()];
  const isEnd = (at) =>
    !columns[at].vector ||
    [at - VECTOR_HEAD, at + 1].some((other) => columns[other]?.vector !== columns[at].vector);
  return (all.length > MOST_COLUMNS ? all.filter(isEnd) : all).slice(0, MOST_COLUMNS);
}

/** A column's values as text. Reals share their decimals, so that their points line up. */
function cellsOf(values, type) {
  if (type !== "real") return values.map((value) => clipped(String(value), 40));
  const size = Math.max(...values.map(Math.abs));
  if (size >= 1e9 || size < 1e-3) return values.map((value) => number(Number(value), DIGITS));
  const most = Math.max(2, DIGITS - Math.ceil(Math.log10(size)));
  let decimals = 0;
  while (decimals < most && values.some((value) => Number(value.toFixed(decimals)) !== value))
    decimals++;
  return values.map((value) => fixed(value, decimals));
}

export function rowsTable({ columns, rows }) {
  const indices = listed(columns);
  const first = rows.slice(0, FIRST_ROWS);
  const cells = indices.map((at) =>
    cellsOf(
      first.map((row) => row[at]),
      columns[at].sample.type,
    ),
  );
  if (columns.length === 1) {
    return {
      element: table(
        first.map((_, row) => [String(row), columns[0].isText]),
        cells,
      ),
      note: "",
    };
  }
  return {
    element: table(
      indices.map((at) => [clipped(columns[at].name, 30), columns[at].isText]),
      first.map((_, row) => cells.map((column) => column[row])),
    ),
    note:
      indices.length < columns.length
        ? `${indices.length} of ${number(columns.length)} columns`
        : "",
  };
}

/** Undefined where the figures above already say it all. `choose` is given a column's index. */
export function columnsTable({ columns, shown, questions }, choose) {
  const indices = listed(columns).filter((at) => !columns[at].isText);
  if (indices.length < 2) return undefined;
  const levels = [...new Set([0.1, 0.5, 0.9, ...questions.levels])].sort((a, b) => a - b);
  const heads = ["Mean", "SD", ...levels.map(levelName)].map((text) => [text]);
  const rows = indices.map((at) => {
    const { name, sample } = columns[at];
    const figures = [sample.mean, sample.sd, ...levels.map((p) => quantileOf(sample.quantiles, p))];
    const button = {
      type: "button",
      class: "link",
      "aria-pressed": at === shown[0],
      click: () => choose(at),
    };
    return [html("button", button, clipped(name, 30)), ...figures.map(writerFor(sample))];
  });
  return table([["Column", true], ...heads], rows);
}
