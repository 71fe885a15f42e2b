// Numbers as people read them.

const minus = (text) => text.replaceAll("-", "−");

/** `value` to this many significant digits, with an exponent only if it is very large or small. */
export function number(value, digits = 4) {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= (digits < 7 ? 1e7 : 1e19))) {
    return minus(value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e"));
  }
  const whole = Math.max(1, Math.ceil(Math.log10(size + 1)));
  const maximumSignificantDigits = Math.min(17, Math.max(digits, whole));
  return minus(value.toLocaleString("en-US", { maximumSignificantDigits }));
}

export function fixed(value, decimals) {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return minus(value.toLocaleString("en-US", digits));
}

/** The digits that tell apart values near `size` that differ by `step`. */
export function digitsFor(size, step) {
  const digits = Math.floor(Math.log10(Math.abs(size))) - Math.floor(Math.log10(step)) + 1;
  return Number.isFinite(digits) ? Math.min(17, Math.max(1, digits)) : 1;
}

export const percent = (share, digits = 2) => `${number(100 * share, digits)}%`;

export const clipped = (text, length) =>
  [...text].length > length ? `${[...text].slice(0, Math.max(1, length - 1)).join("")}…` : text;
