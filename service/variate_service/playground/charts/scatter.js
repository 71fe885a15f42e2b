// Draws two columns against each other.

import { axes } from "./axes.js";
import { svg } from "../base/dom.js";
import { number } from "../base/format.js";
import { padded, sampleFrame } from "./frame.js";

// So few distinct values would hide each other's points, unless those are spread a little.
const FEW_VALUES = 80;
// Multiples of these two fill a square evenly, and the same way at every visit.
const SPREAD = [0.7548776662, 0.569840291];

function axisOf({ name, sample }, stride) {
  const frame = sampleFrame(sample);
  const { low, high, log, labels } = frame;
  const whole = sample.type !== "real";
  const spread = whole && !log && high - low < FEW_VALUES;
  const margin = spread ? 0.6 : 0.02 * (log ? Math.log(high / low) : high - low);
  return {
    frame: { ...(labels ? frame : padded(frame, margin)), whole, title: name },
    spread,
    place: (value, row) => frame.at(value) + (spread ? 0.6 * (((row * stride) % 1) - 0.5) : 0),
  };
}

/** Returns {image, legend, note}. */
export function scatter({ columns, shown, rows, summary }, size) {
  const [across, up] = shown.map((index, axis) => axisOf(columns[index], SPREAD[axis]));
  const description = `Scatter plot of ${up.frame.title} against ${across.frame.title}.`;
  const { image, marks, x, y } = axes(size, across.frame, up.frame, description);
  const within = (place, { frame }) => place >= frame.low && place <= frame.high;
  const points = rows
    .map((row, index) => [across.place(row[shown[0]], index), up.place(row[shown[1]], index)])
    .filter(([a, b]) => within(a, across) && within(b, up));
  const r = points.length < 300 ? 3.5 : 2;
  marks.append(...points.map(([a, b]) => svg("circle", { class: "point", cx: x(a), cy: y(b), r })));

  const rank = summary.rank_correlation?.matrix[shown[0]][shown[1]] ?? undefined;
  const notes = [
    rank !== undefined && `Rank correlation ${number(Math.round(1000 * rank) / 1000 + 0)}.`,
    (across.spread || up.spread) && "Equal values are spread out.",
    points.length < rows.length && `Outside the plot: ${number(rows.length - points.length)}.`,
  ];
  const label = rows.length < summary.count ? `First ${number(rows.length)} draws` : "Draws";
  return { image, legend: [["point", label]], note: notes.filter(Boolean).join(" ") };
}
