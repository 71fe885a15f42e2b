// The labelled marks along an axis, as [position, label] pairs.

import { clipped, digitsFor, number } from "./format.js";

export const CHARACTER_PIXELS = 7;

const range = (first, last) =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);

function linearTicks({ low, high, whole }, count) {
  const rough = Math.max((high - low) / count, whole ? 1 : 0);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= 0.85 * rough);
  const digits = digitsFor(Math.max(-low, high), step);
  const ticks = range(Math.ceil(low / step - 1e-9), Math.floor(high / step + 1e-9));
  return ticks.map((index) => [index * step, number(index * step + 0, digits)]);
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

/** `room` is the pixels that a tick wants along the axis; `letters` bounds a label, if it is set. */
export function ticksFor(frame, pixels, room, letters) {
  const count = Math.max(2, Math.floor(pixels / room));
  if (!frame.labels) return (frame.log ? logTicks : linearTicks)(frame, count);
  const each = pixels / frame.labels.length;
  const every = Math.ceil(room / 3 / each);
  const length = letters ?? Math.floor((every * each) / CHARACTER_PIXELS);
  return frame.labels
    .map((label, index) => [index, clipped(label, length)])
    .filter(([index]) => index % every === 0);
}
