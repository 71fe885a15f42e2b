// Puts each error beside the field that its JSON pointer names.

import { Problem } from "./api.js";
import { byId } from "./dom.js";

const messageOf = (holder) => holder.querySelector(":scope > .error");
const controlOf = (holder) =>
  holder.matches(".field") && holder.querySelector("input, select, textarea");

export function report(error) {
  showErrors(error instanceof Problem ? error.errors : [{ pointer: "", detail: String(error) }]);
}

/**
 * Replaces the errors on show. Each goes to the visible holder with the longest matching pointer,
 * which also hears of its own in the event "errors". `drawn` says that the picture is up to date.
 */
export function showErrors(errors, { drawn = false } = {}) {
  const holders = [...document.querySelectorAll("[data-pointer]")];
  const visible = holders
    .filter((holder) => !holder.closest("[hidden]"))
    .sort((a, b) => b.dataset.pointer.length - a.dataset.pointer.length);
  const held = new Map(holders.map((holder) => [holder, []]));
  for (const error of errors) {
    const holder = visible.find((one) => `${error.pointer}/`.startsWith(`${one.dataset.pointer}/`));
    held.get(holder)?.push(error);
    const fold = holder?.closest("details");
    if (fold) fold.open = true;
  }
  for (const [holder, own] of held) {
    const lines = own.map(({ pointer, detail }) => {
      const inside = pointer.slice(holder.dataset.pointer.length + 1);
      // The message names its own field, but not the path to one that is nested.
      return inside.includes("/") ? `${inside}: ${detail}` : detail;
    });
    messageOf(holder).textContent = lines.join("\n");
    if (controlOf(holder)) controlOf(holder).setAttribute("aria-invalid", own.length > 0);
    holder.dispatchEvent(new CustomEvent("errors", { detail: own }));
  }
  byId("result").classList.toggle("stale", errors.length > 0 && !drawn);
}
