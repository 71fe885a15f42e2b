"""Logs on standard error: a JSON object a line, or plain text for a person at a terminal."""

import contextlib
import logging
import sys
import threading
import time
import traceback
from collections import deque
from datetime import UTC, datetime
from typing import Any

import orjson
from starlette.types import Scope

from variate_service.record import Record
from variate_service.settings import Settings

logger = logging.getLogger("variate")

_MAX_PATH = 200
_BACKLOG = 50_000
_FLUSH_SECONDS = 0.05
# A pipe keeps a write of this size whole, so the lines of several workers never interleave.
_ATOMIC_BYTES = 4096


# A request as the event loop hands it over. The writing thread makes it into fields.
_Access = tuple[float, bytes, tuple[str, int] | None, str, str, int, int, float]


def _access_fields(access: _Access) -> dict[str, Any]:
    when, request_id, client, method, path, status, sent, seconds = access
    return {
        "time": datetime.fromtimestamp(when, UTC),
        "level": "info",
        "message": "request",
        "request_id": request_id.decode(),
        "client": client[0] if client else None,
        "method": method,
        "path": path,
        "status": status,
        "bytes": sent,
        "duration_ms": int(seconds * 1e6) / 1000,
    }


def _json_line(fields: dict[str, Any]) -> bytes:
    return orjson.dumps(fields, option=orjson.OPT_UTC_Z | orjson.OPT_APPEND_NEWLINE)


def _text_line(fields: dict[str, Any]) -> bytes:
    when, level, message = (fields.pop(name) for name in ("time", "level", "message"))
    trace = fields.pop("exception", "")
    # Quoted, so that no caller can forge a line or send escape codes to the terminal.
    details = "".join(f" {name}={value!a}" for name, value in fields.items())
    return f"{when.astimezone():%H:%M:%S} {level:<7} {message}{details}\n{trace}".encode()


class Log(logging.Handler):
    """Lines are formatted and written by a thread, so a blocked pipe cannot stall requests.

    If the reader stays away, the oldest lines are dropped.
    """

    def __init__(self, settings: Settings) -> None:
        super().__init__()
        as_text = settings.log_format == "text" or (
            settings.log_format == "auto" and sys.stderr.isatty()
        )
        self._line = _text_line if as_text else _json_line
        self._pending: deque[dict[str, Any] | _Access] = deque(maxlen=_BACKLOG)
        self._stream = open(sys.stderr.fileno(), "wb", buffering=0, closefd=False)  # noqa: SIM115
        self._writing = threading.Lock()
        threading.Thread(target=self._write_for_ever, name="variate-log", daemon=True).start()

    def access(self, scope: Scope, record: Record, seconds: float) -> None:
        """Neither the query nor any header is logged: a key may be in them."""
        path, sent = scope["path"][:_MAX_PATH], record.sent
        request = record.id, scope.get("client"), record.method, path
        self._pending.append((time.time(), *request, record.outcome, sent, seconds))

    def emit(self, record: logging.LogRecord) -> None:
        fields = {
            "time": datetime.fromtimestamp(record.created, UTC),
            "level": record.levelname.lower(),
            "message": _encodable(record.getMessage().strip()),
        }
        if request_id := getattr(record, "request_id", None):
            fields["request_id"] = request_id
        if record.exc_info:
            fields["exception"] = _encodable("".join(traceback.format_exception(*record.exc_info)))
        self._pending.append(fields)

    def flush(self) -> None:
        # At exit, give up on a writer that is stuck behind a full pipe.
        if not self._writing.acquire(timeout=1):
            return
        try:
            batch = b""
            while self._pending:
                entry = self._pending.popleft()
                line = self._line(entry if isinstance(entry, dict) else _access_fields(entry))
                if len(batch) + len(line) > _ATOMIC_BYTES:
                    self._write(batch)
                    batch = b""
                batch += line
            self._write(batch)
        finally:
            self._writing.release()

    def _write(self, batch: bytes) -> None:
        with contextlib.suppress(OSError):
            while batch:
                batch = batch[self._stream.write(batch) or len(batch) :]

    def _write_for_ever(self) -> None:
        while True:
            time.sleep(_FLUSH_SECONDS)
            self.flush()


def install(settings: Settings) -> Log:
    """Sends this process's logs and warnings, uvicorn's too, to one `Log`."""
    root = logging.getLogger()
    for handler in root.handlers:
        if isinstance(handler, Log):
            return handler
    log = Log(settings)
    root.addHandler(log)
    logging.captureWarnings(True)
    for name in ("variate", "uvicorn.error"):
        logging.getLogger(name).setLevel(logging.INFO)
    return log


def _encodable(text: str) -> str:
    return text.encode(errors="backslashreplace").decode()
