import assert from "node:assert/strict";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { inspect } from "node:util";
import { test, type TestContext } from "node:test";
import * as client from "variate-client";
import { apiKey, connect, url } from "./service.js";

const request = { distribution: "normal", n: 10 } as const;

/** A client whose first replies are these, as from a gateway; the rest are the service's. */
const after = (...replies: Response[]) =>
  connect({ fetch: async (...call) => replies.shift() ?? fetch(...call) });
const busy = (wait: string) => new Response("", { status: 503, headers: { "Retry-After": wait } });

test("a refusal has the server's message and the field's pointer", async () => {
  const distribution = { name: "gamma", shape: -1 } as const;
  const error: unknown = await connect()
    .sample({ distribution })
    .catch((thrown) => thrown);
  assert.ok(error instanceof client.InvalidRequestError && error instanceof client.VariateError);
  assert.match(error.message, /shape must be greater than 0, got -1/);
  assert.deepEqual([error.status, error.errors[0]?.pointer], [422, "/distribution/shape"]);
  assert.ok(error.requestId);
});

test("each status has its type", async () => {
  await assert.rejects(connect({ apiKey: "wrong" }).sample(request), client.UnauthorizedError);
  await assert.rejects(connect().distribution("gama"), client.NotFoundError);
  const gateway = after(new Response("<html>", { status: 502 }));
  await assert.rejects(gateway.sample(request), { name: "ServerError", message: /502/ });
});

test("a busy service is asked again after Retry-After, twice at most", async () => {
  const started = performance.now();
  assert.equal((await after(busy("1"), busy("0")).sample(request)).values.length, 10);
  assert.ok(performance.now() - started > 990);
  const always = after(busy("0"), busy("0"), busy("0"));
  await assert.rejects(always.sample(request), client.ServiceBusyError);
  await assert.rejects(after(busy("31")).sample(request), { retryAfter: 31 });
});

test("a signal stops the wait for a retry", async () => {
  const signal = AbortSignal.timeout(20);
  await assert.rejects(after(busy("30")).sample(request, { signal }), { name: "TimeoutError" });
});

test("a signal stops a download", async () => {
  const stop = new AbortController();
  const variate = connect({
    fetch: (...call) => fetch(...call).finally(() => setTimeout(() => stop.abort())),
  });
  const download = variate.sample({ ...request, n: 1e8 }, { signal: stop.signal });
  await assert.rejects(download, { name: "AbortError" });
});

test("a short reply, or none, is a network error", async () => {
  const short: typeof fetch = async (...call) => {
    const reply = await fetch(...call);
    return new Response((await reply.arrayBuffer()).slice(8), reply);
  };
  await assert.rejects(connect({ fetch: short }).sample(request), client.NetworkError);
  const none = () => Promise.reject(new TypeError("fetch failed"));
  await assert.rejects(connect({ fetch: none }).sample(request), client.NetworkError);
});

test("a reply from something else is not taken for values", async () => {
  await assert.rejects(after(new Response("<html>")).sample(request), client.UnexpectedReplyError);
  await assert.rejects(after(new Response("<html>")).table(request), client.UnexpectedReplyError);
});

/** The address of a server that lives as long as the test. */
async function serve(context: TestContext, listener: RequestListener): Promise<string> {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  context.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

test("the key follows a redirect within its origin, and no further", async (context) => {
  const seen: unknown[] = [];
  const gateway = await serve(context, ({ url: path = "", headers, method }, reply) => {
    seen.push([method, headers["x-api-key"]]);
    const location = path.startsWith("/old") ? path.slice("/old".length) : url + path;
    reply.writeHead(307, { location }).end();
  });
  for (const settings of [{ apiKey }, { headers: { "x-api-key": apiKey ?? "" } }]) {
    const draw = new client.Variate(`${gateway}/old`, settings).sample(request);
    await assert.rejects(draw, { name: "UnauthorizedError", message: /Send an API key/ });
  }
  assert.deepEqual(seen, Array(4).fill(["POST", apiKey]));
});

test("a loop of redirects ends", async (context) => {
  const loop = await serve(context, (_, reply) => reply.writeHead(308, { location: "/" }).end());
  await assert.rejects(new client.Variate(loop, { apiKey }).sample(request), client.NetworkError);
});

test("a URL's password is sent as Basic, and no secret is in an error", async (context) => {
  let authorization;
  const gateway = await serve(context, (incoming) => {
    ({ authorization } = incoming.headers);
    incoming.socket.destroy();
  });
  for (const variate of [
    new client.Variate(gateway.replace("//", "//me:secret%40@")),
    new client.Variate("http://me:secret@127.0.0.1:port"),
    new client.Variate("me:secret@127.0.0.1"),
    new client.Variate(gateway, { apiKey: "secret\nkey" }),
  ]) {
    const error: unknown = await variate.sample(request).catch((thrown) => thrown);
    assert.ok(error instanceof Error);
    assert.doesNotMatch(inspect(error, { depth: 9 }), /secret/);
  }
  assert.equal(authorization, `Basic ${btoa("me:secret@")}`);
});
