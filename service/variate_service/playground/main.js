// Joins the cards to the state, the address and the service.

import { fetchPicture } from "./answers/picture.js";
import { setUpQuestions } from "./answers/questions.js";
import { setUpResult } from "./answers/result.js";
import { call } from "./base/api.js";
import { byId } from "./base/dom.js";
import { report, showErrors } from "./base/errors.js";
import { latest } from "./base/latest.js";
import { addressOf, isGallery, readAddress } from "./base/state.js";
import { setUpTheme } from "./base/theme.js";
import { setUpEditor } from "./editor/editor.js";
import { setUpSampling } from "./editor/sampling.js";
import { setUpExport } from "./export/export.js";
import { setUpFit } from "./fit/fit.js";
import { setUpGallery } from "./gallery/gallery.js";

// Browsers refuse a page that rewrites its address more than about three times a second.
const ADDRESS_MILLISECONDS = 350;

function start(entries, generators) {
  let theory, addressTimer;

  async function draw(signal) {
    const picture = await fetchPicture({ ...page.state }, entries, signal);
    signal.throwIfAborted();
    theory = picture.description;
    showResult(picture);
    questions.showPicture(picture);
    showErrors(picture.questions.errors, { drawn: true });
  }

  const drawing = latest(
    (signal) =>
      (page.state.editor === "data" ? fit : draw)(signal).catch((error) => {
        if (!signal.aborted) report(error);
      }),
    (busy) => (byId("result").ariaBusy = busy),
  );

  function writeAddress() {
    clearTimeout(addressTimer);
    if (!isGallery()) history.replaceState(null, "", addressOf(page.state));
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
    /** Drops the work in hand, whose result would be of no use, and starts again. */
    restart() {
      drawing.cancel();
      drawing.request();
    },
    refuse(error) {
      drawing.cancel();
      report(error);
    },
  };

  const showEditor = setUpEditor(entries, page);
  const showSampling = setUpSampling(generators, page);
  const showResult = setUpResult(page);
  const questions = setUpQuestions(page);
  const showExport = setUpExport(page);
  const fit = setUpFit(page);

  function load() {
    drawing.cancel();
    page.state = readAddress();
    showGallery(isGallery());
    showEditor(isGallery());
    if (isGallery()) {
      byId("result").ariaBusy = false;
      return;
    }
    showSampling();
    questions.showState();
    page.change({});
  }

  byId("home").addEventListener("click", writeAddress);
  window.addEventListener("popstate", load);
  load();
}

setUpTheme();
const showGallery = setUpGallery();
showGallery(isGallery());
try {
  const [{ distributions }, { generators }] = await Promise.all([
    call("distributions"),
    call("generators"),
  ]);
  start(distributions, generators);
} catch (error) {
  showGallery(false);
  report(error);
  byId("result").ariaBusy = false;
}
