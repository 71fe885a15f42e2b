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


def test_the_laws_are_counted_and_every_page_is_listed():
    own = len(registry.own_distributions())
    assert f"{own} laws of its own and {len(registry.distributions()) - own} of SciPy's" in README
    pages = {f"docs/{page.name}" for page in (ROOT / "docs").glob("*.md")}
    assert set(re.findall(r"docs/\w+\.md", README)) == pages


def test_the_engines_examples_hold():
    page = (ROOT / "docs/engine.md").read_text(encoding="utf-8")
    names = {}
    exec("".join(re.findall(r"```python\n(.*?)```", page, re.S)), names)
    assert names["tail"].shape == (10,)
