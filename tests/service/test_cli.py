import json
import os
import re

import numpy as np
import polars as pl
import pytest

import variate
from variate_service.cli import main

GAMMA = {"name": "gamma", "shape": 2}


@pytest.mark.parametrize(
    "words",
    [
        ["gamma", "shape=2", "-n", "3", "--seed", "1"],
        ["Gamma", "-n", "3", "shape=2", "--seed=1"],
        ["gamma", "shape=2", "n=3", "seed=1"],
        [json.dumps(GAMMA), "--n", "3", "--seed", "1"],
        [json.dumps({"distribution": "gamma", "N": 9, "seed": 1}), "shape=2", "-n", "3"],
    ],
)
def test_sample_prints_the_services_reply(client, capsysbinary, words):
    assert main(["sample", *words]) == 0
    reply = client.get("/v1/sample/gamma?shape=2&n=3&seed=1")
    assert capsysbinary.readouterr() == (reply.content + b"\n", b"")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_stored_recipe_is_drawn_again(capsys, tmp_path, encoding):
    main(["sample", "gamma", "shape=2", "-n", "3"])
    first = capsys.readouterr().out
    (tmp_path / "recipe").write_text(json.dumps(json.loads(first)["recipe"]), encoding)
    assert main(["sample", f"@{tmp_path / 'recipe'}"]) == 0
    assert capsys.readouterr().out == first


def test_a_suffix_of_no_format_is_pointed_out(capsys, tmp_path):
    assert main(["sample", "normal", "-o", str(tmp_path / "a.xlsx")]) == 0
    assert "this is JSON" in capsys.readouterr().err


def test_files_are_read_by_the_readers_of_their_suffix(capsys, tmp_path):
    readers = {
        "parquet": pl.read_parquet,
        "feather": pl.read_ipc,
        "arrows": pl.read_ipc_stream,
        "arrow": pl.read_ipc_stream,
        "csv": pl.read_csv,
    }
    expected = [round(value, 2) for value in variate.sample("normal", 9, seed=1).tolist()]
    for suffix, read in readers.items():
        file = tmp_path / f"x.{suffix}"
        words = ["sample", "normal", "-n", "9", "--seed", "1", "--decimals", "2", "-o", str(file)]
        assert main(words) == 0
        assert read(file)["value"].to_list() == expected
        assert ("arrow_file" in capsys.readouterr().err) == (suffix == "arrow")


def test_warnings_go_to_standard_error_and_the_csv_guard_has_a_switch(capsys):
    words = ["sample", "categorical", "values=-a,-a", "--format", "csv", "--seed", "None"]
    assert main([*words, "--no-csv-guard"]) == 0
    out, err = capsys.readouterr()
    assert (out, err.startswith("variate: warning: seed 'None'")) == ("value\n-a\n", True)


def test_a_wide_npy_says_how_to_load_it(capsys, tmp_path):
    wide = {"name": "joint", "columns": {f"column {index}": "uniform" for index in range(600)}}
    assert main(["sample", json.dumps(wide), "--seed", "1", "-o", str(tmp_path / "x.npy")]) == 0
    with pytest.raises(ValueError, match="max_header_size"):
        np.load(tmp_path / "x.npy")
    size = int(re.search(r"max_header_size=(\d+)", capsys.readouterr().err)[1])
    assert np.load(tmp_path / "x.npy", max_header_size=size) == variate.sample(wide, seed=1)


def test_a_state_is_returned_and_taken(capsys):
    main(["sample", "uniform", "--generator", "mt19937", "--seed", "1", "--return-state"])
    main(["sample", "uniform", "--state", json.loads(capsys.readouterr().out)["state"]])
    assert json.loads(capsys.readouterr().out)["values"] == [np.random.RandomState(1).rand(2)[1]]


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
        (['{"name": gamma}'], "The input is not valid JSON"),
        (["@missing.json"], "cannot read missing.json"),
        (["truncated", 'of={"name": "normal", "sd": -1}'], "at /distribution/of/sd"),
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


@pytest.mark.parametrize(
    ("words", "settings", "message"),
    [
        (["--port", "http"], {}, "--port"),
        ([], {"VARIATE_MAX_QUEUE": "-1"}, "VARIATE_MAX_QUEUE"),
        ([], {"VARIATE_CORS_ORIGINS": "example.com"}, "scheme"),
        ([], {"VARIATE_CORS_ORIGINS": "https://example.com/app"}, "no path"),
        ([], {"VARIATE_CORS_ORIGINS": "https://*.example.com"}, "wildcard"),
        ([], {"VARIATE_API_KEYS": " , "}, "no key"),
    ],
)
def test_serve_names_a_bad_setting(capsys, monkeypatch, words, settings, message):
    monkeypatch.setattr(os, "environ", dict(os.environ) | settings)
    assert main(["serve", *words]) == 2
    assert message in capsys.readouterr().err
