"""Runs the examples in docs/guides/clients.md. Those of one language make one program."""

import re

from tests.service.process import ROOT
from tests.system.clients.commands import python, run, tsc

PAGE = (ROOT / "docs/guides/clients.md").read_text()


def program(language, url):
    """The code, and what its comments say that it prints."""
    code = "\n".join(re.findall(rf"^```{language}\n(.*?)^```", PAGE, re.MULTILINE | re.DOTALL))
    expected = re.findall(r"^ *(?:print|console\.log)\(.*(?:#|//) (.*)$", code, re.MULTILINE)
    assert expected
    # The second replica of the examples is the same server here.
    return re.sub(r"http://127\.0\.0\.1:800\d", url, code), expected


def test_the_python_examples(server):
    code, expected = program("python", server.url)
    assert python(code).splitlines() == expected


def test_the_typescript_examples(server, typescript):
    code, expected = program("ts", server.url)
    source = typescript / "build" / "docs.ts"
    source.parent.mkdir(exist_ok=True)
    source.write_text(code)
    tsc("--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2022", source)
    assert run("node", source.with_suffix(".js"), NO_COLOR="1").splitlines() == expected
