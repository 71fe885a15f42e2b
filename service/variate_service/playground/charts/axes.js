// An empty plot: the grid, the ticks and the titles of two frames.

import { svg } from "../base/dom.js";
import { clipped, number } from "../base/format.js";
import { CHARACTER_PIXELS, ticksAcross, ticksUp } from "./ticks.js";

function scale({ low, high, log }, from, to) {
  const bend = log ? Math.log : Number;
  return (value) => from + ((bend(value) - bend(low)) / (bend(high) - bend(low))) * (to - from);
}

function titleOf({ title, origin, log }) {
  const size =
    typeof origin === "string" ? origin.replace("-", "") : number(Math.abs(origin || 0), 17);
  const shift = origin ? ` ${origin > 0 ? "−" : "+"} ${size}` : "";
  return `${clipped(title, 32)}${shift}${log ? " (log scale)" : ""}`;
}

/** A line or an area through [x, y] pixels. */
export function polyline(kind, points) {
  return svg("polyline", { class: kind, points: points.join(" ") });
}

/**
 * `across` and `up` are frames with a `title`. Returns the image, the functions `x` and `y` from
 * positions to pixels, and `marks`, a group that is cut off at the plot's edges.
 */
export function axes({ width, height }, across, up, description) {
  const [top, bottom, right] = [20, height - 44, width - 12];
  const upTicks = ticksUp(up, bottom - top);
  const left = 32 + CHARACTER_PIXELS * Math.max(2, ...upTicks.map(([, label]) => label.length));
  const [x, y] = [scale(across, left, right), scale(up, bottom, top)];
  const line = (kind, x1, y1, x2, y2) => svg("line", { class: kind, x1, y1, x2, y2 });
  const centred = { "text-anchor": "middle" };
  // A label at the far end moves in, so that it is not cut.
  const inside = (at, label) => Math.min(x(at), width - (CHARACTER_PIXELS * label.length) / 2);

  const box = {
    x: left - 6,
    y: top - 2,
    width: right - left + 12,
    height: Math.max(0, bottom - top + 8),
  };
  const marks = svg("svg", { ...box, viewBox: Object.values(box).join(" ") });
  const image = svg(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": description },
    upTicks.flatMap(([at, label]) => [
      line("grid", left, y(at), right, y(at)),
      svg("text", { class: "up", x: left - 8, y: y(at) + 4, "text-anchor": "end" }, label),
    ]),
    ticksAcross(across, right - left).flatMap(([at, label]) => [
      line("axis", x(at), bottom, x(at), bottom + 5),
      svg("text", { class: "across", x: inside(at, label), y: bottom + 19, ...centred }, label),
    ]),
    line("axis", left, bottom, right, bottom),
    marks,
    svg(
      "text",
      { class: "title", x: (left + right) / 2, y: height - 5, ...centred },
      titleOf(across),
    ),
    svg(
      "text",
      { class: "title", transform: `translate(12 ${(top + bottom) / 2}) rotate(-90)`, ...centred },
      titleOf(up),
    ),
  );
  return { image, marks, x, y, top, bottom, left, right };
}
