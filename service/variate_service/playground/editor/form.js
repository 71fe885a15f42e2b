// The form for a distribution, made from its entry in the catalogue.

import { findEntry } from "./catalogue.js";
import { byId, html, options, prose, segments, select } from "../base/dom.js";
import { field } from "./field.js";
import { members, object, syntaxError } from "../base/json.js";
import { carriedOver, namesIn, parametersOf, setFor } from "./parameter-sets.js";

/** A distribution or a method: an object with a name, or the name alone. Returns [name, other members]. */
function named(text) {
  const pairs = members(text) ?? [["name", text]];
  const given = new Map(pairs);
  const name = JSON.parse(given.get("name") ?? "null");
  const distinct = given.size === pairs.length;
  given.delete("name");
  return [distinct && typeof name === "string" ? name : undefined, given];
}

/** The catalogue's entry for the distribution in `text`, if it names one. */
export function entryIn(entries, text) {
  const name = syntaxError(text) ? undefined : named(text)[0];
  return name && findEntry(entries, name);
}

/** What the form would hold for `text`, or undefined if it cannot show all of it. */
export function formFor(entries, text) {
  const entry = entryIn(entries, text);
  if (!entry) return undefined;
  const [, written] = named(text);
  const [method, settings] = named(written.get("method") ?? '"auto"');
  written.delete("method");
  const given = new Map(
    [...written].map(([key, value]) => [entry.parameter_aliases[key] ?? key, value]),
  );
  const set = setFor(entry, [...given.keys()]);
  const known = [...settings.keys()].every((key) => entry.method_options[method]?.[key]);
  return set && method && known && given.size === written.size
    ? { entry, set, given, method, settings }
    : undefined;
}

/**
 * Shows the form. `edited` is given a function that reads it as JSON, after every change.
 * `theory` returns the latest description, from which another parameter set takes its values.
 */
export function showForm({ entry, set, given, method, settings }, edited, theory) {
  const valuesOf = (fields) =>
    fields.map((one) => [one.name, one.read()]).filter(([, text]) => text);
  const [parameterBox, optionBox] = [
    html("div", { class: "stack" }),
    html("div", { class: "stack" }),
  ];
  let parameters, optionFields;

  function showParameters(chosen, values) {
    parameters = parametersOf(entry, chosen).map((name) =>
      field({
        name,
        pointer: `/distribution/${name}`,
        schema: {
          ...entry.parameters[name],
          default: chosen.defaults[name] ?? entry.parameters[name].default,
        },
        text: values.get(name),
        required: [...chosen.required, ...entry.required].includes(name),
      }),
    );
    parameterBox.replaceChildren(...parameters.map((one) => one.element));
  }

  function showOptions(values) {
    optionFields = Object.entries(entry.method_options[methods.value] ?? {}).map(([name, schema]) =>
      field({ name, pointer: `/distribution/method/${name}`, schema, text: values.get(name) }),
    );
    optionBox.replaceChildren(...optionFields.map((one) => one.element));
    optionBox.hidden = !optionFields.length;
  }

  function read() {
    given = new Map(valuesOf(parameters));
    const [name, chosen] = [JSON.stringify(methods.value), valuesOf(optionFields)];
    const how = chosen.length ? object([["name", name], ...chosen]) : name;
    const last = methods.value === "auto" ? [] : [["method", how]];
    return object([["name", JSON.stringify(entry.name)], ...given, ...last]);
  }

  const sets = html("fieldset", { id: "sets", class: "segments", "aria-label": "Parameters" });
  const labels = entry.forms.map((one, index) => [index, namesIn(one).join(", ")]);
  segments(sets, labels, (index) => {
    showParameters(entry.forms[index], carriedOver(entry, entry.forms[index], given, theory()));
    edited(read);
  })(entry.forms.indexOf(set));

  const label = (name) =>
    entry.approximate_methods.includes(name) ? `${name} (approximate)` : name;
  const methods = html(
    "select",
    { id: "method", "aria-describedby": "method-error" },
    options(entry.methods.map((name) => [name, label(name)])),
  );
  methods.addEventListener("change", () => {
    showOptions(new Map());
    edited(read);
  });
  select(methods, method);
  showParameters(set, given);
  showOptions(settings);
  for (const box of [parameterBox, optionBox]) box.addEventListener("input", () => edited(read));

  byId("summary").replaceChildren(...prose(entry.summary));
  byId("parameters").replaceChildren(...(entry.forms.length > 1 ? [sets] : []), parameterBox);
  byId("method-box").replaceChildren(
    html(
      "div",
      { class: "field", "data-pointer": "/distribution/method" },
      html("label", { for: "method" }, "Method"),
      methods,
      html("p", { class: "error", id: "method-error", role: "alert" }),
    ),
    optionBox,
  );
  if (method !== "auto") byId("advanced").open = true;
}
