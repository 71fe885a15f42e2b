// The card that takes the draws elsewhere: as code, as a link or as a file.

import { BASE, call } from "./api.js";
import { byId, html, options, segments, select } from "./dom.js";
import { syntaxError } from "./json.js";
import { storedKey } from "./key.js";
import { LANGUAGES } from "./snippets.js";
import { addressOf, DEFAULTS, requestOf } from "./state.js";

const FORMATS = [
  ["csv", "CSV"],
  ["json", "JSON"],
  ["ndjson", "NDJSON"],
  ["npy", "NumPy (.npy)"],
  ["arrow", "Arrow"],
  ["raw", "Raw binary"],
];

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
  const law = JSON.parse(distribution);
  const stem = `${law.name ?? law}-${state.seed}`.replace(/[^\w.-]+/g, "_").slice(0, 80);
  const href = URL.createObjectURL(file);
  html("a", { href, download: `${stem}.${format}` }).click();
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
    byId("snippet").textContent = syntaxError(state.distribution)
      ? ""
      : LANGUAGES.get(language).write(BASE, requestOf(state), Boolean(storedKey()));
  };
}
