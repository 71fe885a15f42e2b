"""How long /docs takes to open each route, in a headless Chromium."""

import shutil
import time

from playwright.sync_api import sync_playwright

from benchmarks.timing import machine, print_table
from tests.service.process import Server

OPERATIONS = ("draws-sample", "draws-sampleByName", "analysis-summary", "analysis-describe")


def seconds_to_open(page, url, operation):
    page.goto(f"{url}/docs")
    route = page.locator(f"#operations-{operation}")
    route.wait_for()
    started = time.perf_counter()
    route.locator(".opblock-summary-control").dispatch_event("click")
    route.locator(".responses-table").wait_for(state="attached")
    return time.perf_counter() - started


def main():
    with Server() as server, sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        rows = ((name, seconds_to_open(page, server.url, name)) for name in OPERATIONS)
        print_table(f"Opening a route in /docs. {machine()}", ["route", "seconds"], rows)


if __name__ == "__main__":
    main()
