"""The stated limits on one request. Each is checked before the cost it guards against is paid."""

from itertools import accumulate

from variate import Plan, Refusal
from variate_service.formats.table import Table
from variate_service.problems import HttpProblem
from variate_service.settings import Settings, variable

_NOT_STRUCTURE = bytes(set(range(256)) - set(b'"[]{}:,'))
_SLICE = "Fetch it in slices, with the same seed and a growing offset."


class Limits:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        # So few marks cannot break any of the limits on structure.
        self._few_marks = min(
            settings.max_depth,
            settings.max_fields,
            settings.max_table_size - 1,
            settings.max_matrix_size,
        )

    def check_body_size(self, size: int) -> None:
        if size > self._settings.max_body_bytes:
            raise HttpProblem(413, f"The body may have {self._at_most('max_body_bytes', 'bytes')}.")

    def check_structure(self, text: bytes) -> None:
        """Measures JSON by its punctuation alone: far cheaper than building what it holds."""
        if b"\\" in text:
            text = text.replace(b"\\\\", b"").replace(b'\\"', b"")
        marks = text.translate(None, _NOT_STRUCTURE).replace(b'""', b"")
        if len(marks) <= self._few_marks:
            return
        marks = b"".join(marks.split(b'"')[::2])  # Drops the punctuation inside strings.
        settings = self._settings
        frame = marks.replace(b",", b"")

        brackets = frame[: 2 * settings.max_fields].replace(b":", b"")
        depth = max(accumulate(1 if mark in b"[{" else -1 for mark in brackets), default=0)
        if depth > settings.max_depth:
            raise Refusal(f"Lists and objects may nest {self._at_most('max_depth', 'deep')}.")
        if len(frame) > 2 * settings.max_matrix_size and (
            b"[]" * (settings.max_matrix_size + 1) in frame
        ):
            raise Refusal(f"A matrix may have {self._at_most('max_matrix_size', 'rows')}.")
        fields = len(frame.translate(None, b"]}"))
        if fields > settings.max_fields:
            rule = self._at_most("max_fields", "fields, lists and objects")
            raise Refusal(f"A request may have {rule}, not {fields:,}.")
        if len(marks) >= settings.max_table_size and b"," * settings.max_table_size in marks:
            raise Refusal(f"A list may have {self._at_most('max_table_size', 'entries')}.")

    def check_rows(self, n: int) -> None:
        """What can be said before any set-up is done."""
        self._check_values(n, f"n is {n:,}")

    def check_plan(self, plan: Plan, work: float) -> None:
        """`work` is the estimate for the whole reply, in nanoseconds."""
        settings = self._settings
        table = Table(plan)
        if not table.flat:
            n, width = table.shape
            if width > settings.max_columns:
                rule = self._at_most("max_columns", "values")
                raise Refusal(f"A row may have {rule}, not {width:,}.", "distribution")
            self._check_values(n * width, f"n is {n:,} rows of {width:,}")
        if plan.replay > settings.max_replay:
            raise Refusal(
                f"This generator and method reach an offset by replay, of "
                f"{self._at_most('max_replay', 'draws')}; this request needs {plan.replay:,}. "
                "Carry on from a saved state, or use philox.",
                "offset",
            )
        if work > settings.max_work_seconds * 1e9:
            raise Refusal(
                f"A request may take {self._at_most('max_work_seconds', 'seconds')} of estimated "
                f"work; n = {plan.shape[0]:,} of this distribution needs {work / 1e9:,.3g}. "
                + _SLICE,
                "n",
            )

    def check_work(self, work: float) -> None:
        """For a reply that draws nothing. `work` is in nanoseconds."""
        if work > self._settings.max_work_seconds * 1e9:
            rule = f"A request may take {self._at_most('max_work_seconds', 'seconds')}"
            needed = f"this distribution needs at least {work / 1e9:,.3g}"
            raise Refusal(f"{rule} of estimated work; {needed}.", "distribution")

    def _check_values(self, count: int, given: str) -> None:
        if count > self._settings.max_values:
            rule = self._at_most("max_values", "values")
            raise Refusal(f"A request may draw {rule}; {given}. {_SLICE}", "n")

    def _at_most(self, setting: str, unit: str) -> str:
        return f"at most {getattr(self._settings, setting):,.15g} {unit} ({variable(setting)})"
