"""The playground as a user sees it."""

import json
import re
from urllib.parse import urlencode

from playwright.sync_api import expect


def numbers_in(text):
    plain = text.replace(",", "").replace("\N{MINUS SIGN}", "-")
    return [float(found) for found in re.findall(r"-?\d[\d.]*(?:e-?\d+)?", plain)]


def check_chart(playground, what):
    assert not playground.errors(), what
    assert playground.page.locator("#chart :is(.bar, .point, .rise, .band)").count(), what
    assert "NaN" not in playground.chart() + playground.page.inner_text("#result"), what
    assert len(playground.texts("title")) == 2, what
    assert playground.texts("across"), what
    assert playground.texts("up"), what


class Playground:
    def __init__(self, page, url):
        self.page, self.url = page, url

    def open(self, distribution=None, **state):
        """Follows a link. `distribution` is a distribution, or its JSON."""
        if distribution:
            state["distribution"] = (
                distribution if isinstance(distribution, str) else json.dumps(distribution)
            )
        # A bare address opens the gallery.
        state = state or {"seed": 42}
        self.page.goto("about:blank")
        self.page.goto(f"{self.url}/#{urlencode(state)}")
        return self.settled()

    def settled(self):
        expect(self.page.locator("#result")).to_have_attribute("aria-busy", "false")
        return self

    def field(self, label):
        return self.page.get_by_label(label, exact=True)

    def fill(self, label, text):
        self.field(label).fill(text)
        self.settled()

    def paste(self, label, text):
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        self.field(label).press("Control+V")
        expect(self.field(label)).not_to_be_empty()
        self.settled()

    def example(self, title):
        self.page.goto("about:blank")
        self.page.goto(self.url)
        self.settled().page.get_by_role("link", name=title).click()
        expect(self.page.locator("#workbench")).to_be_visible()
        return self.settled()

    def model(self, text, **state):
        return self.open({"name": "model", "variables": text}, editor="model", **state)

    def advanced(self):
        self.page.get_by_text("Advanced", exact=True).click()
        return self

    def table(self, name):
        """Each row's texts, the heads first."""
        return self.page.locator(f"#{name} tr").evaluate_all(
            "all => all.map(row => [...row.cells].map(cell => cell.textContent))"
        )

    def choose(self, label, value):
        self.field(label).select_option(value)
        self.settled()

    def check(self, label):
        self.page.get_by_role("radio", name=label, exact=True).check()
        self.settled()

    def pick(self, query):
        self.field("Search examples and distributions").fill(query)
        self.page.keyboard.press("Enter")
        self.settled()

    def errors(self):
        """Each message on show, by the pointer of the place that holds it."""
        pairs = self.page.locator("[data-pointer] > .error:not(:empty)").evaluate_all(
            "all => all.map(one => [one.parentElement.dataset.pointer, one.textContent])"
        )
        return dict(pairs)

    def figures(self, kind):
        """The mean, sd, P10, P50 and P90 of the "sample" or the "theory", each or None."""
        texts = self.page.locator(f"#figures .{kind}").all_inner_texts()
        words = [text.split()[-1].replace(",", "").replace("\N{MINUS SIGN}", "-") for text in texts]
        return [None if word == "none" else float(word) for word in words]

    def marks(self, kind, *attributes):
        return self.page.locator(f"#chart .{kind}").evaluate_all(
            "(all, names) => all.map(one => names.map(name => Number(one.getAttribute(name))))",
            attributes,
        )

    def texts(self, kind):
        return self.page.locator(f"#chart .{kind}").all_text_contents()

    def chart(self):
        return self.page.locator("#chart").inner_html()

    def copied(self, button):
        self.page.evaluate("navigator.clipboard.writeText('')")
        self.page.locator(f"#{button}").click()
        return self.page.evaluate("navigator.clipboard.readText()")

    def request(self):
        """The body in the curl command on show."""
        return json.loads(self.page.locator("#snippet").inner_text().partition("-d '")[2][:-1])
