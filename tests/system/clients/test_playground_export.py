"""Links, copied code and downloads."""

import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

import variate
from tests.clients.wire import KEY
from tests.system.clients.commands import python, run
from tests.system.clients.playground import Playground
from variate_service.formats import FORMATS

# Text that each language's quoting must survive, and names that JavaScript would reorder.
AWKWARD = 'it\'s "$(id)" `id` ${x} \\ \\n é 🎲 \n true'
TABLE = {
    "name": "joint",
    "columns": {
        "2030": {"name": "categorical", "values": [AWKWARD, "/"], "weights": [5, 1]},
        "2020": {"name": "integer", "min": 2**62 + 1, "max": 2**62 + 1025},
    },
}
SEED = 2**64 - 1
SUFFIXES = {"arrow_file": "feather"}


def run_curl(code):
    return json.loads(run("sh", "-c", code, VARIATE_KEY=KEY))["values"]


def run_python(code):
    more = "\nimport json; print(json.dumps(values.tolist()))"
    return json.loads(python(code + more, VARIATE_KEY=KEY).splitlines()[-1])


def run_javascript(code):
    more = "\nconsole.log(JSON.stringify(reply.values))"
    printed = run("node", "--input-type=module", "-e", code + more, VARIATE_KEY=KEY)
    return json.loads(printed.splitlines()[-1])


@pytest.mark.parametrize("keyed", [False, True])
def test_the_copied_code_gives_the_draws_on_show(playground, page, guarded_url, keyed):
    if keyed:
        playground = Playground(page, guarded_url)
        page.goto(guarded_url)
        playground.field("API key").fill(KEY)
        page.keyboard.press("Enter")
        playground.settled()
    playground.open(TABLE, n="1e1", seed=SEED, design="latin_hypercube")
    rows = variate.sample(TABLE, 10, seed=SEED, design="latin_hypercube").tolist()
    for language, runner, number in [
        ("curl", run_curl, int),
        ("Python", run_python, int),
        ("JavaScript", run_javascript, float),
    ]:
        playground.check(language)
        code = playground.copied("copy")
        assert KEY not in code
        assert [(text, number(x)) for text, x in runner(code)] == [(t, number(x)) for t, x in rows]


def test_copying_works_without_the_clipboard_api(playground, page):
    playground.open()
    page.evaluate("navigator.clipboard.writeText('')")
    page.evaluate("() => { navigator.clipboard.writeText = () => Promise.reject() }")
    page.get_by_role("button", name="Copy code").click()
    expect(page.locator("#copy")).to_have_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()").startswith("curl ")


def test_every_format_downloads_the_draws_on_show(playground, page, server):
    request = playground.open(n=20, generator="pcg64").request()
    for name in FORMATS:
        playground.choose("Format", name)
        with page.expect_download() as started:
            page.get_by_role("button", name="Download").click()
        assert started.value.suggested_filename == f"gamma-42.{SUFFIXES.get(name, name)}"
        expected = server.client.post("/v1/sample", json=request | {"format": name})
        assert Path(started.value.path()).read_bytes() == expected.content


def test_a_format_that_cannot_hold_the_draws_says_why(playground, page):
    playground.open(TABLE, format="raw")
    page.get_by_role("button", name="Download").click()
    expect(playground.field("Format")).to_have_accessible_description(
        re.compile("format raw cannot hold text")
    )


def test_the_address_reproduces_the_picture(playground, page):
    playground.open().advanced().pick("weibull")
    playground.fill("shape", "[1, 2, 3]")
    playground.choose("Method", "inversion")
    playground.choose("Generator", "mt19937")
    playground.fill("Draws (n)", "500")
    playground.field("New seed").click()
    playground.check("Histogram")
    page.locator("#x").select_option("value_2")
    playground.check("Python")
    assert not playground.errors()
    chart, text, link = playground.chart(), page.inner_text("main"), playground.copied("copy-link")
    expect(page).to_have_url(link)
    page.goto("about:blank")
    page.goto(link)
    assert playground.settled().chart() == chart
    assert page.inner_text("main") == text


def test_back_returns_to_the_last_distribution_as_it_was_left(playground, page):
    playground.open().fill("shape", "7")
    playground.pick("poisson")
    page.go_back()
    expect(playground.field("shape")).to_have_value("7")
    assert playground.settled().figures("theory")[0] == 21


@pytest.mark.parametrize(
    "text", ["{", "null", "[]", '{"name": 5}', '{"name": "normal", "method": 1}']
)
def test_a_damaged_link_shows_an_error_and_leaves_the_page_working(playground, text):
    playground.open(text, x="__proto__", language="constructor", editor="?")
    assert playground.errors()["/distribution"]
    playground.pick("uniform")
    assert not playground.errors()


@pytest.mark.parametrize(
    "distribution",
    [
        TABLE,
        "gamma(shape=2) + max(1, 2)",
        {"name": "normal", "mean": [0, 1e21], "method": "inversion"},
        {"name": "scipy.binom", "n": 5, "p": 0.5},
        {"name": "formula", "expression": "[normal(0, 1), 2]"},
        {"name": "model", "variables": 'x = normal(0, 1) + 5% # & é\ny = ["a,b", "c"][x > 0]\n'},
    ],
    ids=["table", "bare formula", "lists", "named n", "vector", "model"],
)
def test_the_copied_url_gives_the_draws_on_show(playground, server, distribution):
    playground.open(json.dumps(distribution), n=5, seed="a+b, c", design="latin_hypercube")
    fields = {"n": 5, "seed": "a+b, c", "design": "latin_hypercube", "format": "csv"}
    expected = server.client.post("/v1/sample", json={"distribution": distribution, **fields})
    url = playground.copied("copy-url")
    assert re.fullmatch(r"[\w:/.%?&=~-]+", url)
    assert server.client.get(url).text == expected.raise_for_status().text


def test_a_models_copied_code_runs(playground):
    lines = f'# {AWKWARD.replace(chr(10), "")} """\nx = normal(0, 1)\ny = 2 * x\n'
    playground.model(lines, n=3, seed=1)
    rows = variate.sample({"name": "model", "variables": lines}, 3, seed=1)
    playground.check("Python")
    assert run_python(playground.copied("copy")) == [list(row) for row in rows.tolist()]
    playground.check("read_csv")
    printed = python(playground.copied("copy") + "\nprint(table['y'].tolist())").splitlines()[-1]
    assert json.loads(printed) == pytest.approx(rows["y"].tolist())


@pytest.mark.parametrize(
    ("state", "titles", "mark"),
    [
        ({}, ["value_0", "value_1"], "point"),
        ({"x": 2, "y": 0}, ["value_2", "value_0"], "point"),
        ({"plot": "histogram"}, ["value_0", "Density"], "bar"),
        ({"plot": "histogram", "x": 2, "editor": "json"}, ["value_2", "Density"], "bar"),
    ],
)
def test_a_link_of_the_first_release_opens_the_plot_that_it_did(playground, state, titles, mark):
    playground.open({"name": "normal", "mean": [0, 1, 2]}, n=100, seed=1, **state)
    assert playground.texts("title") == titles
    assert playground.marks(mark)
