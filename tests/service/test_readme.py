"""The README and the engine's page say what the product does."""

import json
import re
from pathlib import Path

from variate.distributions import registry

ROOT = Path(__file__).parents[2]
README = (ROOT / "README.md").read_text(encoding="utf-8")


def test_the_first_request_gives_the_values_shown(client):
    path = re.search(r"curl 'http://127.0.0.1:8000(.*?)'", README)[1]
    shown = json.loads(re.search(r"```json\n(.*?)```", README, re.S)[1])
    assert client.get(path).json()["values"] == shown


def test_the_model_has_the_answer_shown(client):
    path, body = re.search(r":8000(\S+) -d '(.*?)'", README, re.S).groups()
    reply = client.post(path, content=body).json()
    (days,), first = reply["columns"], reply["sensitivity"]["inputs"][0]["name"]
    p80, late = days["quantiles"]["0.8"], days["exceedance"][0]["probability"]
    assert f"P80 is {p80:.1f} days, the chance of passing 40 is {late:.0%}, and `{first}`" in README


def test_the_distributions_are_counted():
    own = len(registry.own_distributions())
    from_scipy = len(registry.distributions()) - own
    assert f"over {(own - 1) // 10 * 10} distributions of its own and {from_scipy} of" in README


def test_the_engines_examples_hold():
    page = (ROOT / "docs/reference/python.md").read_text(encoding="utf-8")
    names = {}
    exec("".join(re.findall(r"```python\n(.*?)```", page, re.S)), names)
    assert names["tail"].shape == (10,)
