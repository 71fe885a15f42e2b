"""The line between the client and a real server: it records requests, and fails on cue."""

import json

import httpx

KEY = "open-sesame"
MAX_VALUES = 5000
MAX_REPLAY = 6000


class Wire(httpx.AsyncHTTPTransport):
    """`faults` holds one for each coming request: None, an error, a reply, or a `Cut`."""

    def __init__(self):
        super().__init__()
        self.faults = []
        self.bodies = []
        self.urls = []

    async def handle_async_request(self, request):
        is_json = request.headers.get("content-type") != "text/csv"
        self.bodies.append(json.loads(await request.aread() or "null") if is_json else None)
        self.urls.append(str(request.url))
        fault = self.faults.pop(0) if self.faults else None
        if isinstance(fault, Exception):
            raise fault
        if isinstance(fault, httpx.Response):
            return fault
        response = await super().handle_async_request(request)
        if fault:
            fault.body = await response.aread()
            return httpx.Response(response.status_code, headers=response.headers, stream=fault)
        return response

    def slices(self):
        """The offset and n of each request that asked for values."""
        return [(body.get("offset"), body["n"]) for body in self.bodies if body["n"]]


class Cut(httpx.AsyncByteStream):
    """The real reply without its last `missing` bytes, seven at a time."""

    def __init__(self, missing, *, quietly=False):
        self.missing, self.quietly, self.body = missing, quietly, b""

    async def __aiter__(self):
        kept = self.body[: -self.missing]
        for start in range(0, len(kept), 7):
            yield kept[start : start + 7]
        if not self.quietly:
            raise httpx.RemoteProtocolError("the peer closed the connection")
