export { Variate, type CallOptions } from "./client.js";
export type { Settings } from "./connection.js";
export {
  InvalidRequestError,
  NetworkError,
  NotFoundError,
  ProblemError,
  ServerError,
  ServiceBusyError,
  UnauthorizedError,
  UnexpectedReplyError,
  VariateError,
  type FieldError,
} from "./errors.js";
export type * from "./types.js";
