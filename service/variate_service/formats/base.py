"""What every format does: turn a plan's blocks of rows into bytes."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import ClassVar, NamedTuple

from variate import Plan, Refusal
from variate_service.formats.table import Block, Table

# A piece is drawn and encoded in one go, and nothing can interrupt it. These bounds keep it in
# the CPU's cache, keep the interpreter's lock for under a millisecond at a time, and let a
# download stop soon after its client has gone.
PIECE_BYTES = 2**20
PIECE_NANOSECONDS = 10e6

# A view spares a copy of the values.
Buffer = bytes | memoryview


class Piece(NamedTuple):
    """A piece of a reply, and the number of rows in it."""

    data: Buffer
    rows: int
    final: bool = False


class Encoder(ABC):
    """One reply in one format. Making it runs the format's checks; encoding cannot then fail."""

    name: ClassVar[str]
    other_suffixes: ClassVar[tuple[str, ...]] = ()
    media_type: ClassVar[str]
    other_media_types: ClassVar[tuple[str, ...]] = ()
    binary: ClassVar[bool] = False
    holds_text: ClassVar[bool] = True
    holds_state: ClassVar[bool] = False
    # Whether a piece can be written without those before it.
    starts_anywhere: ClassVar[bool] = True
    piece_bytes: ClassVar[int] = PIECE_BYTES

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.table = Table(plan)
        if self.table.text_columns and not self.holds_text:
            raise Refusal(
                f"format {self.name} cannot hold text, which this distribution draws: "
                "use json, ndjson, csv, arrow or parquet.",
                "format",
            )
        if plan.request.return_state and not self.holds_state:
            raise Refusal(
                f"return_state adds the state to a json reply; format {self.name} has no place "
                "for it.",
                "return_state",
            )
        rows = self.table.rows
        self.work = plan.work + rows * self.row_nanoseconds()
        self.piece_rows = self.piece_bytes // self.row_bytes() or 1
        if self.work > PIECE_NANOSECONDS:
            self.piece_rows = min(self.piece_rows, int(rows * PIECE_NANOSECONDS / self.work) or 1)

    @property
    def is_short(self) -> bool:
        """Whether the reply is one piece of the usual size at most."""
        return self.work <= PIECE_NANOSECONDS and self.table.rows * self.row_bytes() <= PIECE_BYTES

    @property
    def dtype(self) -> str:
        """The type of the values as they are sent."""
        return self.table.dtype

    @property
    def warnings(self) -> tuple[str, ...]:
        return self.plan.warnings

    @classmethod
    def written_by(cls) -> str:
        """The version of any library that the bytes depend on."""
        return ""

    def memory(self) -> int:
        """About the most that writing holds: a piece's values, its bytes, and their copies."""
        return 4 * self.piece_rows * self.row_bytes()

    def length(self) -> int | None:
        """The size of the whole reply, where it is known before drawing."""
        return None

    @abstractmethod
    def row_bytes(self) -> int:
        """About the most that one row takes."""

    @abstractmethod
    def row_nanoseconds(self) -> float:
        """About how long one row takes to encode."""

    def head(self) -> bytes:
        return b""

    @abstractmethod
    def encode(self, block: Block, first: bool) -> Buffer:
        """The bytes of one or more rows."""

    def tail(self) -> bytes:
        return b""

    def pieces(self, part: Plan | None = None) -> Iterator[Piece]:
        """The reply in order. Pieces are empty while a generator replays its way to the offset.

        With a `part` of the plan it is just those rows, and the head or tail if they reach it.
        """
        plan = part or self.plan
        first, left = plan.request.offset == self.plan.request.offset, plan.shape[0]
        parts: list[Buffer] = [self.head()] if first else []
        rows = 0
        for block in plan.chunks(self.piece_rows):
            if not len(block):
                yield Piece(b"", 0)
                continue
            parts.append(self.encode(block, first))
            rows, first = len(block), False
            if left := left - rows:
                yield Piece(_joined(parts), rows)
                parts = []
        # Only now is a sequential generator's state final.
        tail = self.tail() if plan.next_offset == self.plan.next_offset else b""
        yield Piece(_joined([*parts, tail]), rows, final=True)

    def whole(self) -> bytes:
        block, head = self.plan.values(), self.head()
        rows = self.encode(block, True) if len(block) else b""
        return b"".join((head, rows, self.tail()))


def _joined(parts: list[Buffer]) -> Buffer:
    """With no copy if only one has any bytes."""
    parts = [part for part in parts if part]
    return parts[0] if len(parts) == 1 else b"".join(parts)
