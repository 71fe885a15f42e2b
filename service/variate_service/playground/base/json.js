// JSON handled as text. Parsing it would round 64-bit integers and reorder keys such as "2030".

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}:,]|[^\s"[\]{}:,]+/g;

/** Why `text` is not JSON, or undefined if it is. */
export function syntaxError(text) {
  try {
    JSON.parse(text);
  } catch (error) {
    return `This is not valid JSON: ${error.message}`;
  }
}

/** A tree whose leaves are tokens, and whose branches are {open, close, items: [[key, node]]}. */
function tree(text) {
  const tokens = text.match(TOKEN).filter((token) => token !== "," && token !== ":");
  let at = 0;
  const read = () => {
    const open = tokens[at++];
    const close = { "{": "}", "[": "]" }[open];
    if (!close) return open;
    const items = [];
    while (tokens[at] !== close) items.push([open === "{" ? read() : undefined, read()]);
    at++;
    return { open, close, items };
  };
  return read();
}

function write(node, width, spell, indent = "", used = 0) {
  if (typeof node === "string") return spell(node);
  const parts = (room, inner) =>
    node.items.map(([key, item]) => {
      const label = key ? `${spell(key)}: ` : "";
      return label + write(item, room, spell, inner, label.length);
    });
  const line = node.open + parts(Infinity).join(", ") + node.close;
  if (indent.length + used + line.length < width || !node.items.length) return line;
  const inner = `${indent}  `;
  const plainList = node.items.every(([key, item]) => !key && typeof item === "string");
  const lines = plainList ? packed(parts(width), width - inner.length) : parts(width, inner);
  return `${node.open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${node.close}`;
}

function packed(words, width) {
  const lines = [];
  for (const word of words) {
    if (lines.at(-1)?.length + word.length + 2 < width) lines[lines.length - 1] += `, ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** Valid JSON laid out within `width` columns, with each leaf and key passed through `spell`. */
export function layout(text, width = Infinity, spell = (token) => token) {
  return write(tree(text), width, spell);
}

export const compact = (text) => text.match(TOKEN).join("");

/** The [key, JSON text] pairs of an object, or undefined if `text` is not one. */
export function members(text) {
  if (syntaxError(text) || !text.trimStart().startsWith("{")) return undefined;
  return tree(text).items.map(([key, node]) => [JSON.parse(key), write(node, Infinity, String)]);
}

/** The JSON text of each item of a list, or undefined if `text` is not one. */
export function elements(text) {
  if (syntaxError(text) || !text.trimStart().startsWith("[")) return undefined;
  return tree(text).items.map(([, node]) => write(node, Infinity, String));
}

export function object(pairs) {
  return `{${pairs.map(([key, text]) => `${JSON.stringify(key)}: ${text}`).join(", ")}}`;
}

/** What a person typed, as JSON: itself if it is that already, else a string. */
export function typed(text) {
  return syntaxError(text) ? JSON.stringify(text) : text;
}

/** The reverse of `typed`: a string loses its quotes unless it would then read as something else. */
export function untyped(text) {
  const bare = text.startsWith('"') && JSON.parse(text);
  return bare && syntaxError(bare) && !/^[[{]/.test(bare) ? bare : text;
}
