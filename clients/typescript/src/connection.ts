/** One exchange with the service, which keeps the caller's secrets from going astray. */

export interface Settings {
  apiKey?: string;
  /** How many more times to ask a busy service, each after its `Retry-After`. The default is 2. */
  retries?: number;
  /** Sent with every request. */
  headers?: HeadersInit;
  /** In place of the global `fetch`. */
  fetch?: typeof fetch;
  /** Hears what the service finds doubtful in a request. The default is `console.warn`. */
  onWarning?: (warning: string) => void;
}

export interface Body {
  content: BodyInit;
  type?: string;
}

const KEY = "X-API-Key";
// Those that `fetch` drops on the way to another origin, and ours, which it would keep.
const SECRET_HEADERS = [KEY, "Authorization", "Proxy-Authorization", "Cookie"];
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
// As in the Fetch standard.
const MOST_REDIRECTS = 20;
const CREDENTIALS = /^(\w+:\/\/|\/\/)(.*)@/s;

export class Connection {
  /** Without any user name or password. */
  readonly url: string;
  readonly #basic: string | undefined;
  readonly #settings: Settings;

  constructor(url: string | URL, settings: Settings) {
    // `fetch` refuses a URL with a password, and quotes it. So that goes in a header.
    const text = String(url).trim().replace(/\/+$/, "");
    const credentials = hasCredentials(text) ? (CREDENTIALS.exec(text)?.[2] ?? "") : undefined;
    this.url = credentials === undefined ? text : text.replace(/^(\w+:\/\/|\/\/)?.*@/s, "$1");
    this.#basic = credentials ? basic(credentials) : undefined;
    this.#settings = settings;
  }

  /** Throws for a setting that no request can carry, without quoting it. */
  headers(body: Body | undefined): Headers {
    const headers = new Headers(this.#settings.headers);
    const key = this.#settings.apiKey?.trim();
    if (key && /[^ -~]/.test(key)) throw new TypeError("apiKey must be printable ASCII");
    if (key) headers.set(KEY, key);
    if (this.#basic && !headers.has("Authorization")) headers.set("Authorization", this.#basic);
    if (body?.type) headers.set("Content-Type", body.type);
    return headers;
  }

  async fetch(url: string, given: Headers, body?: Body, signal?: AbortSignal): Promise<Response> {
    const { fetch = globalThis.fetch } = this.#settings;
    const headers = new Headers(given);
    let init: RequestInit = { ...(body && { method: "POST", body: body.content }), signal };
    for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
      const key = headers.get(KEY);
      if (key === null) return fetch(url, { ...init, headers });
      const response = await fetch(url, { ...init, headers, redirect: "manual" });
      if (response.type === "opaqueredirect") {
        // A browser hides where a redirect leads, but keeps a bearer token from other origins.
        headers.delete(KEY);
        if (!headers.has("Authorization")) headers.set("Authorization", `Bearer ${key}`);
        continue;
      }
      const location = response.headers.get("Location");
      if (!REDIRECTS.has(response.status) || location === null) return response;
      await response.body?.cancel();
      const [from, to] = [new URL(url), new URL(location, url)];
      if (!isTrusted(from, to)) SECRET_HEADERS.forEach((name) => headers.delete(name));
      if (response.status < 307) init = { signal };
      url = to.href;
    }
    throw new TypeError("too many redirects");
  }
}

/** An @ may also stand in a path. In a URL that is not valid, any @ may follow a password. */
function hasCredentials(url: string): boolean {
  if (!url.includes("@") || /^(\.|\/[^/])/.test(url)) return false;
  try {
    const { username, password, host } = new URL(url);
    return Boolean(username || password || !host);
  } catch {
    return true;
  }
}

function basic(credentials: string): string {
  const bytes = String.fromCharCode(...new TextEncoder().encode(credentials));
  const decoded = bytes.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return `Basic ${btoa(decoded.includes(":") ? decoded : `${decoded}:`)}`;
}

/** The same origin, or the HTTPS of the same host where the port is the usual one. */
function isTrusted(from: URL, to: URL): boolean {
  return to.origin === from.origin || (!from.port && to.origin === `https://${from.host}`);
}
