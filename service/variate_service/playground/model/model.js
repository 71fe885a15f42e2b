// The pane for a model: its lines, and its outputs, condition and copulas.

import { Problem } from "../base/api.js";
import { byId } from "../base/dom.js";
import { layout, syntaxError } from "../base/json.js";
import { PANEL_WIDTH } from "../editor/field.js";
import { setUpCodeBox } from "./code-box.js";
import { modelJson, MORE_FIELDS } from "./text.js";

/** `edited` is given a function that reads the pane as JSON. Returns one that shows a model. */
export function setUpModel(entries, edited) {
  function read() {
    const [outputs, where, copulas] = MORE_FIELDS.map((name) => byId(name).value.trim());
    const invalid = copulas && syntaxError(copulas);
    if (invalid) throw Problem.at("/distribution/copulas", invalid);
    return modelJson({ lines: byId("lines").value, outputs, where, copulas });
  }

  const showLines = setUpCodeBox(entries, () => edited(read));
  byId("model-more").addEventListener("input", () => edited(read));

  return (model) => {
    showLines(model.lines);
    byId("outputs").value = model.outputs;
    byId("where").value = model.where;
    byId("copulas").value = model.copulas && layout(model.copulas, PANEL_WIDTH + 12);
    byId("copulas").rows = Math.max(2, byId("copulas").value.split("\n").length);
    byId("model-more").open = MORE_FIELDS.some((name) => model[name]);
  };
}
