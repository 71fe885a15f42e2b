import functools
import http.server
import shutil
import threading

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.clients.wire import KEY
from tests.service.process import PATIENCE, ROOT, Server
from tests.system.clients.commands import TYPESCRIPT, run
from tests.system.clients.playground import Playground

expect.set_options(timeout=1000 * PATIENCE)


@pytest.fixture(scope="package")
def typescript():
    """The folder of the TypeScript client, freshly built."""
    run("make", "typescript", cwd=ROOT)
    return TYPESCRIPT


@pytest.fixture(scope="package")
def other_origin():
    """A web site that serves the TypeScript client's folder."""
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=TYPESCRIPT)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as site:
        threading.Thread(target=site.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{site.server_port}"
        site.shutdown()


@pytest.fixture(scope="package")
def server():
    with Server() as running:
        yield running


@pytest.fixture(scope="package")
def guarded_url(other_origin):
    """A service that needs a key, lives under a root path, and allows the other origin."""
    with Server(api_keys=KEY, root_path="/tools/random", cors_origins=other_origin) as running:
        yield f"{running.url}/tools/random"


# Playwright keeps an event loop running on this thread, so it ends with each module that uses it.
@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("google-chrome")
    assert path, "These tests need chromium or google-chrome on PATH."
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])
        yield chromium
        chromium.close()


@pytest.fixture
def page(browser):
    """Any uncaught error, or breach of the content security policy, fails the test."""
    faults = []
    with browser.new_context(permissions=["clipboard-read", "clipboard-write"]) as context:
        opened = context.new_page()
        opened.set_default_timeout(1000 * PATIENCE)
        opened.on("pageerror", faults.append)
        # The browser logs every refused request too, and tests make those on purpose.
        opened.on(
            "console",
            lambda line: (
                line.type == "error"
                and not line.text.startswith("Failed to load resource")
                and faults.append(line.text)
            ),
        )
        yield opened
    assert not faults


@pytest.fixture
def playground(page, server):
    return Playground(page, server.url)
