// Joins the cards to the state, the address and the service.

import { call, Problem } from "./api.js";
import { byId } from "./dom.js";
import { setUpEditor } from "./editor.js";
import { showErrors } from "./errors.js";
import { setUpExport } from "./export.js";
import { latest } from "./latest.js";
import { fetchPicture } from "./picture.js";
import { setUpResult } from "./result.js";
import { setUpSampling } from "./sampling.js";
import { addressOf, readAddress } from "./state.js";
import { setUpTheme } from "./theme.js";

// Browsers refuse a page that rewrites its address more than about three times a second.
const ADDRESS_MILLISECONDS = 350;

function report(error) {
  showErrors(error instanceof Problem ? error.errors : [{ pointer: "", detail: String(error) }]);
}

function start(laws, generators) {
  let theory, addressTimer;

  const drawing = latest(
    async (signal) => {
      try {
        const picture = await fetchPicture({ ...page.state }, signal);
        signal.throwIfAborted();
        theory = picture.description;
        showResult(picture);
        showErrors([]);
      } catch (error) {
        if (!signal.aborted) report(error);
      }
    },
    (busy) => (byId("result").ariaBusy = busy),
  );

  function writeAddress() {
    clearTimeout(addressTimer);
    history.replaceState(null, "", addressOf(page.state));
  }

  const page = {
    state: undefined,
    theory: () => theory,
    /** A change that leaves the picture as it is. */
    note(changes) {
      Object.assign(page.state, changes);
      showExport();
      clearTimeout(addressTimer);
      addressTimer = setTimeout(writeAddress, ADDRESS_MILLISECONDS);
    },
    change(changes) {
      page.note(changes);
      drawing.request();
    },
    /** A change that the Back button undoes. */
    visit(changes) {
      writeAddress();
      history.pushState(null, "", addressOf({ ...page.state, ...changes }));
      load();
    },
    refuse(error) {
      drawing.cancel();
      report(error);
    },
  };

  const showEditor = setUpEditor(laws, page);
  const showSampling = setUpSampling(generators, page);
  const showResult = setUpResult(page);
  const showExport = setUpExport(page);

  function load() {
    drawing.cancel();
    page.state = readAddress();
    showEditor();
    showSampling();
    page.change({});
  }

  window.addEventListener("popstate", load);
  load();
}

setUpTheme();
try {
  const [{ distributions }, { generators }] = await Promise.all([
    call("distributions"),
    call("generators"),
  ]);
  start(distributions, generators);
} catch (error) {
  report(error);
  byId("result").ariaBusy = false;
}
