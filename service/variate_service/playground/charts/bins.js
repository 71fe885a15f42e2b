// Chooses a histogram's bins, so that they line up with the theory that is drawn over them.

// With no theory to go by, integers get a bar each up to this many.
const MOST_BARS = 120;
// The most points that a curve has.
const MOST_VALUES = 400;

const steps = (count, at) => Array.from({ length: count + 1 }, (_, index) => at(index / count));

/** The least distance between neighbours of a rising list. */
export const leastGap = (xs) => Math.min(...xs.slice(1).map((x, index) => x - xs[index]));

/** Whether each bar is one value's share, and not the density over a stretch of values. */
export function isMass(type, curve, frame) {
  if (curve) return curve.kind === "mass";
  return type === "text" || (type === "integer" && frame.high - frame.low < MOST_BARS);
}

/** The `bins` of a summary: edges, or a number where the server can place them better. */
export function binsFor(type, curve, frame, n) {
  const { low, high, log, origin, labels } = frame;
  const mass = isMass(type, curve, frame);
  const count = Math.min(90, Math.max(12, Math.round(2.8 * Math.cbrt(n || 0))));
  // Edges travel as floats, which cannot tell such integers apart.
  if (labels || typeof origin === "string") return mass ? MOST_VALUES : count;
  let edges;
  if (mass) {
    const values =
      curve?.x.map(Number) ?? steps(high - low, (t) => Math.round(origin + low + t * (high - low)));
    const last = values.at(-1);
    edges = [
      ...values,
      last + Math.max(Math.min(leastGap(values), 1) / 2, Math.abs(last) * 2 ** -51),
    ];
  } else if (log) {
    edges = steps(count, (t) => low ** (1 - t) * high ** t);
    if (type === "integer") edges = edges.map((edge) => Math.round(edge) - 0.5);
  } else if (type === "integer") {
    const width = Math.ceil((high - low + 1) / count);
    const bars = Math.floor((high - low + 1) / width);
    edges = steps(bars, (t) => origin + low - 0.5 + Math.round(t * bars) * width);
  } else {
    edges = steps(count, (t) => origin + (low * (1 - t) + high * t));
  }
  const rising = [...new Set(edges)].filter(Number.isFinite).sort((a, b) => a - b);
  return rising.length > 1 ? rising : count;
}
