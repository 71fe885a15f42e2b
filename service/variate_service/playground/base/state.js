// What the page shows. All of it is text, and all of it is in the address.

import { compact, object, syntaxError } from "./json.js";

// What is asked of a distribution. An empty plot or column is chosen to suit it.
export const VIEW = { plot: "", x: "", y: "", percentile: "80", threshold: "" };

export const DEFAULTS = {
  distribution: '{"name":"gamma","shape":2,"scale":3}',
  n: "10000",
  seed: "42",
  generator: "philox",
  design: "random",
  editor: "form",
  ...VIEW,
  language: "curl",
  format: "csv",
};

// Spelt out even at their defaults, so that an old link outlives a change of default.
const ALWAYS = ["distribution", "n", "seed"];

export const isGallery = () => !location.hash.slice(1);

export function readAddress() {
  const given = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(
    Object.entries(DEFAULTS).map(([name, usual]) => [name, given.get(name) ?? usual]),
  );
}

/** The state goes in the fragment, which is neither sent to the server nor limited by it. */
export function addressOf(state) {
  const { distribution } = state;
  const tidy = {
    ...state,
    distribution: syntaxError(distribution) ? distribution : compact(distribution),
  };
  const shown = Object.entries(tidy).filter(
    ([name, value]) => ALWAYS.includes(name) || value !== DEFAULTS[name],
  );
  return new URL(`#${new URLSearchParams(shown)}`, location.href).href;
}

/** The body of a request for the state's draws. `extra` adds or replaces fields. */
export function requestOf(state, extra = {}) {
  // Past 15 digits a number is sent as text, which every reader keeps whole.
  const whole = (text) => (/^(0|[1-9]\d{0,14})$/.test(text) ? Number(text) : text);
  const n = /^[\d.]+(e\d+)?$/i.test(state.n) && Number.isFinite(+state.n) ? +state.n : state.n;
  const fields = { n, seed: whole(state.seed) };
  for (const name of ["generator", "design"]) {
    if (state[name] !== DEFAULTS[name]) fields[name] = state[name];
  }
  const rest = Object.entries({ ...fields, ...extra }).filter(([, value]) => value !== undefined);
  return object([
    ["distribution", state.distribution],
    ...rest.map(([name, value]) => [name, JSON.stringify(value)]),
  ]);
}
