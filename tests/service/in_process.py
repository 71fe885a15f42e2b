"""Requests to an ASGI application in this process."""

import asyncio

import httpx


def request(app, method, url, **options):
    async def send():
        async with httpx.AsyncClient(transport=httpx.ASGITransport(app)) as client:
            return await client.request(method, "http://test" + url, **options)

    return asyncio.run(send())


def get(app, url, **options):
    return request(app, "GET", url, **options)
