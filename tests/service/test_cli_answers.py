"""`variate summary`, `variate describe` and `variate fit`."""

import io
import json
import re
import sys

import pytest

import variate
from variate_service.cli import main

MODEL = """\
# A job in two parts.
work = uniform(0, 10)
wait = uniform(0, 1)
days = work + wait
site = ["north", "so\x1b[2Jth"][work > 7.5]
"""
CLINIC = "Waits in March\n\npatient;wait\nAnn;1,0\nBob;2\nCy;NA\nDee;3\nEve;6\n"


@pytest.fixture
def files(tmp_path, monkeypatch):
    (tmp_path / "model.txt").write_text(MODEL, "utf-8-sig", newline="\r\n")
    (tmp_path / "clinic.csv").write_text(CLINIC)
    (tmp_path / "broken.json").write_text("[1, 2")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def printed(capsys, line):
    assert main(line.split()) == 0
    return capsys.readouterr().out


def table(capsys, monkeypatch, line):
    """Each line that a terminal gets, by its first cell."""
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    rows = [re.split(r"\s{2,}", row) for row in printed(capsys, line).splitlines()]
    return {first: rest for first, *rest in rows}


def test_a_pipe_gets_the_json_of_the_service_and_of_python(client, capsys, files):
    line = "summary @model.txt -n 500 --seed 1 --thresholds -1,5 --thresholds 9 --sensitivity days"
    found = json.loads(printed(capsys, f"{line} --tail-levels 0.9 --quantiles [0.5] --bins 3"))
    body = {"distribution": {"name": "model", "variables": MODEL}, "n": 500, "seed": 1, "bins": 3}
    body |= {
        "thresholds": [-1, 5, 9],
        "sensitivity": "days",
        "tail_levels": 0.9,
        "quantiles": [0.5],
    }
    assert found == client.post("/v1/summary", json=body).json()
    assert found == variate.summary(**body).model_dump()


def test_a_stored_request_gives_way_to_the_options(capsys, files):
    stored = {"distribution": "normal", "N": 7, "seed": 1, "format": "csv", "Thresholds": [0]}
    (files / "stored.json").write_text(json.dumps(stored))
    found = json.loads(printed(capsys, "summary @stored.json sd=2 --thresholds 1"))
    assert found == variate.summary("normal(0, 2)", 7, seed=1, thresholds=1).model_dump() | {
        "recipe": found["recipe"]
    }
    (files / "recipe.json").write_text(json.dumps(found["recipe"]))
    assert json.loads(printed(capsys, "describe @recipe.json"))["sd"] == 2


def test_a_summary_at_a_terminal(capsys, monkeypatch, files):
    line = "summary @model.txt --seed 1 --thresholds 8 --tail-levels 0.5 --sensitivity days"
    rows = table(capsys, monkeypatch, line)
    assert "100,000 draws, seed 1; ± is a standard error" in rows
    assert [float(x) for x in rows["P90"]] == pytest.approx([9, 0.9, 9.5], rel=0.005)
    assert float(rows["mean above P50"][0]) == pytest.approx(7.5, abs=0.03)
    assert re.fullmatch(r"0\.(19|20)\d* ± 0\.0013", rows["P(X > 8)"][0])
    assert (rows["work"][:2], rows["wait"][:2]) == (["99.0%"] * 2, ["1.0%"] * 2)
    assert float(rows[r"'so\x1b[2Jth'"][0].rstrip("%")) == pytest.approx(25, abs=0.6)


def test_a_long_path_gets_a_line_a_step_without_its_middle(capsys, monkeypatch):
    rows = table(capsys, monkeypatch, "summary brownian steps=100 -n 2000 --seed 1")
    assert float(rows["99"][1]) == pytest.approx(10, abs=0.6)
    assert "50" not in rows
    assert "... 60 more; --format json has them all" in rows


def test_a_description(capsys, monkeypatch):
    line = "describe gamma shape=4 scale=4 --at -1,30 --quantiles 0.5"
    expected = variate.describe("gamma(shape=4, scale=4)", at=[-1, 30], quantiles=[0.5])
    assert json.loads(printed(capsys, line))["points"] == expected.model_dump()["points"]
    rows = table(capsys, monkeypatch, line)
    assert [rows[key] for key in ("mean", "P50", "max")] == [["16"], ["14.69"], ["none"]]
    at_30 = [rows[key] for key in ("density at 30", "P(X <= 30)", "P(X > 30)")]
    assert at_30 == [["0.009722"], ["0.9409"], ["0.05915"]]


@pytest.mark.parametrize("command", ["summary", "describe"])
@pytest.mark.parametrize(
    "words",
    [
        "@model.txt",
        "cauchy",
        "3",
        "normal mean=1e300 sd=1e-300",
        "integer min=0 max=9223372036854775807",
        "dirichlet alpha=[1,2]",
        'date("2026-01-01",poisson(3))',
        'categorical values=["a","b"]',
    ],
)
def test_every_kind_of_reply_has_a_table(capsys, files, command, words):
    sizes = [" -n 0", " -n 1", " -n 50"] if command == "summary" else [""]
    for size in sizes:
        text = printed(capsys, f"{command} {words} --format table{size}")
        assert text.strip()
        assert not re.search(r"None|nan|\x1b", text)


def test_a_fit(client, capsys, monkeypatch, files):
    line = "fit clinic.csv --column wait --candidates exponential,beta"
    path = "/v1/fit?column=wait&candidates=exponential&candidates=beta"
    served = client.post(path, content=CLINIC, headers={"content-type": "text/csv"}).json()
    assert json.loads(printed(capsys, line)) == served
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"[1, 2, null, 3, 6]")))
    assert json.loads(printed(capsys, "fit - --candidates exponential"))["fits"] == served["fits"]
    rows = table(capsys, monkeypatch, line)
    assert "4 values, 1 missing" in rows
    assert rows["18.8"][-1] == "exponential(mean=3)"
    assert rows["beta"] == ["it needs values above 0 and below 1, but one is 1"]


def test_warnings_are_passed_on(capsys):
    formula = "uniform + sum(of=normal, count=poisson(2))"
    assert main(["summary", formula, "-n", "9", "--design", "lhs"]) == 0
    out, err = capsys.readouterr()
    (warning,) = json.loads(out)["warnings"]
    assert err == f"variate: warning: {warning}\n"


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("summary @model.txt --sensitivity day", "did you mean 'days'"),
        ("summary normal --tail-levels 95", "less than 1"),
        ("summary log(normal)", "row"),
        ("describe gama", "did you mean 'gamma'"),
        ("fit broken.json", "The input is not valid JSON"),
        ("describe @broken.json", "The input is not valid JSON"),
        ("fit absent.csv", "cannot read absent.csv"),
        ("fit clinic.csv --column patient", "line 4: 'Ann' is not a number"),
    ],
)
def test_refusals(capsys, files, line, words):
    assert main(line.split()) == 2
    out, err = capsys.readouterr()
    assert not out
    assert words in err
