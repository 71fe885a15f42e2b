// Draws the histogram of some data, under the distributions that were fitted to it.

import { svg } from "../base/dom.js";
import { digitsFor, number, percent } from "../base/format.js";
import { axes, polyline } from "./axes.js";

// A pole would flatten the bars, so a line may leave the plot at this many times their height.
const HEADROOM = 1.3;

/** `curves` are {name, curve}, the chosen one first. Returns {image, legend, note}. */
export function fitted({ histogram, count, title }, curves, size) {
  const [chosen, ...rivals] = curves;
  const isMass = chosen?.curve.kind === "mass";
  // A bin of integers starts at its first one, whose bar should be centred on it.
  const shift = isMass && histogram.edges.every(Number.isInteger) ? 0.5 : 0;
  const edges = histogram.edges.map((edge) => edge - shift);
  const heights = histogram.counts.map(
    (inside, at) => inside / count / (edges[at + 1] - edges[at]),
  );
  const tallest = Math.max(...heights);
  const peak = Math.min(Math.max(0, ...(chosen?.curve.y ?? [])), HEADROOM * tallest);
  const high = 1.06 * Math.max(tallest, peak);

  const across = { low: edges[0], high: edges.at(-1), whole: isMass, title };
  const up = { low: 0, high, title: isMass ? "Probability" : "Density" };
  const plot = axes(size, across, up, "Histogram of the data, under the fitted distributions.");
  const { x, y } = plot;
  const bars = heights.map((height, at) => {
    const [from, to] = [edges[at], edges[at + 1]];
    const digits = digitsFor(Math.max(-from, to), to - from) + 1;
    const width = Math.max(x(to) - x(from) - 1, 1);
    const box = { x: x(from) + 0.5, y: y(height), width, height: y(0) - y(height) };
    const label = `${number(from, digits)} to ${number(to, digits)}: ${histogram.counts[at]}`;
    return svg("rect", { class: "bar", ...box }, svg("title", {}, label));
  });
  const line = ({ curve }) =>
    curve.x.map((value, at) => [
      Math.min(x(Number(value)), 1e5),
      y(Math.min(curve.y[at], 10 * high)),
    ]);
  plot.marks.append(...bars, ...rivals.map((rival) => polyline("rival", line(rival))));
  if (chosen) plot.marks.append(polyline("curve", line(chosen)));
  if (isMass && chosen.curve.x.length < size.width / 8) {
    plot.marks.append(
      ...line(chosen).map(([cx, cy]) => svg("circle", { class: "dot", cx, cy, r: 3.5 })),
    );
  }

  const legend = [
    ["bar", "Data"],
    chosen && ["curve", chosen.name],
    rivals.length && ["rival", rivals.map(({ name }) => name).join(", ")],
  ];
  const outside = histogram.below + histogram.above;
  return {
    image: plot.image,
    legend: legend.filter(Boolean),
    note: outside ? `${percent(outside / count)} of the values lie outside the plot.` : "",
  };
}
