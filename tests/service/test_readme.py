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


def test_the_model_is_drawn(client):
    body = re.search(r"-d '(.*?)'", README, re.S)[1]
    header, *rows = client.post("/v1/sample", content=body).text.splitlines()
    assert (header, len(rows)) == ("cost,days", 10_000)


def test_the_distributions_are_counted():
    own = len(registry.own_distributions())
    from_scipy = len(registry.distributions()) - own
    assert f"Over {(own - 1) // 10 * 10} distributions of its own and {from_scipy} of" in README


def test_the_engines_examples_hold():
    page = (ROOT / "docs/reference/python.md").read_text(encoding="utf-8")
    names = {}
    exec("".join(re.findall(r"```python\n(.*?)```", page, re.S)), names)
    assert names["tail"].shape == (10,)
