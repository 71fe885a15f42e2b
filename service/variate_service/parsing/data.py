"""The data of a fit as a body or a file holds them: JSON, or a column of a CSV file."""

import re
from typing import Any, Self

from pydantic import Field

from variate.analysis import replies
from variate.analysis.fit.request import FitRequest
from variate.refusal import Refusal
from variate.validation.inputs import WireObject, key_for
from variate_service.admission.limits import Limits
from variate_service.parsing.body import declared_code_page, decode_body
from variate_service.parsing.csv.column import Column, read_column

_CSV_TYPE = re.compile(rb"csv|separated-values|excel|spreadsheet", re.IGNORECASE)
# After any byte-order mark, and in any Unicode encoding.
_JSON_START = re.compile(rb"[\s\0\xef\xbb\xbf\xfe\xff]*+(\{|\[[\s\0]*+[-\d\"nN\]])")


class DataOptions(WireObject):
    """What a query or a command line says beside the data."""

    column: str | None = Field(
        None,
        description="A CSV column's name, or its number from 1. It may be left out where only one "
        "column holds numbers.",
    )
    decimal: str | None = Field(
        None, description="`point` or `comma`, for a CSV that does not show its decimal mark."
    )
    candidates: list[str] | None = Field(
        None, description="The distributions to try, repeated or with commas between them."
    )

    @classmethod
    def subject(cls) -> str:
        return "the query"


class Fits(replies.Fits):
    """Distributions fitted to data, best AIC first."""

    column: str | None = Field(default=None, description="The column of a CSV that was fitted.")
    columns: list[str] | None = Field(default=None, description="Those of a CSV that hold numbers.")

    @classmethod
    def of(cls, fits: replies.Fits, column: Column | None) -> Self:
        if column is None:
            return cls(**dict(fits))
        fields: dict[str, Any] = {**dict(fits), "warnings": column.warnings + fits.warnings}
        return cls(**fields, column=column.name, columns=column.names)


def read_data(
    content: bytes, content_type: bytes, options: DataOptions, limits: Limits | None = None
) -> tuple[FitRequest, Column | None]:
    """Where the content type says neither, as curl's does not, the content shows which it is."""
    json = b"json" in content_type.lower() or _JSON_START.match(content)
    column, fields = None, dict[str, Any]()
    if _CSV_TYPE.search(content_type) or not json:
        code_page = declared_code_page(content_type)
        check = limits.check_entries if limits else lambda _: None
        column = read_column(content, options.column, options.decimal, code_page, check)
        fields["data"] = column.values
    elif options.column or options.decimal:
        name = "column" if options.column else "decimal"
        raise Refusal(f"{name} is for a CSV (Content-Type: text/csv), but the data are JSON", name)
    else:
        given = decode_body(content, content_type, limits)
        fields = given if isinstance(given, dict) else {"data": given}
    if options.candidates:
        names = [name.strip() for own in options.candidates for name in own.split(",")]
        fields[key_for(fields, "candidates") or "candidates"] = names
    return FitRequest.parse(fields), column
