// Never run: it passes by compiling, and each marked line must fail to.
import type { Variate } from "variate-client";

export async function check(variate: Variate) {
  // @ts-expect-error A misspelt parameter.
  await variate.sample({ distribution: { name: "gamma", shap: 2 } });
  // @ts-expect-error Another distribution's parameter.
  await variate.sample({ distribution: { name: "normal", shape: 2 } });
  // @ts-expect-error A missing parameter.
  await variate.sample({ distribution: { name: "triangular", min: 0, max: 1 } });
  // @ts-expect-error A misspelt distribution.
  await variate.sample({ distribution: "gama" });
  // @ts-expect-error A misspelt field.
  await variate.sample({ distribution: "normal", sead: 1 });
  // @ts-expect-error A method that the distribution lacks.
  await variate.sample({ distribution: { name: "uniform", method: "alias" } });
  await variate.table({
    // @ts-expect-error A misspelt parameter of a nested distribution.
    distribution: { name: "joint", columns: { a: { name: "normal", men: 1 } } },
  });
  // @ts-expect-error The client chooses the format.
  await variate.sample({ distribution: "normal", format: "csv" });

  const narrow = await variate.sample({ distribution: "normal", dtype: "float32", seed: 1n });
  narrow.values satisfies Float32Array;
  await variate.sample({ distribution: { name: "empirical", data: narrow.values } });
  await variate.sample({ distribution: { name: "normal", mean: [1, 2] as const } });
  // @ts-expect-error Text is not a list of texts.
  await variate.table({ distribution: { name: "categorical", values: "ab" } });
  const open = await variate.sample(narrow.recipe);
  // @ts-expect-error Its type is not known until `dtype` is tested.
  open.values satisfies Float64Array;
  if (open.dtype === "int64") open.values satisfies BigInt64Array;
}
