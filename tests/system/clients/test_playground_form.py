"""Choosing a distribution and editing it."""

import json

import pytest
from playwright.sync_api import expect

from tests.clients.wire import KEY
from tests.system.clients.playground import Playground

MARKUP = '<img src=x onerror="document.title=1"><b>bold</b>'


def test_a_distribution_is_found_and_edited_by_keyboard_alone(playground, page):
    playground.open()
    for _ in range(5):
        page.keyboard.press("Tab")
    expect(playground.field("Search examples and distributions")).to_be_focused()
    page.keyboard.type("Gaussian")
    expect(page.get_by_role("listbox").get_by_role("option").first).to_contain_text("normal")
    for key in ("ArrowDown", "ArrowUp", "Enter", "Tab", "Tab", "7", "Tab", "ArrowRight"):
        page.keyboard.press(key)
    playground.settled()
    assert playground.request()["distribution"]["name"] == "normal"
    assert playground.figures("theory")[0] == float(playground.field("mean").input_value()) > 7


def test_a_search_with_no_match_says_so_and_changes_nothing(playground, page):
    playground.open().pick(MARKUP)
    expect(page.get_by_role("listbox")).to_contain_text(f"Nothing matches “{MARKUP}”")
    page.keyboard.press("Escape")
    expect(playground.field("Search examples and distributions")).to_have_value("gamma")


def test_the_form_has_the_schemas_help(playground, server):
    schema = server.client.get("/v1/distributions/gamma").json()["parameters"]["shape"]
    expect(playground.open().field("shape")).to_have_accessible_description(schema["description"])


@pytest.mark.parametrize("names", ["shape, rate", "mean, sd", "quantiles"])
def test_another_parameter_set_starts_from_the_same_distribution(playground, names):
    before = playground.open().figures("theory")
    playground.check(names)
    assert list(playground.request()["distribution"]) == ["name", *names.split(", ")]
    assert playground.figures("theory") == pytest.approx(before, rel=1e-3)


def test_the_form_and_the_json_editor_hold_the_same_distribution(playground):
    playground.open().check("JSON")
    distribution = {"name": "Gaussian", "mu": 2, "sigma": 5, "method": "inversion"}
    playground.fill("The distribution, as the API takes it", json.dumps(distribution))
    playground.check("Form")
    playground.fill("mean", "3")
    expected = {"name": "normal", "mean": 3, "sd": 5, "method": "inversion"}
    assert playground.request()["distribution"] == expected


def test_json_that_the_form_cannot_hold_stays_in_the_editor(playground, page):
    playground.open({"name": "gamma", "shap": 2})
    assert "did you mean 'shape'" in playground.errors()["/distribution"]
    page.get_by_role("radio", name="Form").click()
    expect(page.get_by_role("radio", name="JSON")).to_be_checked()
    playground.fill("The distribution, as the API takes it", '{"name": "gamma",')
    assert "not valid JSON" in playground.errors()["/distribution"]


def test_a_column_pasted_from_a_spreadsheet_is_a_list(playground):
    playground.open().pick("empirical")
    playground.fill("data", "1.5\n2\n40\n")
    assert playground.request()["distribution"]["data"] == [1.5, 2, 40]


@pytest.mark.parametrize(
    ("label", "text", "pointer", "message"),
    [
        ("shape", "-1", "/distribution/shape", "greater than 0, got -1"),
        ("shape", "", "/distribution/shape", "shape is required"),
        ("scale", "1,5", "/distribution/scale", "has a comma"),
        ("scale", "1e999", "/distribution/scale", "finite"),
        ("scale", "[1,", "/distribution/scale", "not valid JSON"),
        ("scale", MARKUP, "/distribution/scale", "<img src=x"),
        ("Draws (n)", "1e12", "/n", "at most"),
        ("Draws (n)", "0", "/n", "at least 1"),
        ("Seed", "9" * 30, "/seed", "at most"),
    ],
)
def test_an_error_is_beside_its_field_until_it_is_mended(playground, label, text, pointer, message):
    good = playground.open().field(label).input_value()
    playground.fill(label, text)
    assert message in playground.errors()[pointer]
    expect(playground.field(label)).to_have_attribute("aria-invalid", "true")
    playground.fill(label, good)
    assert not playground.errors()


def test_a_users_text_is_never_markup(playground, page):
    kind = {"name": "categorical", "values": [MARKUP, "b"], "weights": [1, 1]}
    distribution = {"name": "joint", "columns": {MARKUP: kind, "x": "normal"}}
    for state in ({}, {"plot": "histogram"}, {"generator": MARKUP, "format": MARKUP}):
        playground.open(distribution, seed=MARKUP, **state)
        assert (
            "<img src=x"
            in page.locator("#result, #sampling-card").all_inner_texts()["generator" not in state]
        )
        assert page.locator("main img, main b").count() == 0


def test_the_policy_forbids_markup_from_text_and_inline_scripts(browser, server):
    with browser.new_page() as page:
        policy = page.goto(server.url).headers["content-security-policy"]
        assert "default-src 'none'" in policy
        assert "unsafe" not in policy
        attempt = "() => { try { document.body.innerHTML = 'x' } catch (e) { return e.name } }"
        assert page.evaluate(attempt) == "TypeError"


def test_the_key_is_asked_for_under_a_root_path(page, guarded_url):
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    playground = Playground(page, guarded_url)
    page.goto(f"{guarded_url}/#seed=42")
    for key in ("wrong", KEY):
        playground.field("API key").fill(key)
        page.keyboard.press("Enter")
        if key != KEY:
            expect(page.get_by_role("dialog")).to_contain_text("The API key is not valid.")
    assert playground.settled().figures("theory")[0] == 6
    page.reload()
    assert playground.settled().figures("theory")[0] == 6
    assert KEY not in page.url + page.content()
    assert all(url.startswith(guarded_url) for url in requested)


def test_a_lost_connection_is_reported_and_the_next_change_recovers(playground, page):
    playground.open()
    page.context.set_offline(True)
    playground.fill("shape", "3")
    assert "did not answer" in playground.errors()[""]
    page.context.set_offline(False)
    playground.fill("shape", "4")
    assert playground.figures("theory")[0] == 12


def test_the_theme_follows_the_system_until_it_is_chosen(playground, page):
    def brightness():
        colour = page.evaluate("getComputedStyle(document.body).backgroundColor")
        return int(colour.removeprefix("rgb(").partition(",")[0])

    page.emulate_media(color_scheme="dark")
    playground.open()
    assert brightness() < 50
    playground.field("Dark theme").click()
    playground.open()
    assert brightness() > 200
