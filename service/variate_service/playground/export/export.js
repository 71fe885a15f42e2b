// The card that takes the draws elsewhere: as code, a link, a URL of the data or a file.

import { BASE, call } from "../base/api.js";
import { byId, html, options, segments, select } from "../base/dom.js";
import { syntaxError } from "../base/json.js";
import { storedKey } from "../base/key.js";
import { LANGUAGES, urlOf } from "./snippets.js";
import { addressOf, DEFAULTS, requestOf } from "../base/state.js";

const FORMATS = [
  ["csv", "CSV"],
  ["json", "JSON"],
  ["ndjson", "NDJSON"],
  ["npy", "NumPy (.npy)"],
  ["parquet", "Parquet"],
  ["arrow", "Arrow stream"],
  ["arrow_file", "Feather"],
  ["raw", "Raw binary"],
];

const SUFFIXES = { arrow_file: "feather" };
const suffixOf = (format) => (Object.hasOwn(SUFFIXES, format) ? SUFFIXES[format] : format);

function copyOnClick(button, text) {
  const label = button.textContent;
  button.addEventListener("click", async () => {
    // A page that is served over plain HTTP has no navigator.clipboard.
    const copied = await navigator.clipboard?.writeText(text()).then(
      () => true,
      () => false,
    );
    const done = copied || copyByCommand(text());
    button.textContent = byId("copied").textContent = done ? "Copied" : "Not copied";
    setTimeout(() => {
      button.textContent = label;
      byId("copied").textContent = "";
    }, 1500);
  });
}

function copyByCommand(text) {
  const supply = (event) => {
    event.clipboardData.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", supply);
  const done = document.execCommand("copy");
  document.removeEventListener("copy", supply);
  return done;
}

async function download(state) {
  const { format, distribution } = state;
  if (syntaxError(distribution)) throw new Error(syntaxError(distribution));
  const file = await call("sample", requestOf(state, { format }), {
    read: (reply) => reply.blob(),
  });
  const given = JSON.parse(distribution);
  const stem = `${given.name ?? given}-${state.seed}`.replace(/[^\w.-]+/g, "_").slice(0, 80);
  const href = URL.createObjectURL(file);
  html("a", { href, download: `${stem}.${suffixOf(format)}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Returns a function that shows the page's state. */
export function setUpExport(page) {
  const languages = [...LANGUAGES].map(([name, { label }]) => [name, label]);
  const checkLanguage = segments(byId("language"), languages, (language) =>
    page.note({ language }),
  );
  byId("format").append(...options(FORMATS));
  byId("format").addEventListener("change", ({ target }) => page.note({ format: target.value }));
  copyOnClick(byId("copy"), () => byId("snippet").textContent);
  copyOnClick(byId("copy-url"), () =>
    urlOf(BASE, requestOf(page.state), suffixOf(page.state.format)),
  );
  copyOnClick(byId("copy-link"), () => addressOf(page.state));

  const button = byId("download");
  button.addEventListener("click", async () => {
    if (button.ariaBusy === "true") return;
    button.ariaBusy = true;
    byId("download-error").textContent = "";
    await download(page.state).catch(
      (error) => (byId("download-error").textContent = error.message),
    );
    button.ariaBusy = false;
  });

  return () => {
    const { state } = page;
    const language = LANGUAGES.has(state.language) ? state.language : DEFAULTS.language;
    checkLanguage(language);
    select(byId("format"), state.format);
    byId("download-error").textContent = "";
    byId("copy-url").disabled = Boolean(syntaxError(state.distribution));
    byId("snippet").textContent = syntaxError(state.distribution)
      ? ""
      : LANGUAGES.get(language).write(BASE, requestOf(state), Boolean(storedKey()));
  };
}
