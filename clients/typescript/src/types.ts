import type { components } from "./schema.js";

/** Every schema of the OpenAPI spec by name, as in `Schemas["GammaDistribution"]`. */
export type Schemas = components["schemas"];

export type Distribution = Schemas["Distribution"];
export type DistributionName = Schemas["DistributionName"];
export type SampleRequest = Omit<Schemas["SampleRequest"], "format">;

export interface TypedArrays {
  float64: Float64Array;
  float32: Float32Array;
  int64: BigInt64Array;
  int32: Int32Array;
}
export type Dtype = keyof TypedArrays;

/** Numbers, row after row. Testing `dtype` narrows the type of `values`. */
export type Sample<D extends Dtype = Dtype> = D extends Dtype
  ? Drawn & { dtype: D; values: TypedArrays[D] }
  : never;

export type Column = TypedArrays[Dtype] | string[];

/** Columns by name, each of its own type. Unnamed ones are `value`, or `value_0`, `value_1`... */
export interface Table extends Drawn {
  columns: Record<string, Column>;
  /** A sequential generator's state, if `return_state` asked for it. */
  state?: SampleRequest["state"];
}

/** One draw, with its columns named as in a `Table`. */
export type Row = Record<string, number | string>;

/** Numbers, with null or NaN for a gap, or else a CSV file and the name of one of its columns. */
export type FitRequest = { candidates?: readonly string[] } & (
  | { data: Iterable<number | bigint | string | null | undefined> }
  | {
      csv: string | Blob | ArrayBuffer | ArrayBufferView;
      column?: string;
      decimal?: "point" | "comma";
    }
);

type FitReply = Schemas["Fits"];
export type Fit = Omit<FitReply["fits"][number], "distribution"> & { distribution: Distribution };
export type Fits = Omit<FitReply, "fits"> & { fits: Fit[] };

export interface Drawn {
  /** `[n]`, or `[n, k]` for rows of k values. */
  shape: number[];
  /** A request that gives these values again. */
  recipe: SampleRequest;
  /** Undefined for a draw that carried on from a `state`. */
  seed: bigint | undefined;
  /** The `offset` of the draws that follow these. */
  nextOffset: bigint;
  /** What the service found doubtful in the request. */
  warnings: string[];
}
