export { Variate, type CallOptions, type Settings } from "./client.js";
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
