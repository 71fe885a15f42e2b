// The Python suite starts the service, and names it in the environment.
import { Variate, type Settings } from "variate-client";

export const url = process.env.SERVICE_URL ?? "";
export const apiKey = process.env.SERVICE_KEY;

export const connect = (settings?: Settings) => new Variate(url, { apiKey, ...settings });

/** The service's own JSON reply, fetched and read without the client. */
export async function replyText(body: string): Promise<string> {
  const headers = { "X-API-Key": apiKey ?? "" };
  return (await fetch(`${url}/v1/sample`, { method: "POST", headers, body })).text();
}
