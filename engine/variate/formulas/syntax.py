"""Reads a formula, or a model's lines, into a tree."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from variate.formulas.tokens import FormulaText, Kind, Span, Token, tokens
from variate.refusal import Refusal, show
from variate.runtime.budget import checkpoint
from variate.validation.number import INT64_MAX

# Room for a total of 10,000 names, or for as many lines.
LONGEST_TEXT = 1_000_000
# Brackets, calls and signs inside each other. Reading and checking recurse this deep.
DEEPEST = 64
# Reading and checking this many characters takes about a millisecond.
_QUICK_TEXT = 200
# Digits beyond these change no float, and converting them takes quadratic time.
_LONGEST_NUMBER = 400


@dataclass(frozen=True, slots=True)
class Tree:
    span: Span

    def children(self) -> tuple["Tree", ...]:
        return ()


@dataclass(frozen=True, slots=True)
class Literal(Tree):
    value: int | float | str


@dataclass(frozen=True, slots=True)
class Given(Tree):
    """A parameter or a whole distribution that came as JSON, with no formula in it."""

    value: Any


@dataclass(frozen=True, slots=True)
class Name(Tree):
    name: str


@dataclass(frozen=True, slots=True)
class Prefixed(Tree):
    operator: str
    operand: Tree

    def children(self) -> tuple[Tree, ...]:
        return (self.operand,)


@dataclass(frozen=True, slots=True)
class Chain(Tree):
    """Operands joined by operators of one precedence. A long sum is thus wide, and not deep."""

    operands: tuple[Tree, ...]
    operators: tuple[str, ...]

    def children(self) -> tuple[Tree, ...]:
        return self.operands


@dataclass(frozen=True, slots=True)
class List(Tree):
    items: tuple[Tree, ...]

    def children(self) -> tuple[Tree, ...]:
        return self.items


@dataclass(frozen=True, slots=True)
class Object(Tree):
    """`{"key": value}`, for a parameter that takes an object."""

    fields: dict[str, Tree]

    def children(self) -> tuple[Tree, ...]:
        return tuple(self.fields.values())


@dataclass(frozen=True, slots=True)
class Index(Tree):
    of: Tree
    index: Tree

    def children(self) -> tuple[Tree, ...]:
        return self.of, self.index


@dataclass(frozen=True, slots=True)
class Call(Tree):
    name: str
    arguments: tuple[Tree, ...]
    keywords: dict[str, Tree]

    def children(self) -> tuple[Tree, ...]:
        return *self.arguments, *self.keywords.values()


def names_in(tree: Tree) -> Iterator[Name]:
    """Every name that is not called, in reading order."""
    waiting = [tree]
    while waiting:
        tree = waiting.pop()
        if isinstance(tree, Name):
            yield tree
        waiting += reversed(tree.children())


def require_length(characters: int, *path: str | int) -> None:
    if characters > LONGEST_TEXT:
        rule = f"formulas must have at most {LONGEST_TEXT:,} characters in all"
        raise Refusal(f"{rule}, got {characters:,}", *path)
    checkpoint(slow=characters > _QUICK_TEXT)


def parse(source: FormulaText) -> Tree:
    """One formula, which may run over several lines."""
    reader = _Reader(source, by_line=False)
    tree = reader.formula()
    reader.finish()
    return tree


def parse_lines(source: FormulaText) -> Iterator[tuple[Name, Tree]]:
    """Each `name = formula`. A line goes on after an operator, or while a bracket is open."""
    reader = _Reader(source, by_line=True)
    while reader.find_line():
        name = reader.defined_name()
        yield name, reader.formula()
        reader.finish()


COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_NOT, _SIGN = 3, 7
_PRECEDENCE = {
    "or": 1,
    "and": 2,
    **dict.fromkeys(COMPARISONS, 4),
    **dict.fromkeys(("+", "-"), 5),
    **dict.fromkeys(("*", "/", "//"), 6),
}
_KEYWORDS = ("and", "or", "not")
_CLOSING = {"(": ")", "[": "]", "{": "}"}
_NAMES = (Kind.NAME, Kind.QUOTED_NAME)
# As in JSON, short of NUL and the halves of surrogate pairs.
_ESCAPE = re.compile(r"\\([\\\"'bfnrt]|u(?!0000|[dD][89a-fA-F])[0-9a-fA-F]{4})")
_CONTROLS = dict(zip("bfnrt", "\b\f\n\r\t", strict=True))
_UNWRITABLE = re.compile("[\0\ud800-\udfff]")


class _Reader:
    """Precedence climbing, with one token of look-ahead."""

    def __init__(self, source: FormulaText, *, by_line: bool) -> None:
        require_length(len(source.text), *source.path)
        if found := _UNWRITABLE.search(source.text):
            raise Span(source, *found.span()).refusal("a formula cannot hold this character")
        self._tokens = tokens(source)
        self._open_brackets = 0 if by_line else 1
        self._depth = 0
        self._token = self._last = Token(Kind.NEW_LINE, "", Span(source))
        self._advance()

    def _advance(self) -> Token:
        taken = self._last = self._token
        symbol = self._symbol()
        self._open_brackets += (symbol in _CLOSING) - (symbol in _CLOSING.values())
        goes_on = self._open_brackets > 0 or symbol in _PRECEDENCE or symbol in ("^", "**")
        self._token = next(self._tokens, taken)
        while goes_on and self._token.kind is Kind.NEW_LINE:
            self._token = next(self._tokens)
        return taken

    def _symbol(self) -> str:
        """The next token, if it is an operator or a bracket."""
        kind, text, _ = self._token
        return text if kind is Kind.SYMBOL or (kind is Kind.NAME and text in _KEYWORDS) else ""

    def _since(self, first: Span) -> Span:
        return first.to(self._last.span)

    def _descend(self) -> None:
        self._depth += 1
        if self._depth > DEEPEST:
            problem = f"a formula may be nested at most {DEEPEST} levels deep"
            raise self._token.span.refusal(problem, ": make a part of it a variable of a model")

    def find_line(self) -> bool:
        checkpoint()
        while self._token.kind is Kind.NEW_LINE:
            self._advance()
        return self._token.kind is not Kind.END

    def defined_name(self) -> Name:
        first = self._advance()
        if first.kind not in _NAMES or self._symbol() != "=":
            spaced = first.kind in _NAMES and self._token.kind in _NAMES
            hint = ": put a name with spaces in backticks" if spaced else ""
            raise first.span.refusal("each line of a model must read 'name = formula'", hint)
        self._advance()
        return Name(first.span, _name(first))

    def finish(self) -> None:
        if self._token.kind not in (Kind.END, Kind.NEW_LINE):
            raise self._unexpected()

    def formula(self, least: int = 0) -> Tree:
        """The longest formula whose operators bind at least as tightly as `least`."""
        self._descend()
        first = self._token.span
        tree = self._prefixed(least)
        while (level := _PRECEDENCE.get(self._symbol(), -1)) >= least:
            operands, operators = [tree], []
            while _PRECEDENCE.get(self._symbol()) == level:
                operators.append(self._advance().text)
                operands.append(self.formula(level + 1))
            tree = Chain(self._since(first), tuple(operands), tuple(operators))
        self._depth -= 1
        return tree

    def _prefixed(self, least: int) -> Tree:
        first, symbol = self._token.span, self._symbol()
        if symbol in ("-", "+") or (symbol == "not" and least <= _NOT):
            self._advance()
            operand = self.formula(_NOT if symbol == "not" else _SIGN)
            return Prefixed(self._since(first), symbol, operand)
        tree, depth = self._atom(), self._depth
        while self._symbol() == "[":
            self._descend()
            opening = self._advance()
            index = self.formula()
            self._close(opening)
            tree = Index(self._since(first), tree, index)
        self._depth = depth
        if self._symbol() in ("^", "**"):
            self._advance()
            exponent = self.formula(_SIGN)
            return Chain(self._since(first), (tree, exponent), ("^",))
        return tree

    def _atom(self) -> Tree:
        symbol, token = self._symbol(), self._token
        if token.kind in (Kind.END, Kind.NEW_LINE) or (symbol and symbol not in _CLOSING):
            raise self._missing_value()
        self._advance()
        if token.kind is Kind.NUMBER:
            return Literal(token.span, _number(token))
        if token.kind is Kind.TEXT:
            return Literal(token.span, _text(token))
        if symbol == "(":
            inner = self.formula()
            self._close(token)
            return inner
        if symbol == "[":
            items = tuple([self.formula() for _ in self._entries(token)])
            return List(self._since(token.span), items)
        if symbol == "{":
            return self._object(token)
        return self._call(token) if self._symbol() == "(" else Name(token.span, _name(token))

    def _entries(self, opening: Token) -> Iterator[None]:
        """Yields before each entry of a bracket, and reads the commas and the closing bracket."""
        while self._symbol() != _CLOSING[opening.text] and self._token.kind is not Kind.END:
            yield
            if self._symbol() != ",":
                break
            self._advance()
        self._close(opening)

    def _call(self, name: Token) -> Call:
        arguments: list[Tree] = []
        keywords: dict[str, Tree] = {}
        for _ in self._entries(self._advance()):
            argument = self.formula()
            # The first argument of `if` is a condition, where `=` is a slip for `==`.
            if self._symbol() == "=" and isinstance(argument, Name) and name.text != "if":
                self._advance()
                if argument.name in keywords:
                    raise argument.span.refusal(f"{show(argument.name)} is given twice")
                keywords[argument.name] = self.formula()
            elif keywords and self._symbol() in (",", ")"):
                problem = "an argument without a name cannot follow one with a name"
                raise argument.span.refusal(problem)
            else:
                arguments.append(argument)
        return Call(self._since(name.span), _name(name), tuple(arguments), keywords)

    def _object(self, opening: Token) -> Object:
        fields: dict[str, Tree] = {}
        for _ in self._entries(opening):
            key = self._advance()
            if key.kind not in (Kind.TEXT, Kind.NUMBER, *_NAMES) or self._symbol() != ":":
                raise key.span.refusal('each entry of an object must read "key": value')
            name = _text(key) if key.kind is Kind.TEXT else _name(key)
            if name in fields:
                raise key.span.refusal(f"{show(name)} is given twice")
            self._advance()
            fields[name] = self.formula()
        return Object(self._since(opening.span), fields)

    def _close(self, opening: Token) -> None:
        closing = _CLOSING[opening.text]
        if self._token.kind is Kind.END:
            raise opening.span.refusal(f"'{opening.text}' is never closed", f": add '{closing}'")
        if self._symbol() != closing:
            raise self._unexpected()
        self._advance()

    def _missing_value(self) -> Refusal:
        token, before = self._token, self._last
        if not before.text.strip():
            hint = ": leave out the '='" if token.text == "=" else ""
            return token.span.refusal("a formula must start with a value", hint)
        hint = ": put 'not' and its condition in brackets" if token.text == "not" else ""
        return token.span.refusal(f"a value is missing after '{before.text}'", hint)

    def _unexpected(self) -> Refusal:
        """For a token that cannot follow a value."""
        token, before, symbol = self._token, self._last, self._symbol()
        if symbol in _CLOSING.values():
            return token.span.refusal(f"'{symbol}' closes no bracket of its kind")
        if symbol == "=":
            hint = ": write == to compare, or use a model to give names to values"
            return token.span.refusal("'=' is not an operator", hint)
        if symbol == ",":
            hint = ": write numbers without commas, as 1000.5, and a list in [square brackets]"
            return token.span.refusal("',' stands outside a list or a call", hint)
        if symbol == ":":
            return token.span.refusal("':' is not an operator", ": range(k) counts from 0 to k - 1")
        left, right = before.span.brief(), token.span.brief()
        if before.kind is Kind.NUMBER and before.text.endswith("%") and not symbol:
            hint = ": write mod(a, b) for a remainder, or * to take a percentage"
        elif before.span.end == token.span.start:
            # A URL turns 1e+5 into "1e 5".
            exponent = ", and in a URL write + as %2B" if right in ("e", "E") else ""
            hint = f": write {left} * {right} to multiply{exponent}"
        else:
            hint = ": if a URL turned a + into a space, write it as %2B"
        return token.span.refusal(f"an operator is missing between '{left}' and '{right}'", hint)


def _name(token: Token) -> str:
    return token.text[1:-1].replace("``", "`") if token.kind is Kind.QUOTED_NAME else token.text


def _text(token: Token) -> str:
    def meaning(escape: re.Match[str]) -> str:
        code = escape[1]
        return chr(int(code[1:], 16)) if len(code) > 1 else _CONTROLS.get(code, code)

    return _ESCAPE.sub(meaning, token.text[1:-1])


def _number(token: Token) -> int | float:
    digits = token.text.replace("_", "")
    if len(digits) > _LONGEST_NUMBER:
        raise token.span.refusal(f"a number may have at most {_LONGEST_NUMBER} digits")
    if digits.isdigit():
        if int(digits) > INT64_MAX:
            hint = ": add .0 to make it a real number"
            raise token.span.refusal("this integer overflows 64 bits", hint)
        return int(digits)
    mantissa, mark, exponent = digits.removesuffix("%").lower().partition("e")
    if digits.endswith("%"):
        # Moving the point in decimal makes 7% exactly 0.07, which 7 / 100 need not be.
        mantissa = format(Decimal(f"{mantissa}e-2"), "f")
    value = float(mantissa + mark + exponent)
    if math.isinf(value):
        raise token.span.refusal("this number overflows: the largest is 1.8e308")
    return value
