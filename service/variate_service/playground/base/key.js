// Asks for the API key, and keeps it for this tab.

import { byId } from "./dom.js";
import { remembered } from "./storage.js";

// Two services may share an origin, under different root paths.
const key = remembered("sessionStorage", `variate-key ${location.pathname}`);
let asking;

export const storedKey = key.get;

/** Resolves to whether a key was given. Requests that fail together share one question. */
export function askForKey(complaint) {
  asking ??= new Promise((resolve) => {
    const dialog = byId("key-dialog");
    byId("key-error").textContent = complaint;
    dialog.returnValue = "";
    dialog.onclose = () => {
      const given = dialog.returnValue === "use";
      if (given) key.set(byId("key").value.trim());
      byId("key").value = "";
      asking = undefined;
      resolve(given);
    };
    dialog.showModal();
  });
  return asking;
}
