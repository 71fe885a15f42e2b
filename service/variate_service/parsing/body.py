"""From a JSON body as people send it to plain data."""

import codecs
import json
import re
from typing import Any

import jiter

from variate.refusal import show
from variate_service.admission.limits import Limits
from variate_service.problems import HttpProblem

_EXAMPLE = '{"distribution": "normal", "n": 5}'
_CHARSET = re.compile(rb'charset="?([\w-]{1,40})', re.IGNORECASE)
# What Windows tools declare. An open choice would reach codecs such as zlib and punycode.
_CODE_PAGES = re.compile(
    r"(cp|windows-)(125\d|932|936|949|950)|iso-?8859-1?\d|latin-?1"
    r"|gbk|gb2312|gb18030|big5|shift[_-]jis|euc-(jp|kr)"
)
_POSITION = re.compile(r" at line (\d+) column (\d+)$")
_DUPLICATE = "Detected duplicate key "
# Ctrl-Z from DOS copy, NUL from a C string.
_PADDING = b" \t\r\n\x1a\x00"
# The usual causes of a syntax error, by the text just before it and the text from it on.
_CAUSES = [
    (re.compile(before + r"\Z"), re.compile(after), advice)
    for before, after, advice in [
        (r"\d,", r"\d", "Write a number with a decimal point and no comma, as in 2.5."),
        ("", "['\u201c\u201d\u201e\u2018\u2019]", 'Quote names and text with a plain ".'),
        ("", "/[/*]|#", "JSON has no comments."),
        ("", "```", "Remove the Markdown fence around it."),
        ("", "True|False|None", "JSON spells these true, false and null."),
        ("", r"\.\d", "Write a digit before the decimal point, as in 0.5."),
        ("", "[\u2212\u2013]", "Write a minus sign as a plain hyphen."),
        ("", "[\u00a0\u200b\u202f\ufeff]", "An invisible character stands there: retype it."),
        (r"[{\[,:]\s*", "[A-Za-z]", "Text needs double quotes, which a shell may have removed."),
    ]
]


class UnreadableBody(HttpProblem):
    """`fault` is a sentence without its subject, since a command line has no body."""

    def __init__(self, fault: str) -> None:
        super().__init__(400, f"The body {fault}")
        self.fault = fault


def decode_body(body: bytes, content_type: bytes = b"", limits: Limits | None = None) -> Any:
    """The JSON in a body, whatever its content type, in any encoding that it marks."""
    text = to_utf8(body, content_type).rstrip(_PADDING)
    if not text:
        raise UnreadableBody(f"is empty: send a JSON object such as {_EXAMPLE}.")
    if limits:
        limits.check_structure(text)
    try:
        return parse_json(text)
    except ValueError as error:
        advice = "" if text.lstrip()[:1] == b"{" else f" Send a JSON object such as {_EXAMPLE}."
        raise UnreadableBody(f"{error}{advice}") from None


def parse_json(text: bytes) -> Any:
    """Integers stay whole. NaN and 1e999 pass, so that their field can refuse them by name."""
    try:
        return jiter.from_json(text, catch_duplicate_keys=True, cache_mode="keys")
    except ValueError as error:
        raise ValueError(_explain(str(error), text)) from None


def to_utf8(body: bytes, content_type: bytes) -> bytes:
    if body.isascii() and b"\0" not in body[:4]:
        return body
    # Without a mark, JSON's ASCII opening gives UTF-16 and UTF-32 away by its zero bytes.
    encoding: str = json.detect_encoding(body)
    if encoding == "utf-8":
        encoding = declared_code_page(content_type) or encoding
    try:
        return body.decode(encoding).lstrip("\ufeff").encode()
    except UnicodeDecodeError as error:
        raise UnreadableBody(
            f"is not valid {encoding.removesuffix('-sig').upper()} at byte {error.start} "
            f"(0x{error.object[error.start]:02x}). Send UTF-8, or name the code page, as in "
            "Content-Type: application/json; charset=windows-1252.",
        ) from None


def declared_code_page(content_type: bytes) -> str | None:
    if not (declared := _CHARSET.search(content_type)):
        return None
    label = declared[1].decode().lower()
    try:
        return codecs.lookup(label).name if _CODE_PAGES.fullmatch(label) else None
    except LookupError:
        return None


def _explain(message: str, text: bytes) -> str:
    """The parser's complaint as the rest of a sentence, with the text at fault and a likely fix."""
    position = _POSITION.search(message[-60:])
    if not position:
        return f"is not valid JSON: {message[:100]}."
    fault, where = message.removesuffix(position[0]), position[0]
    if fault.startswith(_DUPLICATE):
        key = fault.removeprefix(_DUPLICATE)[1:-1]
        return f"has the duplicate key {show(key)}{where}: keep one."
    line, column = map(int, position.groups())
    at = len(text) - len(text.split(b"\n", line - 1)[-1]) + max(column - 1, 0)
    before = text[max(at - 20, 0) : at].decode(errors="ignore")
    after = text[at : at + 12].decode(errors="ignore")
    advice = next(
        (f" {fix}" for head, tail, fix in _CAUSES if head.search(before) and tail.match(after)), ""
    )
    return f"is not valid JSON: {fault}{where}, near {before + after!r}.{advice}"
