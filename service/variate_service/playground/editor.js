// The "Distribution" card: the picker, the form, the JSON editor and the examples.

import { Problem } from "./api.js";
import { byId, options, segments } from "./dom.js";
import { EXAMPLES } from "./examples.js";
import { PANEL_WIDTH } from "./field.js";
import { formFor, lawIn, showForm } from "./form.js";
import { layout, syntaxError } from "./json.js";
import { setUpPicker } from "./picker.js";
import { DEFAULTS } from "./state.js";

const NO_FORM = "The form cannot show this law as it is written. Correct it here, or pick a law.";

/** Returns a function that shows the page's state. */
export function setUpEditor(laws, page) {
  const open = (law, editor) => {
    const { plot, x, y } = DEFAULTS;
    page.visit({ distribution: JSON.stringify(law), editor, plot, x, y });
  };
  const showName = setUpPicker(laws, (law) => open(law.example, "form"));

  const checkEditor = segments(
    byId("editor"),
    [
      ["form", "Form"],
      ["json", "JSON"],
    ],
    (editor) => {
      page.change({ editor });
      show();
      if (page.state.editor !== editor) page.refuse(Problem.at("/distribution", NO_FORM));
    },
  );

  byId("json").addEventListener("input", ({ target }) => {
    showName(lawIn(laws, target.value)?.name ?? "");
    byId("examples").value = "";
    page.change({ distribution: target.value });
  });

  byId("examples").append(...options(Object.keys(EXAMPLES).map((title) => [title, title])));
  byId("examples").addEventListener("change", ({ target }) => {
    if (target.value) open(EXAMPLES[target.value], "json");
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
    const form = state.editor === "form" && formFor(laws, text);
    state.editor = form ? "form" : "json";
    checkEditor(state.editor);
    byId("form-pane").hidden = !form;
    byId("json-pane").hidden = Boolean(form);
    showName(lawIn(laws, text)?.name ?? "");
    const example = Object.keys(EXAMPLES).find((title) => JSON.stringify(EXAMPLES[title]) === text);
    byId("examples").value = example ?? "";
    if (form) {
      showForm(form, edited, page.theory);
    } else {
      byId("json").value = syntaxError(text) ? text : layout(text, PANEL_WIDTH);
      byId("json").rows = Math.min(Math.max(byId("json").value.split("\n").length + 1, 10), 26);
    }
  }

  return show;
}
