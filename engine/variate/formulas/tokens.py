"""Splits a formula into tokens, and says where in its text a mistake lies."""

import re
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from variate.refusal import Position, Refusal

# How many characters an error shows on each side of a mistake.
_CONTEXT = 24


class FormulaText(NamedTuple):
    """Some text of a request, and the path of the field that holds it."""

    text: str
    path: tuple[str | int, ...] = ()


class Span(NamedTuple):
    """A part of a source."""

    source: FormulaText
    start: int = 0
    end: int = 0

    @property
    def text(self) -> str:
        return self.source.text[self.start : self.end]

    def to(self, last: "Span") -> "Span":
        return Span(self.source, self.start, last.end)

    def brief(self) -> str:
        """The text on one line, without its middle if it is long."""
        text = " ".join(self.text.split())
        return _printable(
            text if len(text) <= 3 * _CONTEXT else f"{text[:_CONTEXT]} ... {text[-_CONTEXT:]}"
        )

    def position(self) -> str:
        """As in "position 7 of 'log(x) + 1'", counted from 1."""
        text, start = self.source.text, self.start
        first, last = text.rfind("\n", 0, start) + 1, text.find("\n", start)
        last = len(text) if last < 0 else last
        left, right = max(first, start - _CONTEXT), min(last, start + _CONTEXT)
        shown = "..." * (left > first) + text[left:right].rstrip() + "..." * (right < last)
        lines_before = text.count("\n", 0, start)
        line = f"line {lines_before + 1}, " if "\n" in text.strip() else ""
        return f"{line}position {start - first + 1} of '{_printable(shown)}'"

    def refusal(self, problem: str, hint: str = "") -> Refusal:
        """A mistake here. A `hint` starts with its own punctuation."""
        where = f", at {self.position()}" if self.source.text else ""
        return self.locate(Refusal(f"{problem}{where}{hint}"))

    def locate(self, refusal: Refusal) -> Refusal:
        """The refusal, pointing here for a program to read."""
        text, start = self.source.text, self.start
        line, column = text.count("\n", 0, start) + 1, start - text.rfind("\n", 0, start)
        position = Position(start, self.end, line, column) if text else None
        problems = refusal.under(*self.source.path).problems
        return refusal.listing(own.moved(own.pointer, position) for own in problems)


def _printable(text: str) -> str:
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


class Kind(Enum):
    NUMBER = auto()
    NAME = auto()
    # A name in backticks, which is never a keyword.
    QUOTED_NAME = auto()
    TEXT = auto()
    SYMBOL = auto()
    NEW_LINE = auto()
    END = auto()


class Token(NamedTuple):
    kind: Kind
    text: str
    span: Span


# A name may hold combining accents and the vowel signs of South Asian scripts, which \w leaves out.
_TOKEN = re.compile(
    r"""[^\S\n]*+(?:\#[^\n]*+)?+(?:
        (?P<date>(?:[0-9]{4}-[0-9]{2}-[0-9]{2}
          | (?:19|20)[0-9]{2}(?:-[0-9]{1,2}-|/[0-9]{1,2}/)[0-9]{1,2}
          | [0-9]{1,2}(?:-[0-9]{1,2}-|/[0-9]{1,2}/)(?:19|20)[0-9]{2})(?![0-9]))
      | (?P<NUMBER>(?:[0-9]++(?:_[0-9]++)*+(?:\.[0-9]*+)?+|\.[0-9]++)(?:[eE][-+]?[0-9]++)?+%?+)
      | (?P<NAME>[^\W\d][\w\u0300-\u036f\u0900-\u0e7f]*+(?:\.\w++)*+)
      | (?P<SYMBOL>\*\*|//|[<>=!]=|<>|&&|\|\||[-+*/^<>=()\[\]{},:])
      | (?P<TEXT>"(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+')
      | (?P<QUOTED_NAME>`(?:[^`]|``)++`)
      | (?P<NEW_LINE>\n)
      | (?P<END>\Z)
      | (?P<other>.)
    )""",
    re.VERBOSE,
)
# What a word processor puts in place of what was typed.
_TYPOGRAPHIC = {
    "\N{MINUS SIGN}": "-",
    "\N{EN DASH}": "-",
    "\N{MULTIPLICATION SIGN}": "*",
    "\N{DIVISION SIGN}": "/",
    "\N{LESS-THAN OR EQUAL TO}": "<=",
    "\N{GREATER-THAN OR EQUAL TO}": ">=",
    "\N{NOT EQUAL TO}": "!=",
}
# Symbols of other languages, and what to write instead.
_FOREIGN = {
    "%": "write mod(a, b) for a remainder, or 20% with no space for a percentage",
    "&": "write and",
    "&&": "write and",
    "|": "write or, or abs(x)",
    "||": "write or",
    "!": "write not, or != for 'is not equal to'",
    "<>": "write !=",
    "?": "write if(condition, a, b)",
    ";": "separate arguments with commas, and give each variable a line of its own",
    "~": "write name = distribution(...)",
    "$": "write amounts as plain numbers",
    "\N{LEFT DOUBLE QUOTATION MARK}": 'write text in straight quotes, "like this"',
    "\N{LEFT SINGLE QUOTATION MARK}": 'write text in straight quotes, "like this"',
}


def _for_a_date(text: str) -> str:
    iso = text if re.fullmatch(r"\d{4}-\d\d-\d\d", text) else "2026-01-31"
    quoted = f'put it in quotes inside the formula, as in "{iso}" or date("{iso}", days)'
    spaced = re.sub("[-/]", r" \g<0> ", text)
    return f": {quoted}, or write {spaced} for arithmetic"


def tokens(source: FormulaText) -> Iterator[Token]:
    """The tokens in order, to `END`. They are made on demand, so a mistake is found early."""
    for found in _TOKEN.finditer(source.text):
        group = found.lastgroup or ""
        text, span = found[group], Span(source, *found.span(group))
        if text in _FOREIGN:
            raise span.refusal(f"'{text}' is not an operator", f": {_FOREIGN[text]}")
        if group == "date":
            raise span.refusal(f"{text} looks like a date", _for_a_date(text))
        if group != "other":
            yield Token(Kind[group], text, span)
        elif text in _TYPOGRAPHIC:
            yield Token(Kind.SYMBOL, _TYPOGRAPHIC[text], span)
        elif text in "\"'`":
            raise span.refusal(f"the quotation mark {text} is never closed")
        else:
            raise span.refusal(f"'{_printable(text)}' has no meaning in a formula")
