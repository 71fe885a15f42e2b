"""Summaries, descriptions and fits as tables for a person to read."""

import json
import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from variate.analysis.replies import (
    Description,
    Fits,
    Sensitivity,
    Statistics,
    Summary,
    Theory,
    Value,
)

# With more columns than this, each gets a line, and with more lines the middle is left out.
_MOST_ABREAST, _MOST_LINES = 6, 40
_MOST_CATEGORIES, _MOST_INPUTS = 10, 20
_DIGITS = 4
_ALL_OF_IT = "--format json has them all"

Rows = list[list[str]]


def _text(text: str) -> str:
    """A name cannot move the cursor."""
    return text if text.isprintable() else ascii(text)


def _number(x: Any, spread: float | None = None) -> str:
    """With four digits, and more where the `spread` would not show in those."""
    if x is None or isinstance(x, str):
        return "-" if x is None else _text(x)
    if isinstance(x, int) or not x:
        return str(int(x))
    size = math.floor(math.log10(abs(x)))
    extra = max(0, size - math.floor(math.log10(spread)) - 1) if spread else 0
    digits = max(_DIGITS + extra, size + 1 if size < 12 else 0)
    return f"{x:.{min(digits, 17)}g}"


def _as_given(x: Value) -> str:
    return _text(str(x).removesuffix(".0"))


def _percent(p: float | str) -> str:
    return f"{(Decimal(str(p)) * 100).normalize():f}"


def _aligned(rows: Rows, left: Sequence[int] = (0,)) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (
            cell.ljust(width) if index in left else cell.rjust(width)
            for index, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        yield "  ".join(cells).rstrip()


def _figures(names: list[str], columns: list[dict[str, str]]) -> Iterator[str]:
    """A few columns stand side by side, and many one below the other."""
    labels = list(dict.fromkeys(x for one in sorted(columns, key=len, reverse=True) for x in one))
    rows = [["", *labels]]
    rows += [
        [name, *(one.get(x, "") for x in labels)] for name, one in zip(names, columns, strict=True)
    ]
    if len(columns) <= _MOST_ABREAST:
        yield from _aligned([list(row) for row in zip(*rows, strict=True) if any(row)])
        return
    lines = list(_aligned(rows))
    if (hidden := len(columns) - _MOST_LINES) > 1:
        lines[1 + _MOST_LINES // 2 : -_MOST_LINES // 2] = [f"... {hidden:,} more; {_ALL_OF_IT}"]
    yield from lines


def _names(columns: Sequence[Statistics | Theory]) -> list[str]:
    alone = len(columns) == 1
    return [_text(one.name or ("" if alone else str(i))) for i, one in enumerate(columns)]


def _quantiles(one: Statistics | Theory) -> dict[str, str]:
    return {f"P{_percent(p)}": _number(x, one.sd) for p, x in (one.quantiles or {}).items()}


def _with_error(x: float | None, error: float | None, spread: float | None) -> str:
    return _number(x, spread) + ("" if error is None else f" ± {_number(float(f'{error:.2g}'))}")


def _statistics(one: Statistics) -> dict[str, str]:
    figures = {}
    if one.mean is not None:
        figures["mean"] = _with_error(one.mean, one.mean_error, one.mean_error or one.sd)
        figures["sd"] = _number(one.sd)
    figures |= {"min": _number(one.min, one.sd), **_quantiles(one), "max": _number(one.max, one.sd)}
    for beyond in one.exceedance or ():
        label = f"P(X > {_as_given(beyond.threshold)})"
        figures[label] = _with_error(beyond.probability, beyond.error, None)
    for tail in one.tail_means or ():
        figures[f"mean above P{_percent(tail.level)}"] = _number(tail.upper, one.sd)
        figures[f"mean below P{_percent(tail.level)}"] = _number(tail.lower, one.sd)
    return figures


def _shares(name: str, values: Sequence[Any], shares: Sequence[float]) -> Iterator[str]:
    pairs = sorted(zip(values, shares, strict=True), key=lambda pair: -pair[1])[:_MOST_CATEGORIES]
    rows = [[name or "value", "share"], *([_number(x), f"{share:.2%}"] for x, share in pairs)]
    if (rest := 1 - sum(share for _, share in pairs)) > 1e-9:
        rows.append(["(others)", f"{rest:.2%}"])
    yield ""
    yield from _aligned(rows)


def _sensitivity(sensitivity: Sensitivity) -> Iterator[str]:
    rows = [["input", "first order", "total", "rank correlation", "low", "high"]]
    for one in sensitivity.inputs[:_MOST_INPUTS]:
        shares = ("-" if x is None else f"{x:.1%}" for x in (one.first_order, one.total))
        correlation = "-" if one.rank_correlation is None else f"{one.rank_correlation:z.2f}"
        swing = None if one.low is None or one.high is None else abs(one.high / 2 - one.low / 2)
        ends = (_number(x, swing and swing * 100) for x in (one.low, one.high))
        rows.append([_text(one.name), *shares, correlation, *ends])
    yield from ("", f"Sensitivity of {_text(sensitivity.output)}", *_aligned(rows))
    if (hidden := len(sensitivity.inputs) - _MOST_INPUTS) > 0:
        yield f"... {hidden:,} more; {_ALL_OF_IT}"


def summary_table(summary: Summary) -> Iterator[str]:
    recipe, columns = summary.recipe, summary.columns or [summary]
    notes = [f"{summary.count:,} draws"]
    notes += [f"seed {recipe['seed']}"] if "seed" in recipe else []
    notes += [f"design {recipe['design']}"] if recipe["design"] != "random" else []
    notes += [] if summary.exact else ["by an approximate method"]
    errors = any(one.mean_error is not None for one in columns)
    yield ", ".join(notes) + ("; ± is a standard error" if errors else "")
    named = list(zip(_names(columns), columns, strict=True))
    if ordered := [(name, one) for name, one in named if one.min is not None]:
        yield ""
        yield from _figures([name for name, _ in ordered], [_statistics(one) for _, one in ordered])
    texts = [(name, one.categories) for name, one in named if one.min is None and one.categories]
    for name, found in texts[:_MOST_LINES]:
        yield from _shares(name, found.values, [count / summary.count for count in found.counts])
    if summary.sensitivity:
        yield from _sensitivity(summary.sensitivity)
    if summary.state:
        yield from ("", f"state {summary.state}")


def _call(name: str, parameters: dict[str, Any]) -> str:
    """As a formula writes it, with seven digits."""

    def shown(x: Any) -> str:
        text = f"{x:.7g}" if isinstance(x, float) else json.dumps(x, ensure_ascii=False)
        return _text(text if len(text) <= 60 else text[:57] + "...")

    given = (f"{key}={shown(x)}" for key, x in parameters.items() if key not in ("name", "method"))
    return f"{name}({', '.join(given)})"


def _theory(one: Theory) -> dict[str, str]:
    figures = {}
    if one.type != "text":
        low, high = ["-"] * 2 if one.support is None else (_end(x, one.sd) for _, x in one.support)
        figures = {"mean": _number(one.mean, one.sd), "sd": _number(one.sd)}
        figures |= {"min": low, **_quantiles(one), "max": high}
    for point in one.points or ():
        x = _as_given(point.x)
        figures[f"density at {x}" if one.type == "real" else f"P(X = {x})"] = _number(point.density)
        figures |= {f"P(X <= {x})": _number(point.cdf), f"P(X > {x})": _number(point.sf)}
    return figures


def _end(x: Value | None, spread: float | None) -> str:
    return "none" if x is None else _number(x, spread)


def description_table(description: Description) -> Iterator[str]:
    columns = description.columns or [description.model_copy(update={"name": None})]
    named = list(zip(_names(columns), columns, strict=True))
    yield _call(description.name, description.parameters)
    if numbers := [(name, one) for name, one in named if one.type != "text" or one.points]:
        yield ""
        yield from _figures([name for name, _ in numbers], [_theory(one) for _, one in numbers])
        if any(one.sd is None and one.type != "text" for _, one in numbers):
            yield "- is undefined, infinite or not known exactly; try variate summary"
    for name, one in named[:_MOST_LINES]:
        if one.type == "text" and one.curve:
            yield from _shares(name, one.curve.x, one.curve.y)


def fits_table(fits: Fits) -> Iterator[str]:
    yield f"{fits.count:,} values, {fits.missing:,} missing"
    rows = [["AIC", "above best", "KS", "AD", "distribution"]]
    for fit in fits.fits:
        criteria = f"{fit.aic:.1f}", f"{fit.aic - fits.fits[0].aic:.1f}"
        criteria = criteria if abs(fit.aic) < 1e12 else (_number(fit.aic), "")
        distances = f"{fit.ks:.4f}", _number(fit.anderson_darling)
        rows.append([*criteria, *distances, _call(fit.name, fit.distribution)])
    if fits.fits:
        yield from ("", *_aligned(rows, left=(4,)))
    if fits.skipped:
        yield from ("", "Skipped", *_aligned([[x.name, x.reason] for x in fits.skipped], (0, 1)))
