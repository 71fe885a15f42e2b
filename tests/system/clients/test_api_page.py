"""/docs in a browser. benchmarks/api_page.py times it."""

from playwright.sync_api import expect

import variate


def test_a_drawing_route_opens_and_its_example_runs(page, server):
    page.goto(f"{server.url}/docs")
    expect(page.locator(".opblock-tag a")).to_have_text(
        ["draws", "analysis", "catalogue", "operations"]
    )
    link = page.get_by_role("link", name="playground")
    assert link.evaluate("link => link.href") == f"{server.url}/"
    first = variate.sample({"name": "gamma", "shape": 2}, seed=42)[0]
    for operation, value in (("sample", 3 * first), ("sampleByName", first)):
        route = page.locator(f"#operations-draws-{operation}")
        route.locator(".opblock-summary-control").click()
        route.get_by_role("button", name="Try it out").click()
        route.get_by_role("button", name="Execute").click()
        expect(route.locator(".live-responses-table")).to_contain_text(f"{value:.12f}"[:-3])
