// The ranked fits of the user's data, and the way from one of them to the other editors.

import { table } from "../answers/tables.js";
import { call } from "../base/api.js";
import { byId, html, options } from "../base/dom.js";
import { showErrors } from "../base/errors.js";
import { number } from "../base/format.js";
import { VIEW } from "../base/state.js";
import { chartIn } from "../charts/chart.js";
import { fitted } from "../charts/fitted.js";
import { asModel } from "../model/text.js";
import { setUpSource } from "./source.js";

const RIVALS = 2;
const WELCOME = "Paste or drop your data to see which distributions suit it, best first.";
const HEADS = [
  ["Distribution", true],
  ["Parameters", true],
  ["ΔAIC"],
  ["KS distance"],
  ["Carry on"],
];

/** A column with no header goes by its number. */
const nameOf = ({ column }) => (/^\d*$/.test(column ?? "") ? undefined : column);

function parametersOf({ name, method, ...parameters }) {
  return Object.entries(parameters)
    .map(
      ([key, value]) =>
        `${key} ${typeof value === "number" ? number(value) : JSON.stringify(value)}`,
    )
    .join(", ");
}

/** Returns a function that fetches and shows the fits, given an abort signal. */
export function setUpFit(page) {
  const showChart = chartIn(byId("fit-chart"));
  let column;
  let chosen = 0;
  let reply;

  const data = setUpSource(() => {
    column = reply = undefined;
    if (page.state.editor === "data") page.restart();
    else page.visit({ editor: "data" });
  });
  byId("column").addEventListener("change", ({ target }) => {
    [column, reply] = [target.value, undefined];
    page.restart();
  });

  byId("decimal").addEventListener("change", () => {
    column = reply = undefined;
    page.restart();
  });

  async function fetchFits(signal) {
    const query = new URLSearchParams(column === undefined ? {} : { column });
    if (byId("decimal").value) query.set("decimal", byId("decimal").value);
    try {
      const fits = await call(`fit?${query}`, data(), { signal });
      signal.throwIfAborted();
      showColumns(fits.columns ?? [], fits.column);
      return fits;
    } catch (error) {
      signal.throwIfAborted();
      if (column !== undefined) throw error;
      // Of several columns, the last is the least likely to be a row number.
      const { columns = [] } = error.reply ?? {};
      column = columns.at(-1);
      showColumns(columns, column);
      if (column === undefined) throw error;
      return fetchFits(signal);
    }
  }

  function showColumns(names, current) {
    byId("column").replaceChildren(...options(names.map((name) => [name, name])));
    byId("column").value = current;
    byId("column").parentElement.hidden = names.length < 2;
  }

  function row({ name, distribution, aic, ks }, index) {
    const button = (text, click, more) => html("button", { type: "button", click, ...more }, text);
    const json = JSON.stringify(distribution);
    const open = (editor, text) => () => page.visit({ ...VIEW, editor, distribution: text });
    const choose = () => {
      chosen = index;
      page.change({});
    };
    return [
      button(name, choose, { class: "link", "aria-pressed": index === chosen }),
      parametersOf(distribution),
      (aic - reply.fits[0].aic).toFixed(1),
      ks.toFixed(3),
      [
        button("Draw", open("form", json), { "aria-label": `Draw from ${name}` }),
        button("Model", open("model", asModel(json, nameOf(reply) ?? "x")), {
          "aria-label": `Start a model with ${name}`,
        }),
      ],
    ];
  }

  function showSkipped(skipped) {
    const [summary, list] = byId("skipped").children;
    byId("skipped").hidden = !skipped.length;
    summary.textContent = `Not fitted: ${skipped.length}`;
    list.replaceChildren(
      ...skipped.map(({ name, reason }) => html("li", {}, `${name}: ${reason}`)),
    );
  }

  /** The chosen fit's curve, and then those of the best others. */
  async function fetchCurves(signal) {
    const others = reply.fits.filter((_, index) => index !== chosen).slice(0, RIVALS);
    const wanted = reply.fits.length ? [reply.fits[chosen], ...others] : [];
    const curves = wanted.map(async ({ name, distribution }) => {
      const { curve } = await call("describe", JSON.stringify({ distribution }), { signal });
      return { name, curve };
    });
    return (await Promise.all(curves)).filter(({ curve }) => curve);
  }

  return async (signal) => {
    document.title = "Fit data · Variate playground";
    if (!data()) {
      byId("fit-detail").textContent = WELCOME;
      for (const id of ["fits", "warnings"]) byId(id).replaceChildren();
      byId("fit-chart").parentElement.hidden = true;
      showColumns([]);
      showSkipped([]);
      return showErrors([]);
    }
    if (!reply) [reply, chosen] = [await fetchFits(signal), 0];
    const shown = reply;
    const curves = await fetchCurves(signal);
    signal.throwIfAborted();
    const { count, missing, fits, skipped, warnings = [] } = reply;
    const counts = `${number(count, 10)} values${missing ? `, and ${number(missing, 10)} missing` : ""}`;
    byId("fit-detail").textContent =
      `${counts} · by maximum likelihood, best first: ΔAIC under 2 is as good as the best`;
    byId("warnings").replaceChildren(...warnings.map((text) => html("p", {}, text)));
    byId("fit-chart").parentElement.hidden = false;
    byId("fits").replaceChildren(table(HEADS, fits.map(row)));
    showChart((size) => fitted({ ...shown, title: nameOf(shown) ?? "Value" }, curves, size));
    showSkipped(skipped);
    showErrors([]);
  };
}
