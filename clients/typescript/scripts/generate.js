// Writes src/schema.ts from the OpenAPI spec. With --check, fails if it is stale instead.
import { readFileSync, writeFileSync } from "node:fs";
import openapiTS, { astToString, NUMBER, STRING, tsUnion } from "openapi-typescript";
import ts from "typescript";

const SPEC = new URL("../../../openapi/openapi.json", import.meta.url);
const TYPES = new URL("../src/schema.ts", import.meta.url);
const HEADER = "// Made by `make generated` from openapi/openapi.json.\n\n";
const BIGINT = ts.factory.createKeywordTypeNode(ts.SyntaxKind.BigIntKeyword);

/** An integer that may travel as text is one that may pass 2^53, so it may be a bigint too. */
function transform({ type }) {
  const wide = Array.isArray(type) && /^(integer|number),string$/.test([...type].sort());
  return wide ? tsUnion([NUMBER, BIGINT, STRING]) : undefined;
}

const { paths, ...spec } = JSON.parse(readFileSync(SPEC, "utf8"));
const options = { transform, defaultNonNullable: false, silent: true };
const text = HEADER + astToString(await openapiTS(spec, options));

if (!process.argv.includes("--check")) {
  writeFileSync(TYPES, text);
} else if (readFileSync(TYPES, "utf8") !== text) {
  console.error("clients/typescript/src/schema.ts is stale: run `make generated`.");
  process.exitCode = 1;
}
