// One parameter's field, made from its JSON schema.

import { Problem } from "../base/api.js";
import { html, options, prose, select } from "../base/dom.js";
import { layout, syntaxError, typed, untyped } from "../base/json.js";
import { sliderFor } from "./slider.js";

// The characters that fit on a line of the side panel.
export const PANEL_WIDTH = 41;

const variantsOf = (schema) => (schema.anyOf ?? schema.oneOf)?.flatMap(variantsOf) ?? [schema];
const isNumber = (schema) => [schema.type].flat().some((type) => /number|integer/.test(type));

export const numberSchema = (schema) => variantsOf(schema).find(isNumber);

function controlFor(schema, text) {
  const variants = variantsOf(schema);
  const choices = schema.type === "boolean" ? [false, true] : schema.enum;
  const value = text === undefined ? "" : untyped(text);
  if (choices) {
    const control = html("select", {}, options(choices.map((one) => [String(one), String(one)])));
    select(control, value);
    return control;
  }
  const plain = { autocomplete: "off", autocapitalize: "off", spellcheck: false };
  if (variants.some(isNumber) && !value.startsWith("{")) return html("input", { ...plain, value });
  const lines = value && value === text ? layout(text, PANEL_WIDTH) : value;
  const rows = Math.min(Math.max(lines.split("\n").length, 2), 12);
  return html("textarea", { ...plain, rows }, lines);
}

/**
 * `text` is the JSON that it starts with, if any.
 * Returns {name, element, read}; `read` gives JSON, or undefined for an empty field.
 */
export function field({ name, pointer, schema, text, required }) {
  const id = `field${pointer.replaceAll("/", "-")}`;
  const usual =
    schema.default === undefined || schema.default === null
      ? undefined
      : JSON.stringify(schema.default);
  const control = controlFor(schema, text ?? usual);
  control.id = id;
  control.setAttribute("aria-describedby", `${id}-error ${id}-help`);
  if (!required) control.placeholder = usual ?? "optional";
  const slider = control.matches("input") && sliderFor(control, numberSchema(schema), name);
  const element = html(
    "div",
    { class: "field", "data-pointer": pointer },
    html("label", { for: id }, name),
    slider ? html("div", { class: "row" }, control, slider) : control,
    html("p", { class: "error", id: `${id}-error`, role: "alert" }),
    html("p", { class: "help", id: `${id}-help` }, prose(schema.description)),
  );

  function read() {
    let entered = control.value.trim();
    if (!entered) return undefined;
    // A column pasted from a spreadsheet, or "1, 2, 3", where only a list will do.
    if (schema.type === "array" && !entered.startsWith("[")) {
      entered = `[${entered.split(/\s*[\n\t]\s*|,\s+/).map(typed)}]`;
    }
    if (/^[[{]/.test(entered) && syntaxError(entered))
      throw Problem.at(pointer, syntaxError(entered));
    return typed(entered);
  }

  return { name, element, read };
}
