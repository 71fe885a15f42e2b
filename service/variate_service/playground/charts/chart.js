// Keeps a chart drawn at the size of its box, with its legend and note in the caption below.

import { html } from "../base/dom.js";

/** Returns a function that takes `draw`, which is given a size and returns {image, legend, note}. */
export function chartIn(box) {
  const [legendBox, noteBox] = box.nextElementSibling.children;
  let draw;

  function redraw() {
    const size = box.getBoundingClientRect();
    if (draw && !size.width) return;
    const { image, legend = [], note = "" } = draw?.(size) ?? {};
    box.replaceChildren(...(image ? [image] : []));
    legendBox.replaceChildren(...legend.map(([kind, text]) => html("span", { class: kind }, text)));
    noteBox.textContent = note;
  }
  // A new caption may resize the box again, which an observer must not do within its own call.
  new ResizeObserver(() => requestAnimationFrame(redraw)).observe(box);

  return (next) => {
    draw = next;
    redraw();
  };
}
