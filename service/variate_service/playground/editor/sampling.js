// The "Sampling" card: n and the seed, and under "Advanced" the generator and the design.

import { byId, options, select } from "../base/dom.js";
import { DEFAULTS } from "../base/state.js";

const DESIGNS = [
  ["random", "Random"],
  ["antithetic", "Antithetic"],
  ["latin_hypercube", "Latin hypercube"],
  ["sobol", "Sobol"],
  ["permuted_halton", "Halton, permuted"],
  ["halton", "Halton"],
];

// Every generator takes a seed from 1 to this.
const LARGEST_SEED = 999_999_999;

/** Returns a function that shows the page's state. */
export function setUpSampling(generators, page) {
  byId("design").append(...options(DESIGNS));
  byId("generator").append(...options(generators.map(({ name }) => [name, name])));
  const explain = () => {
    const chosen = generators.find(({ name }) => name === byId("generator").value);
    byId("generator-help").textContent = [chosen?.description, chosen?.warning].join(" ").trim();
  };
  byId("generator").addEventListener("change", explain);
  for (const name of ["n", "seed", "generator", "design"]) {
    byId(name).addEventListener("input", ({ target }) =>
      page.change({ [name]: target.value.trim() || DEFAULTS[name] }),
    );
  }
  byId("reseed").addEventListener("click", () => {
    byId("seed").value = 1 + Math.floor(Math.random() * LARGEST_SEED);
    page.change({ seed: byId("seed").value });
  });

  return () => {
    for (const name of ["n", "seed"]) {
      Object.assign(byId(name), { value: page.state[name], placeholder: DEFAULTS[name] });
    }
    for (const name of ["generator", "design"]) {
      select(byId(name), page.state[name]);
      if (page.state[name] !== DEFAULTS[name]) byId("advanced").open = true;
    }
    explain();
  };
}
