import type { Schemas } from "./types.js";

/** The base of every error that the client throws. An abort throws its signal's own reason. */
export class VariateError extends Error {
  override name = "VariateError";
}

/** No whole reply came. In a browser, a server that does not allow the page's origin looks so too. */
export class NetworkError extends VariateError {
  override name = "NetworkError";
}

/** A reply that the Variate service would not send: the URL may lead to something else. */
export class UnexpectedReplyError extends VariateError {
  override name = "UnexpectedReplyError";
}

export type FieldError = NonNullable<Schemas["ProblemDetails"]["errors"]>[number];

/** An error reply, with the server's message. */
export class ProblemError extends VariateError {
  override name = "ProblemError";
  readonly status: number;
  /** The fields at fault, each by its JSON pointer into the request. */
  readonly errors: FieldError[];
  /** Finds the request in the server's log. */
  readonly requestId: string | undefined;
  /** The seconds to wait before trying again, if the server said. */
  readonly retryAfter: number | undefined;

  constructor(response: Response, problem: Partial<Schemas["ProblemDetails"]>) {
    super(problem.detail ?? `The server answered ${response.status} ${response.statusText}`.trim());
    this.status = response.status;
    this.errors = problem.errors ?? [];
    this.requestId = response.headers.get("x-request-id") ?? undefined;
    this.retryAfter = seconds(response.headers.get("retry-after") ?? "");
  }
}

/** The request is invalid, or past one of the server's limits. */
export class InvalidRequestError extends ProblemError {
  override name = "InvalidRequestError";
}

/** The API key is missing or wrong. */
export class UnauthorizedError extends ProblemError {
  override name = "UnauthorizedError";
}

/** There is no such distribution or route. */
export class NotFoundError extends ProblemError {
  override name = "NotFoundError";
}

/** The service was still too busy at the last try. */
export class ServiceBusyError extends ProblemError {
  override name = "ServiceBusyError";
}

/** The service, or a gateway in front of it, failed. */
export class ServerError extends ProblemError {
  override name = "ServerError";
}

const KINDS: [typeof ProblemError, number[]][] = [
  [InvalidRequestError, [400, 413, 415, 422, 431]],
  [UnauthorizedError, [401, 403]],
  [NotFoundError, [404]],
  [ServiceBusyError, [429, 503]],
];

/** The error for a reply. A gateway's body may not be JSON. */
export function problemIn(response: Response, body: string): ProblemError {
  const known = KINDS.find(([, statuses]) => statuses.includes(response.status));
  const Kind = known?.[0] ?? (response.status >= 500 ? ServerError : ProblemError);
  try {
    return new Kind(response, JSON.parse(body));
  } catch {
    return new Kind(response, {});
  }
}

function seconds(retryAfter: string): number | undefined {
  if (/^\d+$/.test(retryAfter)) return Number(retryAfter);
  const date = Date.parse(retryAfter);
  return Number.isNaN(date) ? undefined : Math.max(0, (date - Date.now()) / 1000);
}
