// Any percentile and any threshold of the column on show, each with its error.

import { byId } from "../base/dom.js";
import { digitsFor, number, percent } from "../base/format.js";
import { quantileOf } from "../charts/frame.js";
import { writerFor, Z } from "./figures.js";

const NO_ERROR = "The rows of a design are not independent, so no error is given.";

/** Commas may group thousands, as the page's own figures do. */
function numberIn(text) {
  const bare = text.trim().replace("−", "-");
  return Number(/^-?\d{1,3}(,\d{3})+(\.\d*)?$/.test(bare) ? bare.replaceAll(",", "") : bare || NaN);
}

/** {levels, thresholds, errors}: what the state asks, as lists of at most one, or why it cannot. */
export function questionsIn({ percentile, threshold }) {
  const level = Number((numberIn(percentile.replace(/^p|%$/gi, "")) / 100).toPrecision(12));
  const limit = numberIn(threshold);
  const [hasLevel, hasLimit] = [level >= 0 && level <= 1, Number.isFinite(limit)];
  const errors = [
    percentile && !hasLevel && { pointer: "/quantiles", detail: "Give a number from 0 to 100." },
    threshold && !hasLimit && { pointer: "/thresholds", detail: "Give a number, such as 12.5." },
  ];
  return {
    levels: hasLevel ? [level] : [],
    thresholds: hasLimit ? [limit] : [],
    errors: errors.filter(Boolean),
  };
}

export const levelName = (level) => `P${number(100 * level, 10)}`;

function percentileAnswer(sample, level) {
  const value = quantileOf(sample.quantiles, level);
  if (value === undefined) return ["–", ""];
  const write = writerFor(sample);
  const interval = quantileOf(sample.quantile_intervals, level);
  if (!interval) return [write(value), sample.type === "text" ? "" : NO_ERROR];
  if (interval.includes(null)) return [write(value), "Too few draws to bound it: raise n."];
  return [write(value), `95% interval ${write(interval[0])} to ${write(interval[1])}`];
}

function thresholdAnswer({ exceedance }, n) {
  if (!exceedance?.length) return ["–", "Type a value to see how often it is passed."];
  const [{ probability, error }] = exceedance;
  if (error === null) return [percent(probability, 3), NO_ERROR];
  if (probability === 0 || probability === 1) {
    // The rule of three: an event that n draws miss has a chance below 3/n, with 95% confidence.
    const rare = percent(Math.min(1, 3 / n));
    const words = probability ? "Every draw passed it: a miss" : "No draw passed it: the chance";
    return [percent(probability), `${words} is probably under ${rare}.`];
  }
  const digits = Math.max(3, digitsFor(probability, Z * error));
  return [percent(probability, digits), `± ${percent(Z * error)} (95% interval)`];
}

/** Returns {showState, showPicture}. */
export function setUpQuestions(page) {
  const names = ["percentile", "threshold"];
  for (const name of names) {
    byId(name).addEventListener("input", ({ target }) =>
      page.change({ [name]: target.value.trim() }),
    );
  }
  return {
    showState: () => names.forEach((name) => (byId(name).value = page.state[name])),
    showPicture({ columns, shown, summary, questions }) {
      const { name, sample } = columns[shown[0]];
      byId("questions").hidden = !sample.quantiles;
      byId("questions-heading").textContent = shown.length > 1 ? name : "";
      byId("threshold").closest(".field").hidden = sample.type === "text";
      if (!sample.quantiles) return;
      const answers = [
        percentileAnswer(sample, questions.levels[0]),
        thresholdAnswer(sample, summary.count),
      ];
      names.forEach((id, index) => {
        [byId(`${id}-answer`).textContent, byId(`${id}-help`).textContent] = answers[index];
      });
    },
  };
}
