// A column's draws and its theory in the same units, ready to plot.
//
// Each function returns {frame, title, bars: [{from, to, height, label}], line, dots, hidden},
// where `line` and `dots` are [position, height] pairs, and `hidden` counts the draws left out.

import { leastGap } from "./bins.js";
import { digitsFor, number } from "../base/format.js";
import { padded } from "./frame.js";

const sum = (counts) => counts.reduce((total, count) => total + count, 0);
const draws = (count) => `${count.toLocaleString("en-US")} ${count === 1 ? "draw" : "draws"}`;
const pairs = (points, at) => points?.x.map((x, index) => [at(x), points.y[index]]) ?? [];

export function massSeries({ theory, sample }, frame, n) {
  const { edges, values, counts } = sample.categories ?? sample.histogram;
  const seen = counts
    .map((count, index) => ({ value: (values ?? edges)[index], count }))
    .filter(({ value }) => frame.at(value) !== undefined);
  const places = seen.map(({ value }) => frame.at(value));
  const span = frame.high - frame.low;
  // Values that lie very close keep bars that can be seen, even if those overlap.
  const gap = frame.labels ? 1 : Math.max(Math.min(leastGap(places), span / 2 + 0.5), span / 300);
  const half = Math.min(0.41 * gap, (span + gap) / 12);
  return {
    frame: frame.labels ? frame : { ...padded(frame, 0.7 * gap), whole: sample.type === "integer" },
    title: "Probability",
    bars: seen.map(({ value, count }, index) => ({
      from: places[index] - half,
      to: places[index] + half,
      height: count / n,
      label: `${value}: ${draws(count)}`,
    })),
    line: [],
    dots: pairs(theory.curve, frame.at).filter(([place]) => place !== undefined),
    hidden: n - sum(seen.map(({ count }) => count)),
  };
}

export function densitySeries({ theory, sample }, frame, n) {
  const { counts } = sample.histogram;
  const at = typeof frame.origin === "string" ? frame.at : (edge) => edge - frame.origin;
  const edges = sample.histogram.edges.map(at);
  const whole = sample.type === "integer";
  // On a log axis, area is probability only if the density is taken for each factor of ten.
  const stretch = (x) => (frame.log ? x * Math.LN10 : 1);
  const width = (from, to) => {
    if (!frame.log) return to - from;
    return whole
      ? (to - from) / stretch(Math.sqrt(from + 0.5) * Math.sqrt(to - 0.5))
      : Math.log10(to / from);
  };
  const bars = counts.map((count, index) => {
    const [from, to] = [edges[index], edges[index + 1]];
    const digits = digitsFor(Math.max(-from, to), to - from) + 1;
    const label = `${number(from, digits)} to ${number(to, digits)}: ${draws(count)}`;
    return { from, to, height: count / n / width(from, to), label };
  });
  const line = pairs(theory.curve, frame.at).map(([x, y]) => [x, y * stretch(x)]);
  // A point mass is marked at the height that it should bring its bar to.
  const dots = pairs(theory.curve?.atoms, frame.at).flatMap(([x, mass]) => {
    const bar = bars.findLast(({ from }) => from <= x);
    if (!bar || x > bar.to) return [];
    const under =
      line.find(([place]) => place >= (bar.from + bar.to) / 2 && place <= bar.to)?.[1] ?? 0;
    return [[(bar.from + bar.to) / 2, under + mass / width(bar.from, bar.to)]];
  });
  return {
    frame: {
      ...frame,
      low: Math.min(frame.low, edges[0]),
      high: Math.max(frame.high, edges.at(-1)),
    },
    title: frame.log ? "Density per decade" : "Density",
    bars,
    line,
    dots,
    hidden: n - sum(counts),
  };
}
