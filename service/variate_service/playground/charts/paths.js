// Draws a vector as paths: the first few draws, over the bands that hold most of them all.

import { svg } from "../base/dom.js";
import { axes, polyline } from "./axes.js";

export const BANDS = [
  [0.05, 0.95],
  [0.25, 0.75],
];
export const MOST_PATHS = 12;

/** A process's own times, where its recipe gives them. Otherwise the index. */
function timesOf({ name, times, dt }, length) {
  if (times?.length === length) return ["Time", times];
  const steps = Array.from({ length }, (_, index) => index);
  if (dt) return ["Time", steps.map((index) => (index + 1) * dt)];
  return [name === "poisson_process" ? "Arrival (from 0)" : "Index", steps];
}

/** Returns {image, legend, note}. */
export function paths({ columns, path, shown, rows, summary }, size) {
  const [title, times] = timesOf(summary.recipe.distribution, path.length);
  const band = (p) => path.map((index) => Number(columns[index].sample.quantiles[p]));
  const drawn = rows.slice(0, MOST_PATHS).map((row) => path.map((index) => Number(row[index])));
  const [floor, ceiling] = BANDS[0].map(band);
  const least = (values) => values.reduce((a, b) => Math.min(a, b));
  const most = (values) => values.reduce((a, b) => Math.max(a, b));
  // A wild path may leave the plot, rather than flatten the bands.
  const [bottom, top] = [least(floor), most(ceiling)];
  const spread = top - bottom || Math.abs(top) || 1;
  const low = Math.max(Math.min(bottom, ...drawn.map(least)), bottom - 0.3 * spread);
  const high = Math.min(Math.max(top, ...drawn.map(most)), top + 0.3 * spread);

  const name = columns[path[0]].vector;
  const across = { low: times[0], high: times.at(-1), whole: times.every(Number.isInteger), title };
  const up = { low: low - 0.03 * spread, high: high + 0.03 * spread, title: name };
  const plot = axes(size, across, up, `Paths of ${name}, with bands of its quantiles.`);
  const line = (values) => values.map((value, at) => [plot.x(times[at]), plot.y(value)]);
  const chosen = plot.x(times[path.indexOf(shown[0])]);
  plot.marks.append(
    ...BANDS.map(([from, to]) =>
      polyline("band", [...line(band(from)), ...line(band(to)).reverse()]),
    ),
    ...drawn.map((values) => polyline("path", line(values))),
    polyline("curve", line(band(0.5))),
    svg("line", { class: "marker", x1: chosen, x2: chosen, y1: plot.top, y2: plot.bottom }),
  );
  const legend = [
    ["curve", "Median"],
    ["band inner", "P25 to P75"],
    ["band", "P5 to P95"],
    ["path", drawn.length > 1 ? `First ${drawn.length} draws` : "First draw"],
  ];
  return { image: plot.image, legend };
}
