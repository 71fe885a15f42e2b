"""Each command of the tutorial prints what the page shows. A line of `...` stands for any lines."""

import doctest
import re
import shlex
import sys
from pathlib import Path
from urllib.parse import urlencode

import pytest

from tests.service.in_process import get
from variate_service.app import create_app
from variate_service.cli import main
from variate_service.settings import Settings

PAGE = (Path(__file__).parents[2] / "docs/tutorial.md").read_text(encoding="utf-8")
COMMANDS = re.findall(r"```console\n\$ variate (.*?)\n(.*?)```", PAGE, re.S)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    (tmp_path / "stall.txt").write_text(re.search(r"```text\n(.*?)```", PAGE, re.S)[1])
    monkeypatch.chdir(tmp_path)


def test_every_command_is_run():
    assert len(COMMANDS) == PAGE.count("$ variate") > 0


@pytest.mark.parametrize(("command", "shown"), COMMANDS, ids=range(len(COMMANDS)))
def test_a_command_prints_what_is_shown(command, shown, capsys, monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    assert main(shlex.split(command)) == 0
    printed = capsys.readouterr().out.replace("\r\n", "\n")
    assert shown
    assert doctest.OutputChecker().check_output(shown, printed, doctest.ELLIPSIS), printed


def test_the_url_gives_the_same_rows():
    path, query = re.search(
        r":8000(\S+) --data-urlencode variables@stall.txt -d '(.*)'", PAGE
    ).groups()
    model = urlencode({"variables": Path("stall.txt").read_text()})
    reply = get(create_app(Settings()), f"{path}?{model}&{query}")
    assert reply.text.splitlines() == COMMANDS[1][1].splitlines()
