/** Replies into typed arrays. */

import { NetworkError, UnexpectedReplyError } from "./errors.js";
import { parse } from "./json.js";
import type { Column, Dtype, Row, Sample, SampleRequest, Schemas, Table } from "./types.js";

const ARRAYS = {
  float64: Float64Array,
  float32: Float32Array,
  int64: BigInt64Array,
  int32: Int32Array,
};

export function documentIn(body: ArrayBuffer): unknown {
  const text = new TextDecoder().decode(body);
  try {
    return parse(text);
  } catch (cause) {
    throw new UnexpectedReplyError(`Expected JSON, got: ${text.slice(0, 60)}`, { cause });
  }
}

/** The raw format is little-endian, as is every platform that browsers run on. */
export function sampleIn(body: ArrayBuffer, headers: Headers, request: SampleRequest): Sample {
  const header = (name: string): string => {
    const value = headers.get(name);
    if (value === null) throw new UnexpectedReplyError(`The reply has no ${name} header.`);
    return value;
  };
  const dtype = header("Variate-Dtype") as Dtype;
  const shape = header("Variate-Shape").split(",").map(Number);
  const size = shape.reduce((bytes, side) => bytes * side, ARRAYS[dtype].BYTES_PER_ELEMENT);
  if (body.byteLength !== size) {
    throw new NetworkError(`The reply has ${body.byteLength} of its ${size} bytes.`);
  }
  const seed = headers.get("Variate-Seed") ?? undefined;
  // A recipe that is too long for a header is left out. The request and its seed do as well.
  const recipe = headers.get("Variate-Recipe");
  return {
    values: new ARRAYS[dtype](body),
    dtype,
    shape,
    recipe: recipe ? parse(recipe) : { ...request, seed },
    seed: seed === undefined ? seed : BigInt(seed),
    nextOffset: BigInt(header("Variate-Next-Offset")),
  } as Sample;
}

type Cell = number | bigint | string;

/** Each header is a JSON string, and `fetch` joins them with commas. */
export function warningsIn(headers: Headers): string[] {
  const joined = headers.get("Variate-Warning") ?? "";
  try {
    return JSON.parse(`[${joined}]`) as string[];
  } catch {
    return [joined];
  }
}

function namesIn({ recipe, columns, shape }: Schemas["SampleReply"]): string[] {
  if (!recipe) throw new UnexpectedReplyError("The reply has no recipe.");
  const width = shape[1];
  return columns ?? (width ? Array.from({ length: width }, (_, i) => `value_${i}`) : ["value"]);
}

export function rowsIn(reply: Schemas["SampleReply"]): Row[] {
  const names = namesIn(reply);
  const plain = (cell: Cell, index: number) => {
    if (typeof cell !== "bigint") return cell;
    return (reply.column_dtypes?.[index] ?? reply.dtype) === "int64" ? String(cell) : Number(cell);
  };
  return reply.values.map((row) => {
    const cells = (Array.isArray(row) ? row : [row]) as Cell[];
    return Object.fromEntries(cells.map((cell, index) => [names[index], plain(cell, index)]));
  });
}

export function tableIn(reply: Schemas["SampleReply"]): Table {
  const { recipe, shape, values } = reply;
  const names = namesIn(reply);
  const columns = names.map((name, index) => {
    const cells = values.map((row) => (Array.isArray(row) ? row[index] : row) as Cell);
    return [name, column(cells, reply.column_dtypes?.[index] ?? reply.dtype)];
  });
  return {
    columns: Object.fromEntries(columns),
    shape,
    recipe,
    seed: recipe.seed === undefined ? undefined : BigInt(recipe.seed),
    nextOffset: BigInt(reply.next_offset),
    warnings: reply.warnings ?? [],
    state: reply.state as Table["state"],
  };
}

function column(cells: Cell[], dtype: string): Column {
  if (dtype === "text") return cells as string[];
  if (dtype === "int64") return BigInt64Array.from(cells, BigInt);
  return new ARRAYS[dtype as Exclude<Dtype, "int64">](cells.map(Number));
}
