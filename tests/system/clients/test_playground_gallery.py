"""The first screen, the examples, and narrow screens."""

import pytest
from playwright.sync_api import expect

from tests.system.clients.playground import check_chart

PHONE = {"width": 340, "height": 700}


def test_every_example_draws_and_fits_a_phone(playground, page):
    page.set_viewport_size(PHONE)
    page.goto(playground.url)
    titles = playground.settled().page.locator(".job strong").all_inner_texts()
    assert len(titles) >= 12
    for title in titles:
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
        page.get_by_role("link", name=title).click()
        expect(page.locator("#gallery")).to_be_hidden()
        check_chart(playground.settled(), title)
        assert not page.inner_text("#warnings"), title
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], title
        page.go_back()
        expect(page.locator("#gallery")).to_be_visible()


def test_the_option_has_the_price_of_black_and_scholes(playground):
    # Four standard errors of 100,000 payoffs whose sd is 14.7.
    assert playground.example("A call option").figures("sample")[0] == pytest.approx(
        10.4506, abs=0.19
    )


def test_search_finds_examples_and_distributions_from_the_gallery(playground, page):
    page.goto(playground.url)
    playground.settled().pick("birthday")
    expect(page.locator("#result-heading")).to_have_text("matches")
    page.get_by_role("link", name="Examples").click()
    expect(page.locator("#gallery")).to_be_visible()
    playground.pick("poisson")
    expect(page.locator("#result-heading")).to_have_text("poisson")


def test_method_generator_and_design_are_folded_away_unless_they_are_set(playground):
    labels = ("Method", "Generator", "Design")
    playground.open()
    assert not any(playground.field(label).is_visible() for label in labels)
    playground.open(design="sobol")
    assert all(playground.field(label).is_visible() for label in labels)


def test_on_a_phone_the_plot_stays_in_sight_while_a_control_moves(playground, page):
    page.set_viewport_size(PHONE)
    playground.open()
    for label in ("Slide scale", "Seed"):
        before = playground.chart()
        playground.field(label).click()
        page.keyboard.press("ArrowRight" if label.startswith("Slide") else "7")
        assert playground.settled().chart() != before
        expect(page.locator("#chart")).to_be_in_viewport(ratio=1)
        chart, control = (
            one.bounding_box() for one in (page.locator("#chart"), playground.field(label))
        )
        assert chart["y"] + chart["height"] <= control["y"]
    assert page.evaluate("scrollY") > 200
