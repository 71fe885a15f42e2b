// What could be typed at the caret, and how the call around it is used.

import { findEntry, isExtra } from "../editor/catalogue.js";
import { parametersOf, setsOf } from "../editor/parameter-sets.js";
import { tokens, variablesIn } from "./text.js";

const MOST_SHOWN = 40;
const CONSTANTS = { row: "The index of the draw", pi: "3.14159…", true: "1", false: "0" };
const KEYWORDS = ["and", "or", "not", "e"];
// These are whole requests, and cannot be called.
const NOT_CALLS = ["model", "formula"];

/** The name of the innermost call that is open at the end of `before`. */
function openCall(before) {
  const open = [];
  let last;
  for (const token of tokens(before)) {
    if (token.kind === "symbol" && "([{".includes(token.text))
      open.push(last?.kind === "call" && last.text);
    if (token.kind === "symbol" && ")]}".includes(token.text)) open.pop();
    if (token.kind !== "space") last = token;
  }
  return open.findLast(Boolean);
}

export function completer(entries) {
  const functions = new Map(Object.entries(findEntry(entries, "formula")?.functions ?? {}));
  const callable = entries
    .filter(({ name }) => !NOT_CALLS.includes(name))
    .toSorted((a, b) => isExtra(a) - isExtra(b));
  const calls = [
    ...[...functions].map(([name, takes]) => ({
      name,
      insert: `${name}(`,
      help: `${name}(${takes})`,
    })),
    ...callable
      .filter(({ name }) => !functions.has(name))
      .map(({ name, summary }) => ({ name, insert: `${name}(`, help: summary })),
  ];

  /** {start, choices: [{name, insert, help}]} for the word that ends at `caret`, best first. */
  function choicesAt(text, caret) {
    const word = tokens(text.slice(0, caret)).at(-1);
    const call = openCall(text.slice(0, caret));
    const before = text.slice(0, word?.start);
    // At the start of a line, a new name is being made up.
    const isNew = !call && /(^|\n)[ \t]*$/.test(before) && variablesIn(text).length;
    if (word?.kind !== "name" || isNew || /^[\p{L}\p{N}_]/u.test(text.slice(caret))) {
      return { choices: [] };
    }
    const entry = call && /[(,]\s*$/.test(before) && findEntry(entries, call);
    const all = [
      ...Object.entries(entry?.parameters ?? {}).map(([name, { description }]) => ({
        name,
        insert: `${name}=`,
        help: description,
      })),
      ...variablesIn(text).map((name) => ({
        name,
        insert: name,
        help: "A variable of this model",
      })),
      ...calls,
      ...Object.entries(CONSTANTS).map(([name, help]) => ({ name, insert: name, help })),
    ];
    const typed = word.text.toLowerCase();
    const choices = all
      .filter(({ name }) => name.toLowerCase().startsWith(typed))
      .sort((a, b) => (b.name === word.text) - (a.name === word.text));
    // A word that is already whole needs no list, which would only catch the Enter after it.
    const isWhole = KEYWORDS.includes(word.text) || choices.some((one) => one.insert === word.text);
    return { start: word.start, choices: isWhole ? [] : choices.slice(0, MOST_SHOWN) };
  }

  /** Each way to write the call around `caret`. */
  function usageAt(text, caret) {
    const call = openCall(text.slice(0, caret));
    const entry = call && findEntry(callable, call);
    const forms = entry ? setsOf(entry).map((set) => parametersOf(entry, set).join(", ")) : [];
    return [...(functions.has(call) ? [functions.get(call)] : []), ...forms].map(
      (takes) => `${call}(${takes})`,
    );
  }

  return { choicesAt, usageAt };
}
