// Puts each error beside the field that its JSON pointer names.

import { byId } from "./dom.js";

const messageOf = (holder) => holder.querySelector(":scope > .error");
const controlOf = (holder) =>
  holder.matches(".field") && holder.querySelector("input, select, textarea");

/** Replaces the errors on show. Each goes to the visible holder with the longest matching pointer. */
export function showErrors(errors) {
  const holders = [...document.querySelectorAll("[data-pointer]")];
  const visible = holders
    .filter((holder) => !holder.closest("[hidden]"))
    .sort((a, b) => b.dataset.pointer.length - a.dataset.pointer.length);
  const lines = new Map(holders.map((holder) => [holder, []]));
  for (const { pointer, detail } of errors) {
    const holder = visible.find((one) => `${pointer}/`.startsWith(`${one.dataset.pointer}/`));
    const inside = pointer.slice(holder.dataset.pointer.length + 1);
    // The message names its own field, but not the path to one that is nested.
    lines.get(holder).push(inside.includes("/") ? `${inside}: ${detail}` : detail);
  }
  if (errors.length && !lines.get(byId("result")).length) {
    lines.set(byId("result"), ["Nothing new was drawn: see the message beside the field."]);
  }
  for (const [holder, details] of lines) {
    messageOf(holder).textContent = details.join("\n");
    if (controlOf(holder)) controlOf(holder).setAttribute("aria-invalid", details.length > 0);
  }
  byId("result").classList.toggle("stale", errors.length > 0);
}
