// The labelled marks along an axis, as [position, label] pairs.

import { clipped, digitsFor, number } from "../base/format.js";

export const CHARACTER_PIXELS = 7;

const range = (first, last) =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);

function linearTicks({ low, high, whole, unit = "" }, count) {
  const rough = Math.max((high - low) / count, whole ? 1 : 0);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= 0.85 * rough);
  const digits = digitsFor(Math.max(-low, high), step);
  const ticks = range(Math.ceil(low / step - 1e-9), Math.floor(high / step + 1e-9));
  return ticks.map((index) => [index * step, number(index * step + 0, digits) + unit]);
}

function logTicks({ low, high }, count) {
  const [first, last] = [Math.floor(Math.log10(low)), Math.floor(Math.log10(high))];
  const every = Math.ceil(Math.log10(high / low) / count);
  const factors = 3 * Math.log10(high / low) <= count ? [1, 2, 5] : [1];
  return range(first, last)
    .filter((power) => power % every === 0)
    .flatMap((power) => factors.map((factor) => Number(`${factor}e${power}`)))
    .filter((tick) => tick >= low && tick <= high)
    .map((tick) => [tick, number(tick, 1)]);
}

function numberTicks(frame, count) {
  const ticks = (frame.log ? logTicks : linearTicks)(frame, count);
  return frame.label ? ticks.map(([at]) => [at, frame.label(at)]) : ticks;
}

/** Every so many of the labels, if each would have under `room` pixels. */
function labelTicks({ labels }, pixels, room, letters) {
  const every = Math.ceil((room * labels.length) / pixels);
  const length = letters ?? Math.floor((every * pixels) / labels.length / CHARACTER_PIXELS);
  return labels
    .map((label, index) => [index, clipped(label, length)])
    .filter(([index]) => index % every === 0);
}

export function ticksUp(frame, pixels) {
  return frame.labels
    ? labelTicks(frame, pixels, 16, 12)
    : numberTicks(frame, Math.max(4, pixels / 45));
}

export function ticksAcross(frame, pixels) {
  if (frame.labels) {
    // A few labels are all shown, however short. Of many, some are shown that can be read.
    const longest = Math.max(...frame.labels.map((label) => label.length));
    const letters = frame.labels.length > 8 ? Math.min(longest + 1, 10) : 1;
    return labelTicks(frame, pixels, letters * CHARACTER_PIXELS);
  }
  for (let count = Math.max(5, Math.floor(pixels / 75)); ; count--) {
    const ticks = numberTicks(frame, count);
    const widest = CHARACTER_PIXELS * Math.max(...ticks.map(([, label]) => label.length + 2));
    if (count === 2 || widest * ticks.length <= pixels) return ticks;
  }
}
