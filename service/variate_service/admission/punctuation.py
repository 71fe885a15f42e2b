"""Measures JSON by its punctuation alone, which is far cheaper than building what it holds."""

from collections.abc import Iterator

import numpy as np

# A body is measured a block at a time, so that one past a limit is refused early.
BLOCK_BYTES = 2**17
_NOT_MARKS = bytes(set(range(256)) - set(b"[]{}:,"))
_NOT_MARKS_OR_QUOTES = _NOT_MARKS.replace(b'"', b"")
_QUOTE = ord('"')


def at_most_marks(text: bytes, count: int) -> bool:
    """A quick test that settles nearly every request."""
    return len(text) <= BLOCK_BYTES and len(text.translate(None, _NOT_MARKS)) <= count


def punctuation(text: bytes) -> Iterator[bytes]:
    """The brackets, braces, colons and commas that stand outside strings, block by block."""
    in_string = escaped = False
    for start in range(0, len(text), BLOCK_BYTES):
        block = text[start + escaped : start + BLOCK_BYTES]
        if b"\\" in block:
            block = block.replace(b"\\\\", b"  ").replace(b'\\"', b"  ")
        escaped = block.endswith(b"\\")
        marks = np.frombuffer(block.translate(None, _NOT_MARKS_OR_QUOTES), np.uint8)
        quotes = marks == _QUOTE
        if in_string or quotes.any():
            inside = np.logical_xor.accumulate(quotes) ^ in_string
            in_string = bool(inside[-1]) if len(inside) else in_string
            marks = marks[~(inside | quotes)]
        yield marks.tobytes()
