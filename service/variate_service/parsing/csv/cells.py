"""Numbers as cells show them: with either decimal mark, grouped digits, a currency or a unit."""

import contextlib
import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from variate.numerics.arrays import Floats
from variate.refusal import Refusal, show
from variate.runtime.budget import checkpoint
from variate.validation.number import is_missing

MARKS = {"point": ".", "comma": ","}
_OTHER = {".": ",", ",": "."}
_LONGEST_CELL = 400
_CURRENCY = r"(?:[A-Z]{0,2}[$\u00a2-\u00a5\u20a0-\u20bf])"
_CELL = re.compile(
    rf"(?P<sign>[+-]?) ?(?P<before>{_CURRENCY}|[A-Z]{{3}}(?= ))? ?(?P<inner>-?)"
    r"(?P<digits>[.,]?\d(?:[\d.,' ]*\d)?[.,]?)(?P<power>[eE][+-]?\d{1,4})?(?P<trailing>-?)"
    rf" ?(?P<after>%|{_CURRENCY}|[^\W\d_][^\d\s]{{0,11}}|\u00b0[CF]?)?"
)
# Thousands, also as India groups them.
_DIGITS = {
    mark: re.compile(
        rf"(?:\d*|[1-9]\d{{0,2}}([{other}' ])(?:\d{{2,3}}\1)*\d{{3}})(?:\{mark}\d*)?", re.ASCII
    )
    for mark, other in _OTHER.items()
}
_TIDY = str.maketrans({"\u2212": "-", "\u2013": "-", "\u2019": "'", "\u200b": None, "\u200e": None})
_PLAIN = {mark: re.compile(rf"[\d\n eE+{mark}-]*", re.ASCII) for mark in _OTHER}
# A spreadsheet's ways to keep a number as text.
_GUARDED = re.compile(r"""'(.*)|="(.*)\"""")


class Shown(NamedTuple):
    negative: bool
    digits: str
    power: int
    # A currency, a unit, or nothing.
    unit: str
    # The decimal marks under which the digits make a number.
    marks: str

    def value(self, mark: str) -> float:
        digits = re.sub(rf"[^\d{mark}]", "", self.digits).replace(",", ".")
        return float(f"{'-' * self.negative}{digits}e{self.power}")


def shown_in(cell: str) -> Shown | None:
    if len(cell) > _LONGEST_CELL:
        return None
    text = (
        cell if cell.isascii() else unicodedata.normalize("NFKC", cell).translate(_TIDY)
    ).strip()
    if guarded := _GUARDED.fullmatch(text):
        text = guarded[1] or guarded[2] or ""
    bracketed = text.startswith("(") and text.endswith(")")
    if not (found := _CELL.fullmatch(text[1:-1].strip() if bracketed else text)):
        return None
    minuses = bracketed + (found["sign"] + found["inner"] + found["trailing"]).count("-")
    marks = "".join(mark for mark, form in _DIGITS.items() if form.fullmatch(found["digits"]))
    if minuses > 1 or not marks:
        return None
    power = int((found["power"] or "e0")[1:]) - 2 * (found["after"] == "%")
    unit = (found["before"] or "") + (found["after"] or "").strip("%")
    return Shown(minuses == 1, found["digits"], power, unit, marks)


def is_number(cell: str) -> bool:
    """A name such as 1st is not one, though 5 kg is read in a column that is asked for."""
    shown = shown_in(cell)
    return shown is not None and not shown.unit.isalpha()


def mark_shown_by(cells: Iterable[str]) -> str | None:
    """The decimal mark of a table, if some cells can have only one and none only the other."""
    marks = {shown.marks for shown in map(shown_in, cells) if shown and len(shown.marks) == 1}
    return marks.pop() if len(marks) == 1 else None


class Cells(NamedTuple):
    """A column's texts, and the line of each."""

    texts: list[str]
    lines: list[int]

    def refuse(self, text: str, rule: str) -> Refusal:
        return Refusal(f"line {self.lines[self.texts.index(text)]}: {show(text)} {rule}")

    def numbers(self, chosen: str | None, likely: str | None, point_is_safe: bool) -> Floats:
        """With NaN for what is missing. `chosen` is the decimal mark that the user gave, and
        `likely` that of the other columns. With `point_is_safe`, 1.234 needs no such evidence."""
        values = self._plain(chosen, point_is_safe or likely == ".")
        if values is None:
            shown = self._shown()
            mark = self._mark(shown, chosen, likely, point_is_safe)
            known = {}
            for index, (text, one) in enumerate(shown.items()):
                known[text] = one.value(mark)
                if index % 10_000 == 0:
                    checkpoint()
            values = np.array([known.get(text, np.nan) for text in self.texts])
        for index in np.flatnonzero(np.isinf(values))[:1].tolist():
            raise self.refuse(self.texts[index], "is beyond 1.8e308")
        return values

    def _plain(self, chosen: str | None, point_is_safe: bool) -> Floats | None:
        """The quick way, for digits and one mark that cannot be a thousands separator."""
        missing = {text for text in set(self.texts) if not text[-1:].isdigit() and is_missing(text)}
        joined = "\n".join(["0" if text in missing else text for text in self.texts])
        mark = chosen or ("," if "," in joined else ".")
        sure = chosen or mark not in joined or (mark == "." and point_is_safe)
        if _PLAIN[mark].fullmatch(joined) and (sure or re.search(rf"\{mark}(?!\d{{3}}\b)", joined)):
            with contextlib.suppress(ValueError):
                texts = ("nan" if x in missing else x.replace(",", ".") for x in self.texts)
                return np.fromiter(map(float, texts), np.float64, len(self.texts))
        return None

    def _shown(self) -> dict[str, Shown]:
        found, units = {}, dict[str, str]()
        for index, text in enumerate(dict.fromkeys(self.texts)):
            if index % 2000 == 0:
                checkpoint()
            if is_missing(text):
                continue
            if (shown := shown_in(text)) is None:
                raise self.refuse(text, "is not a number: correct it, or leave the cell empty")
            found[text] = shown
            units.setdefault(shown.unit, text)
        # A bare number among amounts of one currency is another amount.
        if len(units) > 1 and any(re.fullmatch(_CURRENCY, unit) for unit in units):
            units.pop("", None)
        if len(units) > 1:
            first, second, *_ = sorted(units.values(), key=lambda text: bool(found[text].unit))
            raise self.refuse(second, f"is not a number in the unit of {show(first)}")
        return found

    def _mark(
        self, shown: dict[str, Shown], chosen: str | None, likely: str | None, point_is_safe: bool
    ) -> str:
        only = {one.marks: text for text, one in reversed(shown.items()) if len(one.marks) == 1}
        if chosen and _OTHER[chosen] in only:
            raise self.refuse(only[_OTHER[chosen]], f"does not have the decimal mark {chosen!r}")
        if len(only) == 2:
            first, second = sorted(only.values(), key=self.texts.index)
            raise self.refuse(second, f"has another decimal mark than {show(first)}: use one")
        if mark := chosen or next(iter(only), likely):
            return mark
        for text, one in shown.items():
            if "," in one.digits or ("." in one.digits and not point_is_safe):
                either = " or ".join(show(one.value(mark)) for mark in ".,")
                raise self.refuse(text, f"may be {either}: set decimal to point or comma")
        return "."
