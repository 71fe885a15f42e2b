// Fetches all that one picture needs: the theory, a summary of the draws, and the first rows.

import { call, Problem } from "../base/api.js";
import { object, syntaxError } from "../base/json.js";
import { requestOf } from "../base/state.js";
import { binsFor } from "../charts/bins.js";
import { curveFrame, QUANTILES, sampleFrame } from "../charts/frame.js";
import { BANDS, MOST_PATHS } from "../charts/paths.js";
import { curveLevels } from "../charts/s-curve.js";
import { findEntry } from "../editor/catalogue.js";
import { questionsIn } from "./questions.js";
import { FIRST_ROWS } from "./tables.js";
import { columnsIn, viewOf } from "./view.js";

// More points would only blot each other out, and more values take long to send.
const MOST_POINTS = 3000;
const MOST_VALUES = 300_000;
// Of the 200,000 bins and quantiles that a summary may hold in all.
const MOST_FIGURES = 150_000;

const columnsOf = (reply) => reply.columns ?? [reply];

/** A view, with `summary`, `rows`, `questions` and `columns`, each {name, theory, sample}. */
export async function fetchPicture(state, entries, signal) {
  const invalid = syntaxError(state.distribution);
  if (invalid) throw Problem.at("/distribution", invalid);
  const post = (path, body) => call(path, body, { signal });
  const about = (fields) => object([["distribution", state.distribution], ...fields]);

  // No rows, which is enough to learn the columns.
  const empty = await post("sample", about([["n", 0]]));
  const names = columnsIn(empty);
  const { name } = empty.recipe.distribution;
  const view = viewOf(state, names, findEntry(entries, name) ?? { name });
  const [x] = view.shown;
  const questions = questionsIn(state);

  const room = Math.floor(MOST_FIGURES / names.length);
  const more = { "s-curve": curveLevels(room - 20), paths: BANDS.flat() }[view.plot] ?? [];
  const quantiles = [...new Set([...QUANTILES, ...more, ...questions.levels])];

  // A distribution may be drawn though it cannot be described.
  const levels = JSON.stringify(view.plot === "s-curve" ? [...QUANTILES, ...more] : QUANTILES);
  const description = await post("describe", about([["quantiles", levels]])).catch(() =>
    signal.throwIfAborted(),
  );
  const theories = description ? columnsOf(description) : [];

  async function summarise(fields) {
    const summary = await post("summary", requestOf(state, { quantiles, bins: 1, ...fields }));
    if (!summary.count) throw Problem.at("/n", "n must be at least 1 for a plot, got 0");
    return summary;
  }

  const hasText = names.some(({ isText }) => isText);
  const wanted = { bins: hasText ? Math.min(50, room) : 1 };
  let frame;
  if (view.plot === "histogram") {
    const { curve } = theories[x] ?? {};
    const source = curve ? theories[x] : columnsOf(await summarise(wanted))[x];
    frame = curve ? curveFrame(source) : sampleFrame(source);
    wanted.bins = binsFor(source.type, curve, frame, Number(state.n));
  }
  if (!names[x].isText) wanted.thresholds = questions.thresholds;
  const hasInputs = view.isModel && !names[x].isText && view.plot !== "scatter";
  const sensitivity = hasInputs ? names[x].name : undefined;
  const summary = await summarise({ ...wanted, sensitivity }).catch((error) => {
    // The rest of the picture does not wait on a tornado that cannot be had.
    if (!error.errors?.every(({ pointer }) => pointer === "/sensitivity")) throw error;
    return summarise(wanted);
  });

  const rowsWanted = { scatter: MOST_POINTS, paths: MOST_PATHS }[view.plot] ?? FIRST_ROWS;
  const most = Math.max(FIRST_ROWS, Math.floor(MOST_VALUES / names.length));
  // With `total`, these are the first rows of the same Latin hypercube.
  const first = { n: Math.min(summary.count, rowsWanted, most), total: summary.recipe.total };
  const { values } = await call("sample", requestOf(state, first), { signal, read: keepDigits });

  const columns = columnsOf(summary).map((sample, index) => ({
    ...names[index],
    theory: theories[index] ?? {},
    sample,
  }));
  const rows = values.map((row) => [row].flat());
  return { ...view, description, summary, columns, rows, frame, questions };
}

/** An integer past 2^53 stays text, as it is in a summary. */
async function keepDigits(response) {
  return JSON.parse(await response.text(), (_, value, { source } = {}) =>
    typeof value === "number" && !Number.isSafeInteger(value) && /^-?\d+$/.test(source)
      ? source
      : value,
  );
}
