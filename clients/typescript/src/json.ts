/** JSON in which integers past 2^53 stay whole, as bigints. */

const OPEN_BOUNDS = new Map([
  ["min", -Infinity],
  ["max", Infinity],
]);

export function stringify(value: unknown, name = "the request"): string {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") {
    // JSON.stringify would write null, which the service reads as "left out".
    if (value === OPEN_BOUNDS.get(name)) return `"${value}"`;
    if (!Number.isFinite(value)) throw new RangeError(`${name} must be finite, got ${value}`);
    // In plain digits, an already rounded number would pass for an exact seed.
    return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
  }
  if (typeof value !== "object" || value === null) return JSON.stringify(value ?? null);
  if (Symbol.iterator in value) {
    return `[${Array.from(value as Iterable<unknown>, (item) => stringify(item, name))}]`;
  }
  const fields = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${fields.map(([key, item]) => `${JSON.stringify(key)}:${stringify(item, key)}`)}}`;
}

const LONG_INTEGER = /[[:,]\s*-?\d{16,}\s*[\]},]/;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;

export function parse(text: string): unknown {
  if (!LONG_INTEGER.test(text)) return JSON.parse(text);
  // Node 20 shows a reviver no source text, so long integers pass through as marked strings.
  let mark = "bigint";
  while (text.includes(mark)) mark += "_";
  const marked = text.replace(TOKEN, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${mark}${token}"` : token,
  );
  return JSON.parse(marked, (_, value: unknown) =>
    typeof value === "string" && value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value,
  );
}
