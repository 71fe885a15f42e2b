// Ready examples, by job. Each has a title, what it shows, and the page's state that opens it.

function model(lines, { outputs, copulas, ...state } = {}) {
  const distribution = { name: "model", variables: `${lines.join("\n")}\n`, outputs, copulas };
  return { distribution: JSON.stringify(distribution), editor: "model", ...state };
}

const json = (distribution) => ({ distribution: JSON.stringify(distribution), editor: "json" });

export const JOBS = [
  {
    name: "Project risk",
    icon: "M3 4h7M7 8h8M9 12h5M13 16h4",
    examples: [
      {
        title: "A project's duration and cost",
        about: "The P80 of a schedule with parallel tasks, its S-curve, and what matters most.",
        state: model(
          [
            "# Days: least, likeliest, most",
            "design = pert(8, 10, 16)",
            "build = pert(15, 20, 35)",
            "permit = pert(12, 22, 30)",
            "delay = if(bernoulli(20%), pert(5, 10, 25), 0)",
            "",
            "# The build and the permit run side by side",
            "days = design + max(build, permit) + delay",
            "",
            "day_rate = lognormal(p10=900, p90=1500)",
            "cost = days * day_rate",
          ],
          { x: "days", plot: "s-curve", threshold: "45" },
        ),
      },
      {
        title: "Correlated cost and duration",
        about: "Two estimates that overrun together, tied by a copula.",
        state: model(["weeks = pert(8, 12, 26)", "cost = lognormal(p10=80, p90=200)"], {
          copulas: [{ of: ["weeks", "cost"], name: "gaussian", spearman: 0.7 }],
          plot: "scatter",
          x: "weeks",
          y: "cost",
        }),
      },
      {
        title: "A product launch",
        about: "Profit from uncertain sales and margins, and the chance of making any.",
        state: model(
          [
            "units = lognormal(p10=4000, p90=15000)",
            "price = triangular(38, 45, 49)",
            "unit_cost = pert(22, 26, 36)",
            "fixed = normal(90000, 8000)",
            "",
            "profit = units * (price - unit_cost) - fixed",
          ],
          { threshold: "0", percentile: "10" },
        ),
      },
    ],
  },
  {
    name: "Insurance",
    icon: "M10 2.5 4 5v4.5c0 3.6 2.4 6.4 6 8 3.6-1.6 6-4.4 6-8V5z",
    examples: [
      {
        title: "A year of claims",
        about: "A random number of capped losses, and the 1-in-200 year.",
        state: model(
          [
            "claims = poisson(12)",
            "",
            "# Each claim is paid up to a limit",
            "paid = sum(count=claims,",
            "  of=min(lognormal(mean=5e3, sd=8e3), 5e4))",
          ],
          { percentile: "99.5", threshold: "150000" },
        ),
      },
      {
        title: "A reinsurance layer",
        about: "What a stop-loss cover pays, and how often.",
        state: model(
          [
            "loss = sum(count=poisson(30),",
            "  of=lognormal(p50=2e4, p90=1e5))",
            "",
            "# The layer pays 1 million above 1.5 million",
            "ceded = clip(loss - 1.5e6, 0, 1e6)",
            "retained = loss - ceded",
          ],
          { x: "ceded", plot: "s-curve", threshold: "0", percentile: "95" },
        ),
      },
      {
        title: "The worst flood in 50 years",
        about: "The greatest of 50 yearly peaks, under its exact density.",
        state: json({
          name: "order_statistic",
          of: { name: "gumbel", loc: 3, scale: 0.6 },
          k: 50,
          size: 50,
        }),
      },
    ],
  },
  {
    name: "Queues",
    icon: "M3 10h.01M7 10h.01M11 10h.01M14 5h3v10h-3",
    examples: [
      {
        title: "Waiting at a clinic",
        about: "One doctor and 60 patients: how the wait builds up through the day.",
        state: model(
          [
            "# Minutes",
            "visit = repeat(gamma(mean=9, sd=4), 60)",
            "gap = repeat(exponential(mean=10), 60)",
            "",
            "# Lindley's recursion, for the next patient",
            "walk = cumsum(visit - gap)",
            "wait = walk - min(0, cummin(walk))",
            "longest = max(wait)",
          ],
          { outputs: ["wait", "longest"], plot: "paths", x: "wait.59", threshold: "30" },
        ),
      },
      {
        title: "A day's arrivals",
        about: "The hours at which the first 80 customers come, with a rush at lunch.",
        state: {
          distribution: JSON.stringify({
            name: "poisson_process",
            events: 80,
            rates: [6, 30, 8],
            edges: [0, 3, 5, 9],
          }),
        },
      },
      {
        title: "Two kinds of response time",
        about: "A mixture of fast cache hits and slow misses.",
        state: json({
          name: "mixture",
          components: [
            { name: "gamma", mean: 20, sd: 6 },
            { name: "normal", mean: 70, sd: 12 },
          ],
          weights: [0.7, 0.3],
        }),
      },
    ],
  },
  {
    name: "Options and markets",
    icon: "m3 14 4-5 3 3 6-7M12.5 5H16v3.5",
    examples: [
      {
        title: "A call option",
        about: "Its price is the mean payoff. Black and Scholes give 10.45.",
        state: model(
          [
            "z = normal(0, 1)",
            "",
            "# A year, at 5% interest and 20% volatility",
            "stock = 100 * exp(5% - 20%^2 / 2 + 20% * z)",
            "payoff = exp(-5%) * max(stock - 100, 0)",
          ],
          { n: "100000", plot: "s-curve", threshold: "0" },
        ),
      },
      {
        title: "An Asian option",
        about: "A stock's weekly paths, and a payoff on their average.",
        state: model(
          [
            "stock = geometric_brownian(start=100,",
            "  drift=5%, volatility=20%, steps=52, dt=1/52)",
            "",
            "payoff = exp(-5%) * max(mean(stock) - 100, 0)",
          ],
          { plot: "paths", x: "stock.51", threshold: "100" },
        ),
      },
      {
        title: "Returns that crash together",
        about: "A Clayton copula ties the bad years more than the good ones.",
        state: json({
          name: "joint",
          columns: {
            stocks: { name: "normal", mean: 0.07, sd: 0.18 },
            property: { name: "normal", mean: 0.05, sd: 0.12 },
          },
          copula: { name: "clayton", kendall: 0.55 },
        }),
      },
    ],
  },
  {
    name: "Test data",
    icon: "M3 4h14v12H3zM3 8h14M3 12h14M8 4v12",
    examples: [
      {
        title: "Orders with dates and prices",
        about: "A table to download, or to load from a URL.",
        state: model(
          [
            "id = 1001 + row",
            'day = date("2026-01-01", integer(0, 364))',
            "region = categorical(weights=[5, 3, 2],",
            '  values=["north", "south", "west"])',
            "items = 1 + poisson(2)",
            "price = round(lognormal(mean=20, sd=5), 2)",
            "total = round(items * price, 2)",
          ],
          { n: "1000" },
        ),
      },
      {
        title: "An A/B test",
        about: "Users in two groups, of which one buys a little more often.",
        state: model(
          [
            "user = row",
            "treated = bernoulli(50%)",
            'group = ["A", "B"][treated]',
            "bought = bernoulli(4% + treated * 1%)",
            "spend = round(bought * gamma(mean=40, sd=25), 2)",
          ],
          { x: "group" },
        ),
      },
      {
        title: "Scores within limits",
        about: "A normal distribution, cut off at both ends.",
        state: json({
          name: "truncated",
          of: { name: "normal", mean: 100, sd: 15 },
          min: 85,
          max: 140,
        }),
      },
    ],
  },
  {
    name: "Dice and cards",
    icon: "M3.5 3.5h13v13h-13zM7 7h.01M13 7h.01M10 10h.01M7 13h.01M13 13h.01",
    examples: [
      {
        title: "Four dice, drop the lowest",
        about: "An ability score, and the chance of beating 15.",
        state: model(["dice = repeat(integer(1, 6), 4)", "score = sum(dice) - min(dice)"], {
          threshold: "15",
        }),
      },
      {
        title: "A poker hand",
        about: "Five cards dealt from a deck, and the chance of an ace.",
        state: model(
          [
            "cards = subset(size=52, k=5)",
            "",
            'rank = ["A", "2", "3", "4", "5", "6", "7",',
            '  "8", "9", "10", "J", "Q", "K"][cards // 4]',
            'suit = ["♠", "♥", "♦", "♣"][mod(cards, 4)]',
            "aces = sum(cards < 4)",
          ],
          { outputs: ["rank", "suit", "aces"], threshold: "0" },
        ),
      },
      {
        title: "A shared birthday",
        about: "Among 23 people, it is a little more likely than not.",
        state: model(
          ["days = repeat(integer(1, 365), 23)", "matches = sum(diff(sort(days)) == 0)"],
          { outputs: ["matches"], threshold: "0" },
        ),
      },
    ],
  },
];

export const EXAMPLES = JOBS.flatMap(({ name, examples }) =>
  examples.map((example) => ({ ...example, job: name })),
);

/** Where a visitor starts who has no example in mind. */
export const STARTS = {
  model: model([
    "# One variable a line",
    "a = normal(10, 2)",
    "b = uniform(0, 5)",
    "total = a + b",
  ]),
  distribution: {},
  data: { editor: "data" },
};
