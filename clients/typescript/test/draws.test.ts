import assert from "node:assert/strict";
import { test } from "node:test";
import { InvalidRequestError, type Distribution } from "variate-client";
import { connect, replyText } from "./service.js";

const variate = connect();
const gamma = { name: "gamma", shape: 2, scale: 3 } as const;
const poisson = { name: "poisson", mean: 30 } as const;
const wide = { name: "integer", min: 2n ** 62n + 1n, max: 2n ** 62n + 3n } as const;

for (const [distribution, dtype, Kind] of [
  [gamma, "float64", Float64Array],
  [gamma, "float32", Float32Array],
  [poisson, "int64", BigInt64Array],
  [poisson, "int32", Int32Array],
] as const) {
  test(`${dtype} comes as a ${Kind.name} of the service's values`, async () => {
    const request = { distribution, dtype, n: 100, seed: "pilot", offset: 5 };
    const { values, shape, nextOffset } = await variate.sample(request);
    assert.ok(values instanceof Kind);
    const expected = JSON.parse(await replyText(JSON.stringify(request))).values;
    assert.deepEqual([...values].map(Number), expected);
    assert.deepEqual([shape, nextOffset], [[100], 105n]);
  });
}

test("rows are row-major, and a table holds the same by column", async () => {
  const distribution: Distribution = { name: "normal", mean: [1, 2, 3], sd: 0 };
  const { values, shape } = await variate.sample({ distribution, n: 2 });
  assert.deepEqual([values, shape], [Float64Array.of(1, 2, 3, 1, 2, 3), [2, 3]]);
  const { columns } = await variate.table({ distribution, n: 2 });
  assert.deepEqual(columns.value_2, Float64Array.of(3, 3));
});

test("no draws give empty arrays", async () => {
  assert.equal((await variate.sample({ distribution: gamma, n: 0 })).values.length, 0);
  const { columns } = await variate.table({ distribution: gamma, n: 0 });
  assert.deepEqual(columns, { value: new Float64Array() });
});

test("64-bit seeds, offsets, parameters and values stay whole", async () => {
  const request = { distribution: wide, n: 50, seed: 2n ** 64n - 1n, offset: 2n ** 62n + 1n };
  const sample = await variate.sample({ ...request, dtype: "int64" });
  const text = await replyText(`{
    "distribution": {"name": "integer", "min": 4611686018427387905, "max": 4611686018427387907},
    "n": 50, "seed": 18446744073709551615, "offset": 4611686018427387905}`);
  assert.ok(text.endsWith(`"values":[${sample.values}]}`));
  assert.deepEqual([sample.seed, sample.nextOffset], [request.seed, request.offset + 50n]);
  const table = await variate.table(sample.recipe);
  assert.deepEqual([table.columns.value, table.seed], [sample.values, sample.seed]);
});

test("a number that has lost digits is refused as a seed, and is fine as a real", async () => {
  await assert.rejects(variate.sample({ distribution: gamma, seed: 2 ** 60 }), InvalidRequestError);
  const { values } = await variate.sample({
    distribution: { name: "normal", mean: 2 ** 60, sd: 0 },
  });
  assert.deepEqual(values, Float64Array.of(2 ** 60));
});

test("NaN is refused, where JSON would send null and get the default", async () => {
  const distribution = { name: "normal", sd: NaN } as const;
  await assert.rejects(variate.sample({ distribution }), /sd must be finite, got NaN/);
});

test("a recipe repeats an unseeded draw, even one too long for a header", async () => {
  for (const mean of [0, Array.from({ length: 300 }, (_, i) => i / 7)]) {
    const first = await variate.sample({ distribution: { name: "normal", mean }, n: 3 });
    assert.deepEqual((await variate.sample(first.recipe)).values, first.values);
  }
});

test("a table keeps each column's name and type, and text stays text", async () => {
  const texts = ["bigint1", ":12345678901234567890,", 'a "quote\\'];
  const kind: Distribution = { name: "categorical", values: texts, weights: [1, 1, 1] };
  const distribution: Distribution = {
    name: "joint",
    columns: { id: wide, ["__proto__"]: kind, x: gamma },
  };
  const { columns } = await variate.table({ distribution, n: 60, seed: 1 });
  assert.deepEqual(Object.keys(columns), ["id", "__proto__", "x"]);
  assert.deepEqual(
    new Set(columns.id as BigInt64Array),
    new Set([wide.min, wide.min + 1n, wide.max]),
  );
  assert.deepEqual(new Set(columns["__proto__"] as string[]), new Set(texts));
  assert.ok(columns.x instanceof Float64Array);
  await assert.rejects(variate.sample({ distribution }), /cannot hold text.*call table\(\)/);
});

test("a sequential generator carries on from its state", async () => {
  const request = { distribution: gamma, generator: "mt19937", n: 4 } as const;
  const { state } = await variate.table({ ...request, seed: 1, return_state: true });
  const rest = await variate.sample({ ...request, state });
  assert.deepEqual(rest.values, (await variate.sample({ ...request, seed: 1, offset: 4 })).values);
  assert.equal(rest.seed, undefined);
});

test("theory, summaries and the catalogue", async () => {
  assert.equal((await variate.describe({ distribution: gamma })).mean, 6);
  const request = { distribution: gamma, n: 99, seed: 1, dtype: "float64" } as const;
  const { values } = await variate.sample(request);
  assert.equal((await variate.summary(request)).max, Math.max(...values));
  const normal = (await variate.distributions()).find(({ name }) => name === "normal");
  assert.deepEqual(await variate.distribution("Gaussian"), normal);
  assert.equal((await variate.generators())[0]?.name, "philox");
});

test("rows are plain objects, with integers as numbers where they are safe", async () => {
  const variables = {
    id: "2 * row + 9007199254740990",
    day: 'date("2024-02-28", row)',
    ["__proto__"]: "1e17 / (row + 1)",
  };
  const rows = await variate.rows({ distribution: { name: "model", variables }, n: 2 });
  assert.equal(
    JSON.stringify(rows),
    '[{"id":9007199254740990,"day":"2024-02-28","__proto__":100000000000000000},' +
      '{"id":"9007199254740992","day":"2024-02-29","__proto__":50000000000000000}]',
  );
  const thirds = await variate.rows({ distribution: "row / 3", n: 2, decimals: 2 });
  assert.deepEqual(thirds, [{ value: 0 }, { value: 0.33 }]);
});

test("an infinite bound is an open one", async () => {
  const open = { name: "truncated", of: "normal", min: 1 } as const;
  const [one, other] = await Promise.all(
    [open, { ...open, max: Infinity }].map((distribution) =>
      variate.sample({ distribution, n: 3, seed: 1 }),
    ),
  );
  assert.deepEqual(one?.values, other?.values);
});

test("a mistake in a formula has its position", async () => {
  const error: unknown = await variate.sample({ distribution: "1 + foo(2)" }).catch((e) => e);
  assert.ok(error instanceof InvalidRequestError);
  assert.equal(error.errors[0]?.position?.column, 5);
});

test("every method passes on each warning once", async () => {
  const heard: string[] = [];
  const warned = connect({ onWarning: (text) => heard.push(text) });
  const request = { distribution: gamma, n: 5, seed: "undefined", stream: "null" };
  const { warnings } = JSON.parse(await replyText(JSON.stringify(request)));
  assert.equal(warnings.length, 2);
  assert.deepEqual((await warned.sample(request)).warnings, warnings);
  assert.deepEqual((await warned.table(request)).warnings, warnings);
  await warned.rows(request);
  await warned.summary(request);
  assert.deepEqual(heard, Array(4).fill(warnings).flat());
});

test("numbers and CSV files are fitted, and a fit can be drawn", async () => {
  const candidates = ["normal", "exponential"];
  const csv = "site;wait\na;1,5\nb;\nc;2,5\nd;8\n";
  for (const request of [
    { data: Float64Array.of(1.5, NaN, 2.5, 8) },
    { data: [1.5, null, 2.5, 8] },
    { csv, column: "wait" },
    { csv: new TextEncoder().encode(csv), column: "wait" },
  ]) {
    const { count, missing, fits } = await variate.fit({ ...request, candidates });
    assert.deepEqual([count, missing, fits.length], [3, 1, 2]);
    for (const { distribution } of fits) {
      // The maximum-likelihood fit of either has the mean of the data.
      assert.ok(Math.abs(((await variate.describe({ distribution })).mean ?? 0) - 4) < 1e-9);
    }
  }
});
