import { Connection, type Body, type Settings } from "./connection.js";
import { documentIn, rowsIn, sampleIn, tableIn, warningsIn } from "./decode.js";
import { NetworkError, ProblemError, problemIn, ServiceBusyError } from "./errors.js";
import { stringify } from "./json.js";
import type {
  Dtype,
  FitRequest,
  Fits,
  Row,
  Sample,
  SampleRequest,
  Schemas,
  Table,
} from "./types.js";

export interface CallOptions {
  /** Stops the request, its download or the wait for a retry. */
  signal?: AbortSignal;
}

// A caller would rather hear of a longer Retry-After than hang on it.
const LONGEST_WAIT_SECONDS = 30;
const ONLY_IN_A_TABLE = new Set<unknown>(["/format", "/return_state"]);

export class Variate {
  readonly #connection: Connection;
  readonly #settings: Settings;

  /** In a browser, `url` may be relative to the page. */
  constructor(url: string | URL = "http://127.0.0.1:8000", settings: Settings = {}) {
    this.#connection = new Connection(url, settings);
    this.#settings = settings;
  }

  /** Draws numbers, as one typed array. Giving `dtype` fixes the array's type. */
  async sample<D extends Dtype = Dtype>(
    request: SampleRequest & { dtype?: D | null },
    options?: CallOptions,
  ): Promise<Sample<D>> {
    try {
      const { body, headers } = await this.#send(
        "sample",
        json({ ...request, format: "raw" }),
        options,
      );
      const warnings = this.#warn(warningsIn(headers));
      return { ...sampleIn(body, headers, request), warnings } as Sample<D>;
    } catch (error) {
      // The server advises another format, which here is another method.
      if (error instanceof ProblemError && ONLY_IN_A_TABLE.has(error.errors[0]?.pointer)) {
        error.message += " In this client, call table() or rows() in place of sample().";
      }
      throw error;
    }
  }

  /** Draws anything, text and mixed columns included, as an array for each column. */
  async table(request: SampleRequest, options?: CallOptions): Promise<Table> {
    return tableIn(await this.#document("sample", json({ ...request, format: "json" }), options));
  }

  /**
   * Draws anything, as a plain object for each row, which `JSON.stringify` takes. An integer is a
   * number, or decimal text if it is past 2^53. `R` is the caller's word for the columns.
   */
  async rows<R extends object = Row>(request: SampleRequest, options?: CallOptions): Promise<R[]> {
    const body = json({ ...request, format: "json" });
    return rowsIn(await this.#document("sample", body, options)) as R[];
  }

  /** Moments, quantiles, exceedances and sensitivity of the draws, in place of the draws. */
  summary(request: Schemas["SummaryRequest"], options?: CallOptions): Promise<Schemas["Summary"]> {
    return this.#document("summary", json(request), options);
  }

  /** A distribution's support, moments, quantiles and density, from theory. */
  describe(
    request: Schemas["DescribeRequest"],
    options?: CallOptions,
  ): Promise<Schemas["Description"]> {
    return this.#document("describe", json(request), options);
  }

  /** Distributions fitted to numbers or to a CSV column, best first. `sample` takes any of them. */
  fit(request: FitRequest, options?: CallOptions): Promise<Fits> {
    if (!("csv" in request)) {
      // NaN is how a typed array says that a value is missing.
      const data = Array.from(request.data, (value) => (Number.isNaN(value) ? null : value));
      return this.#document("fit", json({ ...request, data }), options);
    }
    const { csv, column, decimal, candidates = [] } = request;
    const query = new URLSearchParams(Array.from(candidates, (name) => ["candidates", name]));
    if (column !== undefined) query.set("column", column);
    if (decimal) query.set("decimal", decimal);
    return this.#document(`fit?${query}`, { content: csv as BodyInit, type: "text/csv" }, options);
  }

  /** The catalogue: every distribution, with its parameters, methods and an example. */
  async distributions(options?: CallOptions): Promise<Schemas["Entry"][]> {
    const reply = await this.#document<Schemas["Catalogue"]>("distributions", undefined, options);
    return reply.distributions;
  }

  /** One distribution's entry in the catalogue, by its name or an alias. */
  distribution(name: string, options?: CallOptions): Promise<Schemas["Entry"]> {
    return this.#document(`distributions/${encodeURIComponent(name)}`, undefined, options);
  }

  /** The sources of uniforms. */
  async generators(options?: CallOptions): Promise<Schemas["Generators"]["generators"]> {
    return (await this.#document<Schemas["Generators"]>("generators", undefined, options))
      .generators;
  }

  async #document<T>(path: string, body?: Body, options?: CallOptions): Promise<T> {
    const reply = documentIn((await this.#send(path, body, options)).body);
    this.#warn((reply as { warnings?: string[] } | null)?.warnings ?? []);
    return reply as T;
  }

  #warn(warnings: string[]): string[] {
    const { onWarning = (text) => console.warn(`variate: ${text}`) } = this.#settings;
    warnings.forEach((text) => onWarning(text));
    return warnings;
  }

  async #send(path: string, request?: Body, { signal }: CallOptions = {}) {
    const { retries = 2 } = this.#settings;
    const url = `${this.#connection.url}/v1/${path}`;
    const headers = this.#connection.headers(request);

    for (let left = retries; ; left--) {
      let response, body;
      try {
        response = await this.#connection.fetch(url, headers, request, signal);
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

/** The service reads any body as JSON, and without a Content-Type a browser needs no preflight. */
function json(request: object): Body {
  return { content: stringify(request) };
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
