// A model as lines of text, and the same as the JSON that the service takes.

import { elements, members, object, syntaxError } from "../base/json.js";

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}\p{N}_]+)*`;
const QUOTED = "`(?:[^`\\n]|``)+`";
const TOKEN = new RegExp(
  [
    "(?<comment>#.*)",
    String.raw`(?<text>"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?)`,
    String.raw`(?<number>(?:\d[\d_]*\.?\d*|\.\d+)(?:[eE][-+]?\d+)?%?)`,
    `(?<name>${NAME}|${QUOTED})`,
    String.raw`(?<space>\s+)`,
    "(?<symbol>[=!<>]=|[^])",
  ].join("|"),
  "gu",
);
const PLAIN_NAME = new RegExp(`^${NAME}$`, "u");
const CONSTANTS = ["row", "pi", "e", "true", "false"];
// The parameters whose text is data, and neither a distribution nor a formula to be drawn.
const TEXT_FIELDS = ["values", "data", "columns", "pdf", "log_pdf"];
// The fields of a model, beside its variables, that the editor has a place for.
export const MORE_FIELDS = ["outputs", "where", "copulas"];

/**
 * All of `text` as {kind, text, start}. A name is a "variable" where it is defined, a "parameter"
 * before = in a call, or a "call". It only colours and completes: the service does the parsing.
 */
export function tokens(text) {
  const all = [...text.matchAll(TOKEN)].map((found) => ({
    kind: Object.keys(found.groups).find((kind) => found.groups[kind] !== undefined),
    text: found[0],
    start: found.index,
  }));
  const solid = all.filter(({ kind }) => kind !== "space" && kind !== "comment");
  let depth = 0;
  solid.forEach((token, index) => {
    const next = solid[index + 1]?.text;
    if (token.kind === "symbol") depth += "([{".includes(token.text) - ")]}".includes(token.text);
    if (token.kind !== "name") return;
    if (next === "(") token.kind = "call";
    else if (next === "=") token.kind = depth > 0 ? "parameter" : "variable";
  });
  return all;
}

export const variablesIn = (text) =>
  tokens(text)
    .filter(({ kind }) => kind === "variable")
    .map((token) => token.text);

const quoted = (name) => (PLAIN_NAME.test(name) ? name : `\`${name.replaceAll("`", "``")}\``);
const stringIn = (json) => (json?.startsWith('"') ? JSON.parse(json) : undefined);

/** What the editor holds for `json`: {lines, outputs, where, copulas}. Undefined if it cannot. */
export function modelIn(json) {
  if (syntaxError(json)) return undefined;
  const given = new Map(members(json));
  const name = stringIn(given.get("name"));
  const only = (names) => [...given.keys()].every((key) => names.includes(key));
  if (name === "formula" && only(["name", "expression"])) {
    const lines = stringIn(given.get("expression"));
    return lines === undefined ? undefined : { lines, outputs: "", where: "", copulas: "" };
  }
  const lines = stringIn(given.get("variables"));
  const outputs = [JSON.parse(given.get("outputs") ?? "[]")].flat();
  const where = stringIn(given.get("where") ?? '""');
  const listable = outputs.every((one) => typeof one === "string" && !one.includes(","));
  return name === "model" &&
    only(["name", "variables", ...MORE_FIELDS]) &&
    listable &&
    ![lines, where].includes(undefined)
    ? { lines, outputs: outputs.join(", "), where, copulas: given.get("copulas") ?? "" }
    : undefined;
}

/** The reverse of `modelIn`. Text that defines no variable is one formula. */
export function modelJson({ lines, outputs, where, copulas }) {
  const names = outputs.split(/\s*,\s*/).filter(Boolean);
  const more = [
    names.length && ["outputs", JSON.stringify(names)],
    where && ["where", JSON.stringify(where)],
    copulas && ["copulas", copulas],
  ].filter(Boolean);
  const isFormula = !more.length && !variablesIn(lines).length && /^\s*[^\s#]/m.test(lines);
  const [name, field] = isFormula ? ["formula", "expression"] : ["model", "variables"];
  return object([["name", JSON.stringify(name)], [field, JSON.stringify(lines)], ...more]);
}

/**
 * JSON as a formula: an object with a name is a call. Where a distribution `isDrawn`, text is its
 * name, or is already a formula. `variables` are names that stay as they are.
 */
function formulaOf(json, isDrawn, variables) {
  const text = stringIn(json);
  if (text !== undefined && isDrawn) {
    const isName = PLAIN_NAME.test(text) && !CONSTANTS.includes(text) && !variables.includes(text);
    return isName ? `${text}()` : text;
  }
  const items = elements(json);
  if (items) return `[${items.map((item) => formulaOf(item, isDrawn, variables)).join(", ")}]`;
  const pairs = members(json) ?? [];
  const given = new Map(pairs);
  const name = stringIn(given.get("name"));
  if (name === undefined) return json;
  if (name === "formula") return stringIn(given.get("expression")) ?? json;
  const named = pairs
    .filter(([key, value]) => key !== "name" && value !== "null")
    .map(
      ([key, value]) =>
        `${key}=${key === "method" ? value : formulaOf(value, !TEXT_FIELDS.includes(key), variables)}`,
    );
  return `${name}(${named.join(", ")})`;
}

/** A model that starts from any distribution's valid JSON. `variable` names a lone one. */
export function asModel(json, variable = "x") {
  const given = new Map(members(json));
  const name = stringIn(given.get("name"));
  const field = { joint: "columns", model: "variables" }[name];
  const parts = members(given.get(field) ?? "") ?? [[variable, json]];
  const names = parts.map(([own]) => own);
  const lines = parts.map(([own, value]) => {
    const others = name === "model" ? names.filter((other) => other !== own) : [];
    // A list that stands for a variable holds its values.
    return `${quoted(own)} = ${formulaOf(value, !elements(value), others)}\n`;
  });
  const kept = [...given].filter(([key]) => name === "model" && MORE_FIELDS.includes(key));
  if (name === "joint" && given.has("copula")) {
    const copula = members(given.get("copula")) ?? [["name", given.get("copula")]];
    kept.push(["copulas", `[${object([["of", JSON.stringify(names)], ...copula])}]`]);
  }
  const variables = stringIn(given.get("variables")) ?? lines.join("");
  return object([["name", '"model"'], ["variables", JSON.stringify(variables)], ...kept]);
}
