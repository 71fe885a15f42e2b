// Calls the service that served the page, under whatever root path that is.

import { askForKey, storedKey } from "./key.js";

export const BASE = new URL("../..", import.meta.url).href.replace(/\/$/, "");

/** What the user must hear of: a list of {pointer, detail}. The pointer "" is the whole request. */
export class Problem extends Error {
  constructor(errors, reply = {}) {
    super(errors.map((error) => error.detail).join("\n"));
    this.errors = errors;
    this.reply = reply;
  }

  static at(pointer, detail) {
    return new Problem([{ pointer, detail }]);
  }
}

/** GETs `path`, or POSTs `body`, JSON text or a Blob, and returns what `read` makes of the reply. */
export async function call(path, body, { signal, read = (response) => response.json() } = {}) {
  for (;;) {
    const key = storedKey();
    const headers = key ? { "X-API-Key": key } : {};
    let response;
    try {
      response = await fetch(`${BASE}/v1/${path}`, {
        method: body ? "POST" : "GET",
        body,
        headers,
        signal,
      });
      if (response.ok) return await read(response);
    } catch {
      signal?.throwIfAborted();
      throw Problem.at("", "The service did not answer. Check the connection, and try again.");
    }
    const reply = await response.json().catch(() => ({}));
    const detail = reply.detail ?? `The service answered with status ${response.status}.`;
    if (response.status !== 401)
      throw new Problem(reply.errors ?? [{ pointer: "", detail }], reply);
    if (key === storedKey() && !(await askForKey(key ? detail : ""))) {
      throw Problem.at("", "This service needs an API key. Reload the page to enter one.");
    }
  }
}
