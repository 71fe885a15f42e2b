// Writes src/schema.ts from the OpenAPI spec. With --check, fails if it is stale instead.
import { readFileSync, writeFileSync } from "node:fs";
import openapiTS, { astToString, NUMBER, STRING, tsUnion } from "openapi-typescript";
import ts from "typescript";

const SPEC = new URL("../../../openapi/openapi.json", import.meta.url);
const TYPES = new URL("../src/schema.ts", import.meta.url);
const HEADER = "// Made by `make generated` from openapi/openapi.json.\n\n";
const LIST = "type List<T> = ArrayLike<T> & Iterable<T> & object;\n\n";
// A bare word must be a name, so that a misspelt one does not compile.
const NAME_OR_FORMULA = `type NameOrFormula =
  | components["schemas"]["DistributionName"]
  | "row" | "pi" | "e"
  | \`\${number}\`
  | \`\${string}\${"(" | "[" | " " | "+" | "-" | "*" | "/" | "^" | "%" | "<" | ">" | "=" | '"'}\${string}\`;

`;
const BIGINT = ts.factory.createKeywordTypeNode(ts.SyntaxKind.BigIntKeyword);

/** An integer that may travel as text is one that may pass 2^53, so it may be a bigint too. */
function transform({ type, if: condition }) {
  if (condition?.pattern) return ts.factory.createTypeReferenceNode("NameOrFormula");
  const wide = Array.isArray(type) && /^(integer|number),string$/.test([...type].sort());
  return wide ? tsUnion([NUMBER, BIGINT, STRING]) : undefined;
}

/** A distribution's list may be read-only, or a typed array such as an earlier draw. */
function postTransform(type, { path }) {
  return /^#\/components\/schemas\/\w+(Distribution|Copula)\//.test(path) ? listed(type) : type;
}

function listed(type) {
  if (ts.isUnionTypeNode(type)) return ts.factory.createUnionTypeNode(type.types.map(listed));
  if (!ts.isArrayTypeNode(type)) return type;
  const item = ts.isParenthesizedTypeNode(type.elementType)
    ? type.elementType.type
    : type.elementType;
  return ts.factory.createTypeReferenceNode("List", [listed(item)]);
}

/** The spec hides some schemas from openapi-generator, behind an `if` that always holds. */
function revealed(_, value) {
  if (!value?.then || Object.keys(value.if).length) return value;
  return { description: value.description, ...value.then };
}

const { paths, ...spec } = JSON.parse(readFileSync(SPEC, "utf8"), revealed);
const options = {
  transform,
  postTransform,
  defaultNonNullable: false,
  silent: true,
};
const text = HEADER + LIST + NAME_OR_FORMULA + astToString(await openapiTS(spec, options));

if (!process.argv.includes("--check")) {
  writeFileSync(TYPES, text);
} else if (readFileSync(TYPES, "utf8") !== text) {
  console.error("clients/typescript/src/schema.ts is stale: run `make generated`.");
  process.exitCode = 1;
}
