import { documentIn, sampleIn, tableIn } from "./decode.js";
import { NetworkError, ProblemError, problemIn, ServiceBusyError } from "./errors.js";
import { stringify } from "./json.js";
import type { Dtype, Sample, SampleRequest, Schemas, Table } from "./types.js";

export interface Settings {
  apiKey?: string;
  /** How many more times to ask a busy service, each after its `Retry-After`. The default is 2. */
  retries?: number;
  /** Sent with every request. */
  headers?: HeadersInit;
  /** In place of the global `fetch`. */
  fetch?: typeof fetch;
}

export interface CallOptions {
  /** Stops the request, its download or the wait for a retry. */
  signal?: AbortSignal;
}

// A caller would rather hear of a longer Retry-After than hang on it.
const LONGEST_WAIT_SECONDS = 30;
const ONLY_IN_A_TABLE = new Set<unknown>(["/format", "/return_state"]);

export class Variate {
  readonly #url: string;
  readonly #settings: Settings;

  /** In a browser, `url` may be relative to the page. */
  constructor(url: string | URL = "http://127.0.0.1:8000", settings: Settings = {}) {
    this.#url = String(url).replace(/\/+$/, "");
    this.#settings = settings;
  }

  /** Draws numbers, as one typed array. Giving `dtype` fixes the array's type. */
  async sample<D extends Dtype = Dtype>(
    request: SampleRequest & { dtype?: D | null },
    options?: CallOptions,
  ): Promise<Sample<D>> {
    try {
      const { body, headers } = await this.#send("sample", { ...request, format: "raw" }, options);
      return sampleIn(body, headers, request) as Sample<D>;
    } catch (error) {
      // The server advises another format, which here is another method.
      if (error instanceof ProblemError && ONLY_IN_A_TABLE.has(error.errors[0]?.pointer)) {
        error.message += " In this client, call table() in place of sample().";
      }
      throw error;
    }
  }

  /** Draws anything, text and mixed columns included, as an array for each column. */
  async table(request: SampleRequest, options?: CallOptions): Promise<Table> {
    return tableIn(await this.#document("sample", { ...request, format: "json" }, options));
  }

  /** Moments, quantiles and a histogram of the draws, in place of the draws. */
  summary(request: Schemas["SummaryRequest"], options?: CallOptions): Promise<Schemas["Summary"]> {
    return this.#document("summary", request, options);
  }

  /** A law's support, moments, quantiles and density, from theory. */
  describe(
    request: Schemas["DescribeRequest"],
    options?: CallOptions,
  ): Promise<Schemas["Description"]> {
    return this.#document("describe", request, options);
  }

  /** The catalogue: every law, with its parameters, methods and an example. */
  async distributions(options?: CallOptions): Promise<Schemas["Entry"][]> {
    const reply = await this.#document<Schemas["Catalogue"]>("distributions", null, options);
    return reply.distributions;
  }

  /** One law's entry in the catalogue, by its name or an alias. */
  distribution(name: string, options?: CallOptions): Promise<Schemas["Entry"]> {
    return this.#document(`distributions/${encodeURIComponent(name)}`, null, options);
  }

  /** The sources of uniforms. */
  async generators(options?: CallOptions): Promise<Schemas["Generators"]["generators"]> {
    return (await this.#document<Schemas["Generators"]>("generators", null, options)).generators;
  }

  async #document<T>(path: string, request: object | null, options?: CallOptions): Promise<T> {
    return documentIn((await this.#send(path, request, options)).body) as T;
  }

  async #send(path: string, request: object | null, { signal }: CallOptions = {}) {
    const { apiKey, retries = 2, fetch = globalThis.fetch } = this.#settings;
    const url = `${this.#url}/v1/${path}`;
    const headers = new Headers(this.#settings.headers);
    if (apiKey) headers.set("X-API-Key", apiKey);
    // The service reads any body as JSON, and without a Content-Type a browser needs no preflight.
    const post = request && { method: "POST", body: stringify(request) };

    for (let left = retries; ; left--) {
      let response, body;
      try {
        response = await fetch(url, { ...post, headers, signal });
        body = await response.arrayBuffer();
      } catch (cause) {
        signal?.throwIfAborted();
        throw new NetworkError(`No whole reply came from ${url}.`, { cause });
      }
      if (response.ok) return { body, headers: response.headers };
      const problem = problemIn(response, new TextDecoder().decode(body));
      const wait = problem.retryAfter ?? 1;
      if (!(problem instanceof ServiceBusyError && left > 0 && wait <= LONGEST_WAIT_SECONDS)) {
        throw problem;
      }
      await pause(wait, signal);
    }
  }
}

function pause(seconds: number, signal?: AbortSignal): Promise<void> {
  signal?.throwIfAborted();
  return new Promise((resolve, reject) => {
    const abort = () => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener("abort", abort);
      resolve();
    }, 1000 * seconds);
    signal?.addEventListener("abort", abort, { once: true });
  });
}
