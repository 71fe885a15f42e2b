"""Formulas and models over HTTP and at the command line."""

import json
from urllib.parse import quote

import pytest

import variate
from variate_service.cli import main

FORMULA = "round(max(pert(5, 7, 10), 6) / 2 + 1, 2)"
LINES = "# Coût d'un projet\nbuild = pert(5, 7, 10)\n\ncoût = build * 2  # in days\n"
LATE = "1 / (row - 2000000)"


def drawn(distribution, **fields):
    return json.loads(json.dumps(variate.sample(distribution, 3, seed=1, **fields).tolist()))


@pytest.mark.parametrize(
    ("path", "query", "distribution"),
    [
        (quote(FORMULA, safe=""), {}, FORMULA),
        (FORMULA.replace(" ", ""), {}, FORMULA),
        ("uniform/uniform", {}, "uniform() / uniform()"),
        ("normal-normal.json", {}, "normal() - normal()"),
        ("normal-2.5", {}, "normal() - 2.5"),
        ("(normal/2)", {}, "normal() / 2"),
        ("log-normal", {}, "lognormal"),
        ("-exponential", {}, "-1 * exponential()"),
        ("formula", {"expression": FORMULA}, FORMULA),
        ("formula", {"expression": "[1, 2, 3][row]"}, "row + 1"),
        ("poisson", {"mean": "gamma(shape=3, scale=2)"}, "poisson(gamma(shape=3, scale=2))"),
        (
            "model",
            {"variables": LINES, "outputs": "coût,build", "where": "max(build, 0) > 7"},
            variate.Model(variables=LINES, outputs=["coût", "build"], where="build > 7"),
        ),
    ],
)
def test_a_formula_stands_in_a_url(client, path, query, distribution):
    reply = client.get(f"/v1/sample/{path}", params={**query, "n": 3, "seed": 1})
    assert reply.json()["values"] == drawn(distribution)


def test_a_misspelt_name_in_a_path_is_still_not_found(client):
    reply = client.get("/v1/sample/nromal")
    assert reply.status_code == 404
    assert "did you mean 'normal'" in reply.json()["detail"]
    for path in "half-nromal", "normal/csv", "nromal/2", "logistic-normal":
        assert client.get(f"/v1/sample/{path}").status_code == 404


@pytest.mark.parametrize("path", ["normal/5", "normal/100/15"])
def test_a_path_that_may_be_meant_as_no_formula_needs_brackets(client, path):
    reply = client.get(f"/v1/sample/{path}")
    assert reply.status_code == 404
    assert f"({path})" in reply.json()["detail"]


def test_a_plus_that_a_url_lost_is_pointed_out(client):
    reply = client.get("/v1/sample/formula?expression=normal(0,1)+2")
    assert reply.status_code == 422
    assert "%2B" in reply.json()["detail"]


def test_a_mistake_has_a_position_for_programs(client):
    text = "a = 1\nb = a + lgo(a)"
    reply = client.post("/v1/sample", json={"distribution": {"name": "model", "variables": text}})
    (error,) = reply.json()["errors"]
    assert error["pointer"] == "/distribution/variables"
    assert error["position"] == {"start": 14, "end": 20, "line": 2, "column": 9}


@pytest.mark.parametrize("form", ["raw", "csv", "json", "arrow"])
def test_a_stream_with_a_late_bad_row_is_refused_before_it_starts(client, form):
    body = {"distribution": LATE, "n": 2_100_000, "seed": 1, "format": form}
    reply = client.post("/v1/sample", json=body)
    assert reply.status_code == 422
    assert "row 2000000" in reply.json()["detail"]


@pytest.mark.parametrize("n", [3000, 3_000_000])
def test_work_that_the_estimate_missed_is_refused_too(client, n):
    formula = "sum(of=max(repeat(normal, 100)), count=if(row == 2999, 100000000, 0))"
    reply = client.post("/v1/sample", json={"distribution": formula, "n": n, "format": "raw"})
    assert reply.status_code == 422
    assert "VARIATE_MAX_WORK_SECONDS" in reply.json()["detail"]


def test_the_command_line_writes_nothing_before_a_late_bad_row(capsys):
    assert main(["sample", LATE, "-n", "2100000", "--seed", "1", "--format", "csv"]) == 2
    out, err = capsys.readouterr()
    assert not out
    assert "row 2000000" in err


@pytest.mark.parametrize("word", [FORMULA, json.dumps({"distribution": FORMULA})])
def test_the_command_line_takes_a_formula(capsys, word):
    assert main(["sample", word, "-n", "3", "--seed", "1"]) == 0
    assert json.loads(capsys.readouterr().out)["values"] == drawn(FORMULA)


@pytest.mark.parametrize("before", [[], ["-n3"], ["-n", "3", "--no-csv-guard"], ["--offset=0"]])
@pytest.mark.parametrize(
    "formula", ["-2*normal", "-normal", "-order_statistic(normal,k=1,size=2)", "normal-normal"]
)
def test_a_minus_in_the_first_word_starts_no_option(capsys, before, formula):
    assert main(["sample", *before, formula, "-n", "3", "--seed", "1"]) == 0
    assert json.loads(capsys.readouterr().out)["values"] == drawn(formula)


@pytest.mark.parametrize("word", ["normal", FORMULA])
def test_the_command_line_draws_its_own_reply_again(capsys, tmp_path, word):
    saved = tmp_path / "reply.json"
    assert main(["sample", f"-o{saved}", word, "-n", "3"]) == 0
    assert main(["sample", f"@{saved}"]) == 0
    assert capsys.readouterr().out == saved.read_text()


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_file_holds_the_lines_of_a_model(capsys, tmp_path, encoding, ending):
    (tmp_path / "model.txt").write_bytes(LINES.replace("\n", ending).encode(encoding))
    words = [f"@{tmp_path / 'model.txt'}", "outputs=coût", "-n", "3", "--seed", "1"]
    assert main(["sample", *words]) == 0
    reply = json.loads(capsys.readouterr().out)
    assert reply["values"] == drawn(variate.Model(variables=LINES, outputs=["coût"]))
