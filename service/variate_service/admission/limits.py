"""The stated limits on one request. Each is checked before the cost it guards against is paid."""

import numpy as np

from variate import Plan, Refusal
from variate.request import Request
from variate_service.admission.punctuation import at_most_marks, punctuation
from variate_service.formats.table import Table
from variate_service.problems import HttpProblem
from variate_service.settings import Settings, variable

_ONE_DIVIDER = bytes.maketrans(b"[]{}", b"::::")
_DEPTH_STEPS = bytes.maketrans(b"[{]}:", b"\x01\x01\xff\xff\x00")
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
        """The limits on JSON, checked before it is parsed."""
        if at_most_marks(text, self._few_marks):
            return
        frame, commas = b"", 0
        for marks in punctuation(text):
            if grown := marks.translate(None, b","):
                frame += grown
                self._check_frame(frame)
            runs = list(map(len, marks.translate(_ONE_DIVIDER).split(b":")))
            runs[0] += commas
            self.check_entries(max(runs) + 1)
            commas = runs[-1]

    def check_entries(self, count: int) -> None:
        if count > self._settings.max_table_size:
            raise Refusal(f"A list may have {self._at_most('max_table_size', 'entries')}.")

    def _check_frame(self, frame: bytes) -> None:
        """`frame` is the punctuation but for commas. No field or list has over two marks in it."""
        settings = self._settings
        start = frame[: 2 * settings.max_fields + 1]
        steps = np.frombuffer(start.translate(_DEPTH_STEPS), np.int8)
        if steps.cumsum().max() > settings.max_depth:
            raise Refusal(f"Lists and objects may nest {self._at_most('max_depth', 'deep')}.")
        if b"[]" * (settings.max_matrix_size + 1) in start:
            raise Refusal(f"A matrix may have {self._at_most('max_matrix_size', 'rows')}.")
        if len(frame) > 2 * settings.max_fields or np.sum(steps >= 0) > settings.max_fields:
            rule = self._at_most("max_fields", "fields, lists and objects")
            raise Refusal(f"A request may have {rule}.")

    def check_request(self, request: Request) -> None:
        """What can be said before any set-up is done."""
        self._check_values(request.n, 1)
        try:
            foreseen = request.distribution.estimate(request.n)
        except Refusal as refusal:
            raise refusal.under("distribution") from None
        self.check_work(foreseen, request.n)

    def check_plan(self, plan: Plan, work: float) -> None:
        """`work` is the estimate for the whole reply, in nanoseconds."""
        settings = self._settings
        table = Table(plan)
        if not table.flat:
            n, width = table.shape
            if width > settings.max_columns:
                rule = self._at_most("max_columns", "values")
                raise Refusal(f"A row may have {rule}, not {width:,}.", "distribution")
            self._check_values(n, width)
        if plan.replay > settings.max_replay:
            raise Refusal(
                f"This generator and method reach an offset by replay, of "
                f"{self._at_most('max_replay', 'draws')}; this request needs {plan.replay:,}. "
                "Carry on from a saved state, or use philox.",
                "offset",
            )
        self.check_work(work, table.rows)

    def check_work(self, work: float, n: int = 0) -> None:
        """`work` is the estimate for a reply of `n` rows, in nanoseconds."""
        if work > self._settings.max_work_seconds * 1e9:
            rule = f"A request may take {self._at_most('max_work_seconds', 'seconds')}"
            rule += " of estimated work"
            seconds = float(f"{work / 1e9:.3g}")
            needs = f"this distribution needs {seconds:,.15g}"
            if n > 1:
                raise Refusal(f"{rule}; n = {n:,} of {needs}. {_SLICE}", "n")
            raise Refusal(f"{rule}; {needs}.", "distribution")

    def _check_values(self, n: int, width: int) -> None:
        if n * width > self._settings.max_values:
            rule = self._at_most("max_values", "values")
            rows = f" rows of {width:,}" if width > 1 else ""
            raise Refusal(f"A request may draw {rule}; n is {n:,}{rows}. {_SLICE}", "n")

    def _at_most(self, setting: str, unit: str) -> str:
        return f"at most {getattr(self._settings, setting):,.15g} {unit} ({variable(setting)})"
