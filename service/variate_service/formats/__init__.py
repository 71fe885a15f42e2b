"""The reply formats, and the choice of one by `Accept` or by a suffix."""

from functools import lru_cache

import mimeparse

from variate.refusal import show
from variate_service.formats.arrow import Arrow
from variate_service.formats.base import Encoder
from variate_service.formats.binary import Npy, Raw
from variate_service.formats.files import ArrowFile, Parquet
from variate_service.formats.text import Csv, Json, Ndjson
from variate_service.problems import HttpProblem

__all__ = ["FORMATS", "SUFFIXES", "Encoder", "Json", "media_type", "negotiate"]

# In order of preference.
FORMATS: dict[str, type[Encoder]] = {
    encoder.name: encoder for encoder in (Json, Ndjson, Csv, Raw, Npy, Arrow, ArrowFile, Parquet)
}
# The name of the format for each suffix of a file or a path, without its dot.
SUFFIXES = {
    suffix: name for name, encoder in FORMATS.items() for suffix in (name, *encoder.other_suffixes)
}
_MAX_ACCEPT = 1024


def media_type(encoder: type[Encoder]) -> str:
    """The type without its parameters."""
    return encoder.media_type.partition(";")[0]


# Reversed, since mimeparse breaks a tie in favour of the last.
_BY_MEDIA_TYPE = {
    name: encoder
    for encoder in reversed(FORMATS.values())
    for name in (*encoder.other_media_types, media_type(encoder))
}


def negotiate(accept: bytes) -> type[Encoder]:
    return _best(accept[:_MAX_ACCEPT])


@lru_cache(maxsize=256)
def _best(accept: bytes) -> type[Encoder]:
    wanted = accept.decode("latin-1").strip()
    try:
        return _BY_MEDIA_TYPE[mimeparse.best_match(_BY_MEDIA_TYPE, wanted.lower() or "*/*")]
    except (KeyError, ValueError):
        offered = ", ".join(map(media_type, FORMATS.values()))
        raise HttpProblem(406, f"Accept must allow one of {offered}, not {show(wanted)}.") from None
