import json
import os
import pty
import signal
import subprocess
import termios

import numpy as np
import pytest

import variate
from tests.service.process import COMMAND, PATIENCE, environment, wait_for
from variate_service.cli import main

GAMMA = {"name": "gamma", "shape": 2}
ENDLESS = ["sample", "uniform", "-n", "1e12", "--seed", "1"]


@pytest.mark.parametrize(
    "words",
    [
        ["gamma", "shape=2", "-n", "3", "--seed", "1"],
        ["Gamma", "-n", "3", "shape=2", "--seed=1"],
        ["gamma", "shape=2", "n=3", "seed=1"],
        [json.dumps(GAMMA), "-n", "3", "--seed", "1"],
    ],
)
def test_sample_prints_the_services_reply(client, capsysbinary, words):
    assert main(["sample", *words]) == 0
    reply = client.get("/v1/sample/gamma?shape=2&n=3&seed=1")
    assert capsysbinary.readouterr() == (reply.content + b"\n", b"")


def test_the_outputs_suffix_chooses_the_format(tmp_path):
    words = ["sample", "gamma", "shape=2", "-n", "2e5", "--seed", "1", "--output"]
    assert main([*words, str(tmp_path / "a.npy")]) == 0
    assert main([*words, str(tmp_path / "b.npy"), "--format", "raw"]) == 0
    expected = variate.sample(GAMMA, 200_000, seed=1)
    assert np.array_equal(np.load(tmp_path / "a.npy"), expected)
    assert np.array_equal(np.fromfile(tmp_path / "b.npy", "<f8"), expected)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.npy", "b.npy"]


def test_a_fresh_seed_is_told_so_that_the_draw_can_be_repeated(capsys):
    main(["sample", "normal", "--format", "csv"])
    first = capsys.readouterr()
    main(["sample", "normal", "--format", "csv", "--seed", first.err.split()[-1]])
    assert capsys.readouterr().out == first.out


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["gama"], "gamma"),
        (["gamma", "shape=-1"], "-1"),
        (["gamma", "2"], "NAME=VALUE"),
        (["gamma", "shape=2", "shape=3"], "twice"),
        (['{"name": gamma}'], "not valid JSON"),
        (["normal", "--format", "xlsx"], "xlsx"),
    ],
)
def test_a_refusal_is_a_message_and_leaves_the_output_alone(capsys, tmp_path, words, message):
    output = tmp_path / "kept"
    output.write_text("earlier")
    assert main(["sample", *words, "-o", str(output)]) == 2
    assert message in capsys.readouterr().err
    assert output.read_text() == "earlier"


def test_an_output_that_cannot_be_written_is_a_message(capsys, tmp_path):
    assert main(["sample", "normal", "-o", str(tmp_path / "missing" / "a.json")]) == 1
    assert "No such file" in capsys.readouterr().err


def test_a_reader_that_leaves_ends_the_command_quietly():
    with subprocess.Popen(
        [*COMMAND, *ENDLESS], env=environment(), stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as command:
        assert command.stdout.read(10) == b'{"recipe":'
        command.stdout.close()
        assert command.stderr.read() == b""
        assert command.wait(PATIENCE) == 141


def test_a_long_job_shows_progress_and_an_interrupt_leaves_no_file(tmp_path):
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 100))
    words = [*COMMAND, *ENDLESS, "-o", str(tmp_path / "values.csv")]
    with subprocess.Popen(words, env=environment(), stderr=terminal) as command:
        os.close(terminal)
        try:
            wait_for(lambda: b"rows/s" in os.read(screen, 4096))
        finally:
            command.send_signal(signal.SIGINT)
        assert command.wait(PATIENCE) == 130
    os.close(screen)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("words", "settings", "message"),
    [
        (["--port", "http"], {}, "--port"),
        ([], {"VARIATE_MAX_QUEUE": "-1"}, "VARIATE_MAX_QUEUE"),
        ([], {"VARIATE_CORS_ORIGINS": "example.com"}, "scheme"),
    ],
)
def test_serve_names_a_bad_setting(capsys, monkeypatch, words, settings, message):
    monkeypatch.setattr(os, "environ", dict(os.environ) | settings)
    assert main(["serve", *words]) == 2
    assert message in capsys.readouterr().err
