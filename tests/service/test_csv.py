"""A column of numbers from CSV files as people save them."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from variate import Refusal
from variate_service.parsing.csv.column import read_column

PLAIN = "name,wait,age\nAnn,12.5,30\nBob,,41\nCy,1200,52\nDee,-0.25,63\n"
WAITS = [12.5, None, 1200, -0.25]
GERMAN = PLAIN.replace(",", ";").replace(".", ",")


def read(content, *options):
    column = read_column(content.encode() if isinstance(content, str) else content, *options)
    return [None if math.isnan(x) else x for x in column.values.tolist()]


SAVED = {
    "plain": PLAIN,
    "semicolons": PLAIN.replace(",", ";"),
    "tabs": PLAIN.replace(",", "\t"),
    "bars": PLAIN.replace(",", " | "),
    "spaces": PLAIN.replace(",,", ",NA,").replace(",", "  "),
    "decimal commas": GERMAN,
    "quoted decimal commas": PLAIN.replace("12.5", '"12,5"').replace("-0.25", '"-0,25"'),
    "thousands": PLAIN.replace("1200", '"1,200"'),
    "German thousands": GERMAN.replace("1200", "1.200"),
    "French thousands": GERMAN.replace("1200", "1\u202f200"),
    "Swiss thousands": PLAIN.replace("1200", "1\u2019200.00"),
    "money": PLAIN.replace("12.5", "$12.50").replace("-0.25", "($0.25)"),
    "euros": GERMAN.replace("12,5", "12,50 \u20ac").encode("cp1252"),
    "units": PLAIN.replace(".5", ".5 min").replace("1200", "1200 min").replace(".25", ".25 min"),
    "per cent": PLAIN.replace("-0.25", "\u221225%"),
    "trailing minus": PLAIN.replace("-0.25", "0.25-"),
    "exponent": GERMAN.replace("1200", "1,2E+03"),
    "kept as text": PLAIN.replace("12.5", "'12.5").replace("1200", '"=""1200"""'),
    "#N/A": PLAIN.replace(",,", ",#N/A,"),
    "Windows": "\ufeff" + PLAIN.replace("\n", "\r\n") + "\x1a",
    "old Mac": PLAIN.replace("\n", "\r"),
    "UTF-16": PLAIN.replace(",", "\t").encode("utf-16"),
    "UTF-16 unmarked": PLAIN.encode("utf-16-be"),
    "declared separator": "sep=:\n" + PLAIN.replace(",", ":"),
    "titles": "Wait\nNorth clinic, 2026\nBeds,12,\n\n" + PLAIN,
    "units row": PLAIN.replace("age\n", "age\n,min,years\n"),
    "loose header": PLAIN.replace("wait", " Wait "),
    "empty rows": PLAIN.replace("Bob", ",,\n\n  \nBob") + "\n,,\n",
    "trailing separators": PLAIN.replace("\n", ",\n"),
    "comments": "# made today\n" + PLAIN.replace("Cy", "# checked, twice, by Ann\nCy"),
    "repeated header": PLAIN.replace("Cy", "name,wait,age\nCy"),
    "total and note": PLAIN + "-----,-----,-----\nTotal,1212.25,186\n\nSource: the desk,,\n",
    "lines in a cell": PLAIN.replace("Bob", '"Bob,\n""the second"""'),
    "R's write.table": 'name wait\n"1" "Ann" 12.5\n"2" "B b" NA\n"3" "Cy" 1200\n"4" "Dee" -0.25\n',
    "one column": "wait\n12.5\n\n1200\n-0.25" + "\n" * 30,
    "one column of commas": "Clinic\nwait\n12,5\n\n1200\n-0,25",
}


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_each_way_of_saving_gives_the_same_column(content):
    assert read(content, "wait") == WAITS


@pytest.mark.parametrize(
    ("name", "page"), [("Größe", "cp1252"), ("время", "cp1251"), ("時間", "cp932")]
)
def test_the_name_of_the_column_shows_the_code_page(name, page):
    assert read(PLAIN.replace("wait", name).encode(page), name) == WAITS


@pytest.mark.parametrize(
    ("content", "name", "values"),
    [
        ("1.5\n2\nNA\n", None, [1.5, 2, None]),
        ("NA\n1.5\n2\n", None, [None, 1.5, 2]),
        ("1,5\n2\n", None, [1.5, 2]),
        ("Report\n\nwait\n1.234\n2\n", None, [1.234, 2]),
        ("who,wait\nAnn,NA\nBob,2\n", None, [None, 2]),
        (",wait\n0,1.5\n1,2\n", None, [1.5, 2]),
        ("day;wait\n2026-01-01;1,5\n02.01.2026;2\n", None, [1.5, 2]),
        ("a;b\n1,234;0,5\n2;1\n", "a", [1.234, 2]),
        ('a,b\n"1,234",1\n2,1\n', "a", [1234, 2]),
        ("1.5,7\n2.5,8\n", "2", [7, 8]),
        ("a,b\n1,7\n2,8\n", "2", [7, 8]),
        ("site,2025,2026\nx,1,7\ny,2,8\n", "2026", [7, 8]),
        ("weight\n5 kg\n7 kg\n8 kg\n", None, [5, 7, 8]),
        ("net weight\n5,5 kg\nNA\n8 kg\n", "net weight", [5.5, None, 8]),
        ("5 kg\n7 kg\n8 kg\n", None, [5, 7, 8]),
        ("5kg\n7kg\n", None, [5, 7]),
        ("Scales\n\nwho,weight\nAnn,5 kg\nBob,7 kg\n\nCy,8 kg\n", None, [5, 7, 8]),
        ("id,weight\n1,5 kg\n2,7 kg\n", "weight", [5, 7]),
        ("5,kg\n7,kg\n", None, [5, 7]),
        ("age sex\n5 M\n7 F\n6 M\n", "age", [5, 7, 6]),
        ("rank,wait\n3rd,1\n4th,2\n5th,3\n", None, [1, 2, 3]),
    ],
)
def test_finding_the_column(content, name, values):
    assert read(content, name) == values


@pytest.mark.parametrize(
    ("content", "point", "comma"),
    [
        ("a;b\nx;1.234\ny;12\n", [1.234, 12], [1234, 12]),
        ("a\tb\nx\t12\ny\t1,234\n", [12, 1234], [12, 1.234]),
    ],
)
def test_an_ambiguous_mark_is_refused_until_it_is_given(content, point, comma):
    with pytest.raises(Refusal, match=r"line \d: '1.234' may be .*1234.*: set decimal"):
        read(content, "b")
    assert (read(content, "b", "point"), read(content, "b", ",")) == (point, comma)


@pytest.mark.parametrize(
    ("content", "name", "words"),
    [
        ("", None, "the file is empty"),
        ("a,b\n", "a", "no values below line 1"),
        ("1,5\n2,25\n", None, "line 1: '1,5' may be one number or two"),
        (PLAIN, None, "line 1: set column to one of the columns of numbers: 'wait', 'age'"),
        (PLAIN, "wiat", "line 1 has 'name', 'wait', 'age'; did you mean 'wait'"),
        (PLAIN, "name", "line 2: 'Ann' is not a number"),
        (PLAIN.replace("age", "wait"), "wait", "line 1: 'wait' is the name of several columns"),
        (PLAIN.replace("1200", "1,200"), "wait", "line 4: it has 4 cells, but the table has 3"),
        (PLAIN.replace("1200", "#DIV/0!"), "wait", "line 4: '#DIV/0!' is not a number"),
        (PLAIN.replace("1200", "12 h"), "wait", "line 4: '12 h' is not a number in the unit of"),
        (PLAIN.replace("1200", "1e999"), "wait", "line 4: '1e999' is beyond"),
        (PLAIN.replace("1200", "inf"), "wait", "line 4: 'inf' is not a number"),
        (PLAIN.replace("1200", "1.2.3"), "wait", "line 4: '1.2.3' is not a number"),
        (PLAIN.replace("Cy", '"Cy'), "wait", "line 4: a quote is never closed"),
        (GERMAN.replace("1200", "1.5"), "wait", "line 4: '1.5' has another decimal mark than"),
        ("wait\n#REF!\n1\n2\n", None, "line 2: '#REF!' is not a number"),
        ("cost\ninfinity\n7\n8\n", None, "line 2: 'infinity' is not a number"),
        ("cost\n5M\n7\n8\n", None, "line 2: '5M' is not a number in the unit of"),
        ("id,weight\n1,5 kg\n2,7 kg\n", None, "columns of numbers: 'id', 'weight'"),
        ("site,2025,2026\nx,1,7\ny,2,8\n", None, "columns of numbers: '2025', '2026'"),
        pytest.param("a\n" + "," * 16_384, "a", "line 2: a row may have at most", id="wide"),
        (b"PK\x03\x04", None, "save the table as CSV"),
    ],
)
def test_refusals_name_the_line(content, name, words):
    with pytest.raises(Refusal) as refusal:
        read(content, name)
    assert words in str(refusal.value)


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        (PLAIN + "Total,9,9\n", "line 6 was taken for a total, and left out"),
        (PLAIN.replace("Cy", "Subtotal"), "line 4 looks like a total, but was kept as data"),
        (
            "wait\n1\n2\n3\n4\n5\n15\n",
            "line 7 is the sum of the values above it, but was kept as data",
        ),
    ],
)
def test_totals_are_reported(content, warning):
    assert read_column(content.encode(), "wait").warnings == [warning]


@pytest.mark.parametrize(
    ("content", "name", "values", "warning"),
    [
        ("country,2024\nFR,5.5\nDE,6.5\n", None, [5.5, 6.5], "line 1 was taken for the header"),
        ("GDP\ncountry;2024\nFR;5,5\nDE;6\n", None, [5.5, 6], "line 2 was taken for the header"),
        ("2024\n5\n1200\n7\n", None, [5, 1200, 7], "line 1 was taken for the header"),
        ("2024\n5.5\n6.5\n", None, [5.5, 6.5], "line 1 was taken for the header"),
        ("site,2025,2026\nx,1,7\ny,2,8\n", "3", [7, 8], "line 1 was taken for the header"),
        ("dose,0.5\n1,7\n2,8\n", "2", [7, 8], "line 1 was taken for the header"),
        ("site,2024\nx,1800\ny,950\n", None, [2024, 1800, 950], "line 1 may be a header of years"),
        ("cost\nn/k\n7\n8\n", None, [7, 8], "line 2: 'n/k' was taken for the header"),
        ("5M\n7\n8\n", None, [7, 8], "line 1: '5M' was taken for the header"),
        ("country,2024\nFR,5.5\nDE,6.5\n", "2024", [5.5, 6.5], None),
        ("site,2024\nx,1800\ny,950\n", "2024", [1800, 950], None),
        ("Clinic\nwait\n7\n8\n", "wait", [7, 8], None),
        ("Clinic\n\nwait\n7\n8\n", None, [7, 8], None),
        ("GDP,\n,\nsite,2024\nx,5\ny,6\n", None, [5, 6], "line 3 was taken for the header"),
        ("a,GDP\nsite,2024\nx,5\ny,6\n", None, [2024, 5, 6], "line 2 may be a header of years"),
        ("cost\n2024\n7\n1500\n", None, [2024, 7, 1500], None),
        ("Ann,1984\nBob,2001\n", None, [1984, 2001], None),
        ("2020,5.5\n2021,6.5\n", "2", [5.5, 6.5], None),
    ],
)
def test_a_header_that_is_a_guess_is_reported(content, name, values, warning):
    column = read_column(content.encode(), name)
    assert column.values.tolist() == values
    assert [text[: len(warning or "")] for text in column.warnings] == [warning] * bool(warning)


@settings(max_examples=200, derandomize=True, deadline=None)
@given(
    st.lists(st.floats(allow_nan=False, allow_infinity=False), min_size=1, max_size=5),
    st.sampled_from([(",", "point"), (";", "point"), (";", "comma"), ("\t", "comma")]),
)
def test_any_float_is_read_back_exactly(values, style):
    separator, decimal = style
    cells = (repr(x).replace(".", "," if decimal == "comma" else ".") for x in values)
    text = "".join(f"id{separator}{cell}\n" for cell in ["x", *cells])
    assert read(text, "x", decimal) == values


@settings(max_examples=500, derandomize=True, deadline=None)
@given(st.text('12,,;;.\n\n\r\t "#x-%(\0\u0663', max_size=30), st.sampled_from([None, "x", "2"]))
def test_any_text_is_read_or_refused(text, name):
    try:
        values = read(text, name)
    except Refusal as refusal:
        assert len(str(refusal)) < 300  # noqa: PT017
    else:
        assert len(values) <= len(text.splitlines())
