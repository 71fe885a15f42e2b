// A request as code that runs. The key is named by an environment variable, never written out.

import { layout, members } from "./json.js";

const WIDTH = 88;
const KEY_VARIABLE = "VARIATE_KEY";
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

function python(base, body, keyed) {
  // Written afresh, a string has only the escapes that Python shares with JSON.
  const spell = (token) =>
    token.startsWith('"') ? JSON.stringify(JSON.parse(token)) : (PYTHON_WORDS[token] ?? token);
  const [[, law], ...fields] = members(body);
  const key = keyed ? `, api_key=os.environ["${KEY_VARIABLE}"]` : "";
  return `${keyed ? "import os\n\n" : ""}from variate_client import Client

law = ${layout(law, WIDTH, spell)}
with Client(${JSON.stringify(base)}${key}) as client:
    values = client.sample(law, ${fields.map(([name, text]) => `${name}=${spell(text)}`).join(", ")})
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

export const LANGUAGES = new Map([
  ["curl", { label: "curl", write: curl }],
  ["python", { label: "Python", write: python }],
  ["javascript", { label: "JavaScript", write: javascript }],
]);
