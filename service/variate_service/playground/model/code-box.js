// The box in which a model is typed. Its own letters are clear, and a coloured copy lies behind.

import { byId, html, prose } from "../base/dom.js";
import { completer } from "./completion.js";
import { tokens } from "./text.js";

/** A mistake's [from, to] in UTF-16 units, as the service counts code points. Never empty. */
function stretchOf(text, { start, end }) {
  const units = (count) => [...text].slice(0, count).join("").length;
  const [from, to] = [units(start), units(end)];
  if (text.slice(from, to).trim()) return [from, to];
  const last = text.slice(0, from).trimEnd().length;
  return [Math.max(0, last - 1), last];
}

/** Calls `edited` after each change. Returns a function that replaces the text. */
export function setUpCodeBox(entries, edited) {
  const [box, copy, list] = [byId("lines"), byId("coloured"), byId("completions")];
  const { choicesAt, usageAt } = completer(entries);
  let offer = { choices: [] };
  let active = 0;

  function colour(mistakes = []) {
    const stretches = mistakes.map((position) => stretchOf(box.value, position));
    const pieces = tokens(box.value).map(({ kind, text, start }) => {
      const wrong = stretches.some(([from, to]) => start < to && start + text.length > from);
      return html(wrong ? "mark" : "span", { class: kind, "data-start": start }, text);
    });
    // The last line keeps its height even when it is empty.
    copy.replaceChildren(...pieces, "\n");
  }

  function showOffer(next) {
    offer = next;
    list.hidden = !offer.choices.length;
    list.replaceChildren(
      ...offer.choices.map((choice, index) =>
        html(
          "div",
          { role: "option", id: `completion-${index}`, click: () => accept(choice) },
          html("code", {}, choice.name),
          html("span", { class: "help" }, prose(choice.help)),
        ),
      ),
    );
    const word = copy.querySelector(`[data-start="${offer.start}"]`);
    if (word) list.style.top = `${word.offsetTop + word.offsetHeight + 4}px`;
    highlight(0);
  }
  const close = () => showOffer({ choices: [] });

  function highlight(index) {
    active = (index + offer.choices.length) % offer.choices.length;
    [...list.children].forEach((option, at) => (option.ariaSelected = at === active));
    list.children[active]?.scrollIntoView({ block: "nearest" });
    box.setAttribute("aria-activedescendant", list.children[active]?.id ?? "");
  }

  function accept({ insert }) {
    const caret = box.selectionEnd;
    const hasEnding = /[(=]$/.test(insert) && box.value[caret] === insert.at(-1);
    box.setSelectionRange(offer.start, caret + hasEnding);
    // Only this way of inserting text can be undone.
    document.execCommand("insertText", false, insert);
  }

  function showUsage() {
    const forms = document.activeElement === box ? usageAt(box.value, box.selectionEnd) : [];
    byId("usage").replaceChildren(...forms.map((form) => html("code", {}, form)));
  }

  const keys = {
    ArrowDown: () => highlight(active + 1),
    ArrowUp: () => highlight(active - 1),
    Enter: () => accept(offer.choices[active]),
    Tab: () => accept(offer.choices[active]),
    Escape: close,
  };
  box.addEventListener("keydown", (event) => {
    if (list.hidden || event.isComposing) return;
    if (Object.hasOwn(keys, event.key) && !event.shiftKey) {
      event.preventDefault();
      keys[event.key]();
    } else if (/^(Arrow|Home|End|Page)/.test(event.key)) close();
  });
  box.addEventListener("input", () => {
    colour();
    showOffer(choicesAt(box.value, box.selectionEnd));
    showUsage();
    edited();
  });
  for (const event of ["keyup", "click"]) box.addEventListener(event, showUsage);
  for (const event of ["blur", "click"]) box.addEventListener(event, close);
  // The focus stays in the box, or its blur would close the list before a click lands.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  byId("lines-field").addEventListener("errors", ({ detail }) =>
    colour(detail.map(({ position }) => position).filter(Boolean)),
  );

  return (text) => {
    box.value = text;
    colour();
    close();
    showUsage();
  };
}
