// A request as code that runs. The key is named by an environment variable, never written out.

import { compact, layout, members } from "../base/json.js";

const WIDTH = 88;
const KEY_VARIABLE = "VARIATE_KEY";
const REQUEST_FIELDS = new Set(["n", "seed", "stream", "offset", "total", "state", "format"]);
const PYTHON_WORDS = { true: "True", false: "False", null: "None" };

const indented = (text, spaces) => text.replaceAll("\n", `\n${" ".repeat(spaces)}`);
const shellQuoted = (text) => `'${text.replaceAll("'", `'\\''`)}'`;

function curl(base, body, keyed) {
  return [
    `curl ${shellQuoted(`${base}/v1/sample`)}`,
    keyed && `-H "X-API-Key: $${KEY_VARIABLE}"`,
    `-d ${shellQuoted(indented(layout(body, WIDTH), 2))}`,
  ]
    .filter(Boolean)
    .join(" \\\n  ");
}

/** Written afresh, a string has only the escapes that Python shares with JSON. Lines stay lines. */
function pythonText(text) {
  if (!text.endsWith("\n")) return JSON.stringify(text);
  const lines = text.split("\n").map((line) => JSON.stringify(line).slice(1, -1));
  return `"""\\\n${lines.join("\n")}"""`;
}

function python(base, body, keyed) {
  const spell = (token) =>
    token.startsWith('"') ? pythonText(JSON.parse(token)) : (PYTHON_WORDS[token] ?? token);
  const [[, distribution], ...fields] = members(body);
  const key = keyed ? `, api_key=os.environ["${KEY_VARIABLE}"]` : "";
  return `${keyed ? "import os\n\n" : ""}from variate_client import Client

distribution = ${layout(distribution, WIDTH, spell)}
with Client(${JSON.stringify(base)}${key}) as client:
    values = client.sample(distribution, ${fields.map(([name, text]) => `${name}=${spell(text)}`).join(", ")})
print(values)`;
}

function javascript(base, body, keyed) {
  // The body stays text: as an object, it could lose digits and the order of its keys.
  const template = indented(layout(body, WIDTH), 2).replace(/\\|`|\$(?=\{)/g, "\\$&");
  const key = keyed ? `\n  headers: { "X-API-Key": process.env.${KEY_VARIABLE} },` : "";
  return `const response = await fetch(${JSON.stringify(`${base}/v1/sample`)}, {
  method: "POST",${key}
  body: \`${template}\`,
});
const reply = await response.json();
if (!response.ok) throw new Error(reply.detail);
console.log(reply.values);`;
}

/** A distribution that is given as its name, as a formula or as a number. */
function bare(json) {
  if (/^"[A-Za-z][\w. -]*"$/.test(json)) return [["name", json]];
  return [
    ["name", '"formula"'],
    ["expression", json],
  ];
}

/** A GET for the same draws. A parameter with the name of a request's field needs a prefix. */
export function urlOf(base, body, format) {
  const [[, distribution], ...fields] = members(body);
  const given = new Map(members(distribution) ?? bare(distribution));
  const name = String(JSON.parse(given.get("name") ?? '""'));
  given.delete("name");
  const pairs = [...given]
    .filter(([, json]) => json !== "null")
    .map(([key, json]) => [REQUEST_FIELDS.has(key) ? `distribution.${key}` : key, json]);
  // Brackets and quotes are escaped too, so that the URL can stand in any formula or shell.
  const escaped = (text) =>
    encodeURIComponent(text.toWellFormed()).replace(
      /[!'()*]/g,
      (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
    );
  const query = [...pairs, ...fields].map(
    ([key, json]) =>
      `${escaped(key)}=${escaped(json.startsWith('"') ? JSON.parse(json) : compact(json))}`,
  );
  return `${base}/v1/sample/${escaped(name)}.${escaped(format)}?${query.join("&")}`;
}

function spreadsheet(base, body, keyed) {
  const url = urlOf(base, body, "csv");
  const key = keyed ? `, storage_options={"X-API-Key": os.environ["${KEY_VARIABLE}"]}` : "";
  const note = keyed ? "# A spreadsheet must send the key too, in the header X-API-Key.\n" : "";
  return `# The same URL works in Excel's Data > From Web, Sheets' IMPORTDATA and R's read.csv.
${note}${keyed ? "import os\n\n" : ""}import pandas as pd

url = ${JSON.stringify(url)}
table = pd.read_csv(url${key})
print(table)`;
}

export const LANGUAGES = new Map([
  ["curl", { label: "curl", write: curl }],
  ["python", { label: "Python", write: python }],
  ["javascript", { label: "JavaScript", write: javascript }],
  ["read_csv", { label: "read_csv", write: spreadsheet }],
]);
