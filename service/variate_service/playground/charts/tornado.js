// Draws the output's mean where each input is low and where it is high, the weightiest on top.

import { writerFor } from "../answers/figures.js";
import { svg } from "../base/dom.js";
import { clipped } from "../base/format.js";
import { CHARACTER_PIXELS, ticksAcross } from "./ticks.js";

const ROW_PIXELS = { least: 22, most: 54 };
const SHARE_PIXELS = 52;

// Of many inputs that do nothing, the widest bar rarely passes this many standard errors.
const NOISE = 4.5;

/** The inputs that have bars. None, if there is nothing to rank or the bars would show only noise. */
export function rankedInputs({ columns, shown, summary }) {
  const inputs = (summary.sensitivity?.inputs ?? []).filter(
    ({ low, high }) => low !== null && high !== null,
  );
  const { mean, sd } = columns[shown[0]].sample;
  const error = sd / Math.sqrt(summary.count / 10);
  const stands = (value) => Math.abs(value - mean) > Math.min(NOISE * error, sd / 2);
  return inputs.length > 1 && inputs.some(({ low, high }) => stands(low) || stands(high))
    ? inputs
    : [];
}

/** Returns {image, legend, note}. */
export function tornado(picture, { width, height }) {
  const { name, sample } = picture.columns[picture.shown[0]];
  const inputs = rankedInputs(picture);
  const [top, bottom] = [24, height - 44];
  const listed = inputs.slice(0, Math.floor((bottom - top) / ROW_PIXELS.least));
  const labels = listed.map((input) =>
    clipped(input.name, Math.floor(width / 4 / CHARACTER_PIXELS)),
  );
  const left = 14 + 1.1 * CHARACTER_PIXELS * Math.max(...labels.map((label) => label.length));
  const right = width - SHARE_PIXELS;

  const { mean } = sample;
  const ends = [mean, ...listed.flatMap(({ low, high }) => [low, high])];
  const margin = 0.04 * (Math.max(...ends) - Math.min(...ends)) || Math.abs(mean) || 1;
  const frame = { low: Math.min(...ends) - margin, high: Math.max(...ends) + margin };
  const x = (value) => left + ((value - frame.low) / (frame.high - frame.low)) * (right - left);
  const step = (bottom - top) / listed.length;
  const thickness = 0.64 * Math.min(step, ROW_PIXELS.most);
  const write = writerFor(sample);
  const text = (kind, at, y, anchor, words) =>
    svg("text", { class: kind, x: at, y, "text-anchor": anchor }, words);
  const upright = (kind, at, y1) => svg("line", { class: kind, x1: at, x2: at, y1, y2: bottom });

  function row(input, index) {
    const middle = top + (index + 0.5) * step;
    // Where both bars lie on one side, the shorter goes in front.
    const sides = ["low", "high"].sort(
      (a, b) => Math.abs(input[b] - mean) - Math.abs(input[a] - mean),
    );
    const bars = sides.map((side) => {
      const [from, to] = [x(input[side]), x(mean)].sort((a, b) => a - b);
      const box = { x: from, y: middle - thickness / 2, width: to - from, height: thickness };
      const title = `${input.name} in its ${side}est tenth: mean ${name} ${write(input[side])}`;
      return svg("rect", { class: side, ...box }, svg("title", {}, title));
    });
    const share =
      input.first_order === null ? "–" : `${Math.max(0, Math.round(100 * input.first_order))}%`;
    return [
      text("input", left - 10, middle + 4, "end", labels[index]),
      ...bars,
      text("share", width - 2, middle + 4, "end", share),
    ];
  }

  const description = `Tornado of ${name}. The input that matters most is ${inputs[0].name}.`;
  const image = svg(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": description },
    ticksAcross(frame, right - left).flatMap(([at, label]) => [
      upright("grid", x(at), top),
      text("across", x(at), bottom + 19, "middle", label),
    ]),
    listed.flatMap(row),
    upright("axis", x(mean), top - 4),
    text("", x(mean), top - 10, "middle", write(mean)),
    text("", width - 2, top - 10, "end", "Variance"),
    text("title", (left + right) / 2, height - 5, "middle", `Mean of ${clipped(name, 32)}`),
  );
  return {
    image,
    legend: [
      ["low", "Input in its lowest tenth"],
      ["high", "In its highest tenth"],
    ],
    note:
      listed.length < inputs.length ? `The first ${listed.length} of ${inputs.length} inputs.` : "",
  };
}
