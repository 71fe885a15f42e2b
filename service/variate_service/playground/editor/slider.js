// A slider that moves the number in a text box.

import { html } from "../base/dom.js";

/** A span around `value` that stays inside the schema's bounds. */
function spanOf(schema, value) {
  const whole = [schema.type].flat().includes("integer");
  const reach = Math.abs(value) * 3 || 5;
  const low = schema.minimum ?? schema.exclusiveMinimum ?? -Infinity;
  const high = schema.maximum ?? schema.exclusiveMaximum ?? Infinity;
  const [from, to] = [
    Math.max(low, value - reach),
    Math.min(high, value + reach + (whole ? 6 : 0)),
  ];
  const step = Math.max(Number(`1e${Math.floor(Math.log10((to - from) / 40))}`), whole ? 1 : 0);
  const first = Math.ceil(from / step) + (from === schema.exclusiveMinimum ? 1 : 0);
  const last = Math.floor(to / step) - (to === schema.exclusiveMaximum ? 1 : 0);
  return { min: (first * step).toPrecision(12), max: (last * step).toPrecision(12), step };
}

/** The slider is hidden while the box holds no single number. */
export function sliderFor(box, schema, name) {
  const slider = html("input", { type: "range", "aria-label": `Slide ${name}` });
  const follow = () => {
    const value = box.value.trim() ? Number(box.value) : NaN;
    const span = spanOf(schema, value);
    slider.disabled = !(Number(span.min) < Number(span.max) && Math.abs(value) < 1e12);
    if (!slider.disabled) Object.assign(slider, span, { value });
  };
  box.addEventListener("input", follow);
  slider.addEventListener("input", () => (box.value = String(Number(slider.value))));
  follow();
  return slider;
}
