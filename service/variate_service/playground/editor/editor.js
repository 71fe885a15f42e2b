// The first card: the search box, and a distribution as a form, as a model, as JSON or from data.

import { Problem } from "../base/api.js";
import { byId, segments } from "../base/dom.js";
import { layout, syntaxError } from "../base/json.js";
import { DEFAULTS, VIEW } from "../base/state.js";
import { setUpModel } from "../model/model.js";
import { asModel, modelIn } from "../model/text.js";
import { PANEL_WIDTH } from "./field.js";
import { entryIn, formFor, showForm } from "./form.js";
import { setUpPicker } from "./picker.js";

const EDITORS = [
  ["form", "Form"],
  ["model", "Model"],
  ["json", "JSON"],
  ["data", "Fit data"],
];
const CANNOT_SHOW =
  "That editor cannot show the distribution as it is written. Correct it here, or pick another.";

/** Returns a function that shows the page's state, or the gallery's empty search box. */
export function setUpEditor(entries, page) {
  const showName = setUpPicker(entries, ({ entry, example }) => {
    if (example) return page.visit({ ...DEFAULTS, ...example.state });
    const distribution = JSON.stringify(entry.example);
    const isModel = entry.name === "model";
    page.visit({
      ...VIEW,
      distribution: isModel ? asModel(distribution) : distribution,
      editor: isModel || entry.name === "formula" ? "model" : "form",
    });
  });
  const showModel = setUpModel(entries, edited);

  const checkEditor = segments(byId("editor"), EDITORS, (editor) => {
    const { distribution } = page.state;
    if (editor === "model" && !modelIn(distribution) && !syntaxError(distribution)) {
      page.visit({ ...VIEW, editor, distribution: asModel(distribution) });
    } else {
      page.note({ editor });
      show();
      page.change({});
    }
    if (page.state.editor !== editor) page.refuse(Problem.at("/distribution", CANNOT_SHOW));
  });

  byId("json").addEventListener("input", ({ target }) => {
    showName(entryIn(entries, target.value)?.name ?? "");
    page.change({ distribution: target.value });
  });

  function edited(read) {
    try {
      page.change({ distribution: read() });
    } catch (error) {
      page.refuse(error);
    }
  }

  function show() {
    const { state } = page;
    const text = state.distribution;
    const form = state.editor === "form" && formFor(entries, text);
    const model = state.editor === "model" && modelIn(text);
    if (!form && !model && state.editor !== "data") state.editor = "json";
    checkEditor(state.editor);
    for (const [name] of EDITORS) byId(`${name}-pane`).hidden = name !== state.editor;
    byId("method-box").hidden = !form;
    byId("workbench").dataset.editor = state.editor;
    showName(form || state.editor === "json" ? (entryIn(entries, text)?.name ?? "") : "");
    if (form) showForm(form, edited, page.theory);
    if (model) showModel(model);
    if (state.editor === "json") {
      byId("json").value = syntaxError(text) ? text : layout(text, PANEL_WIDTH);
      byId("json").rows = Math.min(Math.max(byId("json").value.split("\n").length + 1, 10), 26);
    }
  }

  return (inGallery) => (inGallery ? showName("") : show());
}
