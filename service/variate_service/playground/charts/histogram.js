// Draws one column: bars for the sample, with the theory over them.

import { axes, polyline } from "./axes.js";
import { isMass } from "./bins.js";
import { svg } from "../base/dom.js";
import { percent } from "../base/format.js";
import { densitySeries, massSeries } from "./series.js";

// A pole would flatten the bars, so the line may leave the plot at this many times their height.
const HEADROOM = 1.3;
const MARKER_PIXELS = 28;

function markers({ quantiles }, frame, { x, top, bottom }) {
  let taken = -Infinity;
  return [0.1, 0.5, 0.9].flatMap((p) => {
    const place = frame.at(quantiles[p]);
    const at = x(place);
    if (!(place >= frame.low && place <= frame.high) || at - taken < MARKER_PIXELS) return [];
    taken = at;
    return [
      svg("line", { class: "marker", x1: at, x2: at, y1: top - 3, y2: bottom }),
      svg("text", { x: at, y: top - 8, "text-anchor": "middle" }, `P${100 * p}`),
    ];
  });
}

/** Returns {image, legend, note}. */
export function histogram(picture, size) {
  const column = picture.columns[picture.shown[0]];
  const n = picture.summary.count;
  const mass = isMass(column.sample.type, column.theory.curve, picture.frame);
  const series = (mass ? massSeries : densitySeries)(column, picture.frame, n);
  const { frame, title, bars, line, dots, hidden } = series;

  const highest = (points) => Math.max(0, ...points.map(([, height]) => height));
  const tallest = Math.max(highest(dots), ...bars.map((bar) => bar.height));
  const high =
    1.06 * Math.max(tallest, Math.min(highest(line), HEADROOM * tallest || Infinity)) || 1;
  const description = `Histogram of ${column.name}. The figures below summarise it.`;
  const plot = axes(size, { ...frame, title: column.name }, { low: 0, high, title }, description);
  const { x, y } = plot;

  const bar = ({ from, to, height, label }) => {
    const width = x(to) - x(from);
    const gap = !mass && width > 4 ? 1 : 0;
    const box = {
      x: x(from) + gap / 2,
      y: y(height),
      width: Math.max(width - gap, 1),
      height: y(0) - y(height),
    };
    return svg("rect", { class: "bar", ...box }, svg("title", {}, label));
  };
  const r = Math.min(4.5, Math.max(1.8, size.width / dots.length / 4));
  plot.marks.append(
    ...bars.filter(({ height }) => height).map(bar),
    ...dots.map(([place, height]) =>
      svg("circle", { class: "dot", cx: x(place), cy: y(height), r }),
    ),
  );
  if (line.length) {
    const points = line.map(([place, height]) => [x(place), y(Math.min(height, 10 * high))]);
    plot.marks.append(polyline("curve", points));
  }
  if (!mass) plot.image.append(...markers(column.sample, frame, plot));

  const legend = [
    ["bar", "Sample"],
    line.length && ["curve", "Theoretical density"],
    dots.length && ["dot", mass ? "Theoretical mass" : "Point mass"],
  ];
  const notes = [
    !column.theory.curve && !picture.isModel && "This distribution has no theoretical curve.",
    hidden && `${percent(hidden / n)} of the draws lie outside the plot.`,
  ];
  return {
    image: plot.image,
    legend: legend.filter(Boolean),
    note: notes.filter(Boolean).join(" "),
  };
}
