// Draws one column's cumulative probability, with the percentile and the threshold that were asked.

import { writerFor } from "../answers/figures.js";
import { levelName } from "../answers/questions.js";
import { svg } from "../base/dom.js";
import { percent } from "../base/format.js";
import { axes, polyline } from "./axes.js";
import { dateFrame, padded, quantileOf, sampleFrame } from "./frame.js";
import { CHARACTER_PIXELS } from "./ticks.js";

const TAILS = [0, 0.001, 0.002, 0.998, 0.999, 1];

/** The probabilities at which the curve is drawn: every half percent, or fewer if `most` says so. */
export function curveLevels(most) {
  const steps = [200, 100, 50, 20, 10].find((count) => count + TAILS.length <= most) ?? 2;
  return [...TAILS, ...Array.from({ length: steps - 1 }, (_, index) => (index + 1) / steps)];
}

/** [position, probability] pairs. Integers and dates rise in steps. */
function pointsOf(quantiles, frame, stepped) {
  const points = Object.entries(quantiles ?? {})
    .filter(([, value]) => value !== null)
    .map(([p, value]) => [frame.at(value), Number(p)])
    .filter(([place]) => !frame.log || place > 0)
    .sort((a, b) => a[1] - b[1]);
  if (!stepped) return points;
  return points.flatMap(([place, p], index) => [
    [place, points[index - 1]?.[1] ?? p],
    [place, p],
  ]);
}

/** Lines from both axes to a point of the curve, and a label on the side that the curve leaves free. */
function pointer(kind, [across, up], text, { left, right, top, bottom }, taken) {
  const width = CHARACTER_PIXELS * text.length;
  const onRight = across + 10 + width < right || across - 10 - width < left;
  let y = Math.min(Math.max(onRight ? up + 17 : up - 9, top - 6), bottom - 6);
  if (Math.abs(y - taken) < 16) y = taken + (y > taken || taken - 16 < top - 6 ? 16 : -16);
  const x = onRight ? Math.min(across + 10, right - width) : across - 10;
  return {
    y,
    guide: svg("path", { class: `guide ${kind}`, d: `M${left} ${up}H${across}V${bottom}` }),
    label: svg(
      "g",
      { class: kind },
      svg("circle", { cx: across, cy: up, r: 4.5 }),
      svg("text", { x, y, "text-anchor": onRight ? "start" : "end" }, text),
    ),
  };
}

/** Returns {image, legend, note}. */
export function sCurve({ columns, shown, questions }, size) {
  const { name, sample, theory } = columns[shown[0]];
  if (!sample.quantiles)
    return { note: "Text has no order, and so no S-curve. See its histogram." };
  const tight = sample.type === "text" ? dateFrame(sample) : sampleFrame(sample);
  const span = tight.log ? Math.log(tight.high / tight.low) : tight.high - tight.low;
  const stepped = sample.type !== "real";
  const frame = { ...padded(tight, 0.02 * span), whole: stepped, title: name };
  const up = { low: 0, high: 100, unit: "%", title: "Chance of this or less" };
  const plot = axes(size, frame, up, `S-curve of ${name}. The figures below summarise it.`);
  // Far points are drawn just outside the plot, where their pixels are still small numbers.
  const pixel = ([place, p]) => [Math.min(Math.max(plot.x(place), -1e4), 1e4), plot.y(100 * p)];

  const line = pointsOf(sample.quantiles, frame, stepped).map(pixel);
  line.unshift([Math.min(plot.left, line[0][0]), plot.y(0)]);
  line.push([Math.max(plot.right, line.at(-1)[0]), plot.y(100)]);
  const exact = pointsOf(theory.quantiles, frame, stepped).map(pixel);
  plot.marks.append(
    polyline("area", [...line, [line.at(-1)[0], plot.bottom]]),
    polyline("rise", line),
    polyline("curve thin", exact),
  );

  const write = writerFor(sample);
  const asked = [
    ...questions.levels.map((p) => {
      const value = quantileOf(sample.quantiles, p);
      return ["percentile", frame.at(value), p, `${levelName(p)} = ${write(value)}`];
    }),
    ...(sample.exceedance ?? []).map(({ threshold, probability }) => [
      "threshold",
      frame.origin ? threshold - frame.origin : Number(threshold),
      1 - probability,
      `${percent(probability, 3)} above ${write(threshold)}`,
    ]),
  ];
  let taken;
  for (const [kind, place, p, text] of asked) {
    if (!(place >= frame.low && place <= frame.high)) continue;
    const { guide, label, y } = pointer(kind, pixel([place, p]), text, plot, taken);
    plot.marks.append(guide);
    plot.image.append(label);
    taken = y;
  }
  const legend = [["rise", "Sample"], ...(exact.length ? [["curve", "Theory"]] : [])];
  return { image: plot.image, legend };
}
