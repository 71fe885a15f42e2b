"""Fitting pasted and dropped data, and carrying on with a fit."""

import numpy as np
import pytest
from playwright.sync_api import expect

from tests.system.clients.playground import numbers_in

WAITS = np.random.default_rng(1).lognormal(2, 0.7, 2000).round(3)
COUNTS = np.random.default_rng(2).poisson(3, 2000)
DROP = """([bytes, name]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""


def test_a_pasted_column_is_fitted_and_a_fit_can_be_drawn(playground, page):
    playground.open(editor="data").paste("Your data", "\n".join(["wait", "NA", *map(str, WAITS)]))
    expect(page.locator("#fit-detail")).to_contain_text("2,000 values, and 1 missing")
    _, best, *others = playground.table("fits")
    mu, sigma = np.log(WAITS).mean(), np.log(WAITS).std()
    assert best[0] == "lognormal"
    assert numbers_in(best[1]) == pytest.approx([mu, sigma], rel=1e-3)
    gaps = [float(row[2]) for row in (best, *others)]
    assert gaps == sorted(gaps)

    bars = [
        bar.evaluate("one => ['x', 'y', 'width', 'height'].map(name => +one.getAttribute(name))")
        for bar in page.locator("#fit-chart .bar").all()
    ]
    x, top, width, height = np.array(bars).T
    points = page.locator("#fit-chart .curve").get_attribute("points").split()
    line = np.array([point.split(",") for point in points], float).T
    assert np.abs(np.interp(x + width / 2, *line) - top).sum() < 0.2 * height.sum()

    page.get_by_role("button", name=others[0][0], exact=True).click()
    expect(page.locator("#fit-card .legend .curve")).to_have_text(others[0][0])
    page.get_by_role("button", name="Draw from lognormal").click()
    assert playground.settled().figures("theory")[3] == pytest.approx(np.exp(mu), rel=1e-3)


def test_a_file_dropped_on_the_gallery_is_read_as_it_was_saved(playground, page):
    rows = (f"{count};{wait}".replace(".", ",") for count, wait in zip(COUNTS, WAITS, strict=True))
    saved = "\r\n".join(["défauts par lot;durée", *rows]).encode("cp1252")
    page.goto(playground.url)
    playground.settled().page.evaluate(DROP, [list(saved), "atelier.csv"])
    assert playground.settled().table("fits")[1][0] == "lognormal"
    playground.choose("Column to fit", "défauts par lot")
    page.get_by_role("button", name="Start a model with poisson").click()
    assert playground.settled().texts("title")[0] == "défauts par lot"
    assert playground.figures("theory")[0] == pytest.approx(COUNTS.mean(), rel=1e-3)


def test_data_that_cannot_be_fitted_say_why(playground):
    playground.open(editor="data").fill("Your data", "red\ngreen\nblue")
    assert playground.errors()
    playground.fill("Your data", "")
    assert not playground.errors()


def test_an_ambiguous_decimal_mark_can_be_chosen(playground):
    playground.open(editor="data").fill("Your data", "1,250\n2,500\n3,750\n4,100")
    assert "decimal" in " ".join(playground.errors().values())
    playground.choose("Decimal mark", "comma")
    means = {row[0]: numbers_in(row[1])[0] for row in playground.table("fits")[1:]}
    assert means["normal"] == 2.9
