// Fetches all that one picture needs: the theory, a summary of the draws, and points to scatter.

import { call, Problem } from "./api.js";
import { binsFor } from "./bins.js";
import { curveFrame, QUANTILES, sampleFrame } from "./frame.js";
import { object, syntaxError } from "./json.js";
import { requestOf } from "./state.js";

// More would only blot each other out.
const MOST_POINTS = 3000;

const columnsOf = (reply) => reply.columns ?? [reply];

/** Each of the picture's `columns` is {name, theory, sample}; `shown` holds the plotted indices. */
export async function fetchPicture(state, signal) {
  const invalid = syntaxError(state.distribution);
  if (invalid) throw Problem.at("/distribution", invalid);
  const post = (path, body) => call(path, body, { signal });

  async function summarise(bins) {
    const summary = await post("summary", requestOf(state, { bins, quantiles: QUANTILES }));
    if (!summary.count) throw Problem.at("/n", "n must be at least 1 for a plot, got 0");
    return summary;
  }

  // A law may be drawn though it cannot be described. If it is invalid, the summary says so too.
  const law = object([["distribution", state.distribution]]);
  const description = await post("describe", law).catch(() => signal.throwIfAborted());
  let summary = description ? undefined : await summarise();
  const theories = columnsOf(description ?? summary).map((column) => (description ? column : {}));
  const [x, y] = [state.x, state.y].map((index) => (theories[Number(index)] ? Number(index) : 0));
  const picture = { description };

  if (theories.length > 1 && state.plot === "scatter") {
    summary ??= await summarise();
    // With `total`, these are the first rows of the same Latin hypercube.
    const first = { n: Math.min(summary.count, MOST_POINTS), total: summary.recipe.total };
    picture.rows = (await post("sample", requestOf(state, first))).values;
    picture.shown = [x, y];
  } else {
    const { curve } = theories[x];
    if (!curve) summary ??= await summarise();
    const source = curve ? theories[x] : columnsOf(summary)[x];
    picture.frame = curve ? curveFrame(source) : sampleFrame(source);
    summary = await summarise(binsFor(source.type, curve, picture.frame, Number(state.n)));
    picture.shown = [x];
  }

  const columns = columnsOf(summary).map((sample, index) => ({
    name: summary.columns ? (sample.name ?? `value_${index}`) : "Value",
    theory: theories[index],
    sample,
  }));
  return { ...picture, summary, columns };
}
