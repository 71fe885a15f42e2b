// Ready examples of composed laws, by title.

export const EXAMPLES = {
  "Correlated cost and duration": {
    name: "joint",
    columns: {
      cost: { name: "lognormal", quantiles: { 0.1: 80, 0.9: 200 } },
      weeks: { name: "pert", min: 8, mode: 12, max: 26 },
    },
    copula: { name: "gaussian", spearman: 0.7 },
  },
  "Returns that crash together": {
    name: "joint",
    columns: {
      stocks: { name: "normal", mean: 0.07, sd: 0.18 },
      property: { name: "normal", mean: 0.05, sd: 0.12 },
    },
    copula: { name: "clayton", kendall: 0.55 },
  },
  "A table of customers": {
    name: "joint",
    columns: {
      plan: { name: "categorical", values: ["free", "team", "business"], weights: [6, 3, 1] },
      spend: { name: "gamma", mean: 40, sd: 25 },
      visits: { name: "poisson", mean: 4 },
    },
  },
  "Two kinds of response time": {
    name: "mixture",
    components: [
      { name: "gamma", mean: 20, sd: 6 },
      { name: "normal", mean: 70, sd: 12 },
    ],
    weights: [0.7, 0.3],
  },
  "A normal law, cut off": {
    name: "truncated",
    of: { name: "normal", mean: 100, sd: 15 },
    min: 85,
    max: 140,
  },
  "A year of insurance claims": {
    name: "sum",
    of: { name: "lognormal", mean: 5000, sd: 4000 },
    count: { name: "poisson", mean: 12 },
  },
  "A project of three tasks": {
    name: "sum",
    terms: [
      { name: "pert", min: 3, mode: 5, max: 12 },
      { name: "triangular", min: 8, mode: 10, max: 20 },
      { name: "uniform", min: 1, max: 4 },
    ],
  },
  "The worst flood in 50 years": {
    name: "order_statistic",
    of: { name: "gumbel", loc: 3, scale: 0.6 },
    k: 50,
    size: 50,
  },
};
