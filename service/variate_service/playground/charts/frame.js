// The stretch of a column's values that a plot shows.
//
// A frame is {low, high, log, origin, at}. `at` turns a value of the service's, which may be a long
// integer written as text, into a position: its distance from `origin`, or its index in `labels`.

// The sample's quantiles that `sampleFrame` and the figures need.
export const QUANTILES = [0.005, 0.1, 0.25, 0.5, 0.75, 0.9, 0.995];
// Values that agree in this many digits make ticks too long to read, so an origin is taken off.
const SHARED_DIGITS = 1e6;
const MOST_LABELS = 60;

const DAY_MILLISECONDS = 864e5;

/** A reply's entry for the probability `p`, however its key is spelt. */
export const quantileOf = (quantiles, p) =>
  Object.entries(quantiles ?? {}).find(([key]) => Number(key) === p)?.[1];

function between(low, high, log, type) {
  const gap = type === "integer" ? (a, b) => Number(BigInt(a) - BigInt(b)) : (a, b) => a - b;
  const span = gap(high, low);
  let origin = 0;
  if (!log && Math.abs(low) > SHARED_DIGITS * (span || 1)) {
    const unit = 10 ** Math.ceil(Math.log10(span || 1) + 1);
    origin =
      span && typeof low === "number"
        ? Number((Math.round(low / unit) * unit).toPrecision(16))
        : low;
  }
  const at = origin ? (value) => gap(value, origin) : Number;
  const margin = span ? 0 : 1;
  return { low: at(low) - margin, high: at(high) + margin, log, origin, at };
}

function labelled(all) {
  const labels = all.slice(0, MOST_LABELS);
  const places = new Map(labels.map((label, index) => [label, index]));
  return { low: -0.5, high: labels.length - 0.5, labels, at: (label) => places.get(label) };
}

/** Where the theory says to look. */
export function curveFrame({ type, curve, support }) {
  if (type === "text") {
    const likeliest = curve.y.toSorted((a, b) => b - a)[MOST_LABELS - 1] ?? 0;
    return labelled(curve.x.filter((_, index) => curve.y[index] >= likeliest));
  }
  let [low, high] = [curve.x[0], curve.x.at(-1)];
  if (curve.kind === "density" && curve.scale === "linear") {
    // Its points are the middles of cells, so they stop just short of the support's ends.
    const cell = (high - low) / (curve.x.length - 1);
    if (support?.min != null && low - support.min <= cell) low = support.min;
    if (support?.max != null && support.max - high <= cell) high = support.max;
    for (const atom of curve.atoms?.x ?? []) {
      const reach = 3 * cell * curve.x.length;
      if (atom < low && atom > low - reach) low = atom;
      if (atom > high && atom < high + reach) high = atom;
    }
  }
  return between(low, high, curve.scale === "log", type);
}

/** Where the draws say to look: all of them, unless a few lie far from the rest. */
export function sampleFrame({ type, categories, min, max, quantiles }) {
  // Dates go in their own order, and other text from the most frequent.
  if (type === "text")
    return labelled(quantiles ? categories.values.slice(0, MOST_LABELS).sort() : categories.values);
  const [left, , lower, median, upper, , right] = QUANTILES.map((p) => Number(quantiles[p]));
  if (min > 0 && right > 100 * median) return between(min, max, true, type);
  const [body, spread] = [(right - left) / 2, 15 * (upper - lower) || Infinity];
  const round = type === "integer" ? Math.round : Number;
  const low = Math.max(left - body, lower - spread);
  const high = Math.min(right + body, upper + spread);
  const isCut = (distance) => body > 0 && distance > 0;
  return between(
    isCut(low - min) ? round(low) : min,
    isCut(max - high) ? round(high) : max,
    false,
    type,
  );
}

/** A column of dates, in days. */
export function dateFrame({ min, max }) {
  const at = (date) => Date.parse(date) / DAY_MILLISECONDS;
  const label = (days) => new Date(days * DAY_MILLISECONDS).toISOString().slice(0, 10);
  return { low: at(min) - 1, high: at(max) + 1, at, label };
}

/** The frame, wider by `amount` at each end: in values, or on a log axis in their logarithm. */
export function padded(frame, amount) {
  const { low, high, log } = frame;
  return log
    ? { ...frame, low: low / Math.exp(amount), high: high * Math.exp(amount) }
    : { ...frame, low: low - amount, high: high + amount };
}
