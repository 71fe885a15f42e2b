"""Runs the examples in the clients' docs. Those of one page and language make one program."""

import re

import pytest

from tests.service.process import ROOT
from tests.system.clients.commands import python, run, tsc

GUIDE, README = "docs/guides/clients.md", "clients/typescript/README.md"


def program(language, url, page=GUIDE):
    """The code, and what its comments say that it prints."""
    code = "\n".join(
        re.findall(
            rf"^```{language}\n(.*?)^```", (ROOT / page).read_text(), re.MULTILINE | re.DOTALL
        )
    )
    expected = re.findall(r"^ *(?:print|console\.log)\(.*(?:#|//) (.*)$", code, re.MULTILINE)
    assert expected
    # The second replica of the examples is the same server here.
    return re.sub(r"http://127\.0\.0\.1:800\d", url, code), expected


def test_the_python_examples(server):
    code, expected = program("python", server.url)
    assert python(code).splitlines() == expected


@pytest.mark.parametrize("path", [GUIDE, README])
def test_the_typescript_examples(server, typescript, path):
    code, expected = program("ts", server.url, path)
    source = typescript / "build" / "docs.ts"
    source.parent.mkdir(exist_ok=True)
    source.write_text(code)
    tsc("--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2022", source)
    assert run("node", source.with_suffix(".js"), NO_COLOR="1").splitlines() == expected
