"""The worked examples of docs/guides/modelling.md, read from the page."""

import functools
import io
import json
import re
from pathlib import Path

import numpy as np
import pytest
from scipy import stats

PAGE = (Path(__file__).parents[2] / "docs/guides/modelling.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"`POST (\S+)`\n\n```json\n(.*?)```\n\n```text\n(.*?)```", PAGE, re.S)
DECIMAL = re.compile(r"-?\d+\.(\d+)")


def rounded_as(shown, text):
    places = iter(len(digits) for digits in DECIMAL.findall(shown))
    return DECIMAL.sub(lambda number: f"{float(number[0]):.{next(places)}f}", text)


def test_every_request_on_the_page_is_run():
    assert len(EXAMPLES) == PAGE.count("```json") > 0


@pytest.mark.parametrize(("path", "body", "shown"), EXAMPLES, ids=range(len(EXAMPLES)))
def test_the_reply_is_the_one_shown(client, path, body, shown):
    reply = client.post(path, content=body)
    assert reply.status_code == 200, reply.text
    lines = reply.text.splitlines()
    if "format" not in json.loads(body):
        fields = [line.partition(": ")[0] for line in shown.splitlines()]
        found = (functools.reduce(dict.get, field.split("/"), reply.json()) for field in fields)
        lines = [f"{field}: {json.dumps(x)}" for field, x in zip(fields, found, strict=True)]
    assert rounded_as(shown, "\n".join(lines[: shown.count("\n")])) == shown.strip()


def test_the_opening_model_is_what_the_page_says(client):
    path, body, _ = EXAMPLES[0]
    rows = np.genfromtxt(
        io.StringIO(client.post(path, content=body).text), delimiter=",", names=True
    )
    cost, duration = rows["cost"], rows["duration"]
    whole = stats.lognorm(np.log(40 / 5) / 2 / stats.norm.ppf(0.9), scale=np.sqrt(5 * 40))
    strata = np.floor(np.sort(whole.cdf(cost) / whole.cdf(100)) * 10_000)
    assert strata.tolist() == list(range(10_000))
    assert duration.min() >= 10
    # Each margin is over five standard errors of a plain sample.
    assert (duration <= 25).mean() == pytest.approx(0.9, abs=0.016)
    assert stats.spearmanr(cost, duration).statistic == pytest.approx(0.7, abs=0.035)
