// A distribution's alternative sets of parameters, and how values carry over from one to another.

import { numberSchema } from "./field.js";

export const namesIn = (set) => [...set.required, ...Object.keys(set.defaults)];

export const setsOf = (entry) =>
  entry.forms.length ? entry.forms : [{ required: [], defaults: {} }];

/** The parameters of `set`, and those that go with any set. */
export function parametersOf(entry, set) {
  const inSome = entry.forms.flatMap(namesIn);
  return [
    ...namesIn(set),
    ...Object.keys(entry.parameters).filter((name) => !inSome.includes(name)),
  ];
}

/** The set that has all of `names`, and best one that needs no more; undefined if none has. */
export function setFor(entry, names) {
  const fitting = setsOf(entry).filter((set) =>
    names.every((name) => parametersOf(entry, set).includes(name)),
  );
  return fitting.find((set) => set.required.every((name) => names.includes(name))) ?? fitting[0];
}

/** JSON for each parameter of `set`: as given, else that of the distribution in `theory`, else a fair guess. */
export function carriedOver(entry, set, given, theory) {
  const known = theory?.name === entry.name ? knownFrom(theory) : {};
  const short = (_, x) =>
    typeof x === "number" && !Number.isInteger(x) ? Number(x.toPrecision(5)) : x;
  const pairs = parametersOf(entry, set).map((name) => {
    if (given.has(name) || !namesIn(set).includes(name)) return [name, given.get(name)];
    const value =
      known[name] ?? set.defaults[name] ?? entry.example[name] ?? guess(entry.parameters[name]);
    return [name, value === null ? undefined : JSON.stringify(value, short)];
  });
  return new Map(pairs.filter(([, text]) => text !== undefined));
}

function knownFrom({ mean, sd, quantiles, parameters }) {
  const outer = quantiles && { 0.1: quantiles["0.1"], 0.9: quantiles["0.9"] };
  return { mean, sd, quantiles: outer, rate: 1 / parameters.scale || null, ...parameters };
}

function guess(schema) {
  if (schema["x-distribution"]) return { name: "exponential" };
  if (schema.items) return [guess(schema.items), guess(schema.items)];
  const number = numberSchema(schema);
  if (!number) return null;
  return (number.maximum ?? number.exclusiveMaximum) === 1 ? 0.5 : 1;
}
