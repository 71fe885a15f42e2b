// The data to be fitted: pasted text, or a file that was dropped or chosen. It is never in a link.

import { byId } from "../base/dom.js";

/** Calls `changed` after each change. Returns a function that gives the data as a Blob, if any. */
export function setUpSource(changed) {
  // A file goes to the service as it is, which works out its encoding and separators.
  let file;

  function take(next) {
    file = next;
    if (file) byId("data").value = "";
    byId("file-name").textContent = file?.name ?? "";
    changed();
  }

  byId("data").addEventListener("input", () => take(undefined));
  byId("choose-file").addEventListener("click", () => byId("file").click());
  byId("file").addEventListener("change", ({ target }) => {
    if (target.files.length) take(target.files[0]);
    target.value = "";
  });
  for (const name of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(name, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", name === "dragover");
      if (name === "drop" && event.dataTransfer.files.length) take(event.dataTransfer.files[0]);
    });
  }

  return () => {
    const content = file ?? (byId("data").value.trim() && byId("data").value);
    return content ? new Blob([content], { type: "text/csv" }) : undefined;
  };
}
