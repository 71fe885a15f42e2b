"""Every setting of the service, read from `VARIATE_*` environment variables."""

import difflib
import os
import re
from collections.abc import Iterable, Iterator
from typing import Annotated, Literal, cast

from pydantic import (
    BeforeValidator,
    Field,
    NonNegativeInt,
    PositiveInt,
    SecretStr,
    field_validator,
)
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict

PREFIX = "VARIATE_"
DEFAULT_PORT = 8000
_ORIGIN = re.compile(r"\*|[a-z][a-z0-9+.-]*://[^/*?#\s]+")
_USUAL_PORT = re.compile(r"^(http://.*):80$|^(https://.*):443$")


def _platform_port() -> int:
    """Cloud Run, Heroku and others name the port in PORT. The text is validated as a setting is."""
    return cast(int, os.environ.get("PORT") or DEFAULT_PORT)


def _split(value: object) -> object:
    if isinstance(value, str):
        return tuple(item.strip() for item in value.split(",") if item.strip())
    return value


Seconds = Annotated[float, Field(gt=0, allow_inf_nan=False)]
CommaSeparated = BeforeValidator(_split)


class Settings(BaseSettings):
    """docs/reference/settings.md says what each one does; a test keeps that table complete."""

    model_config = SettingsConfigDict(
        env_prefix=PREFIX,
        env_ignore_empty=True,
        frozen=True,
        hide_input_in_errors=True,  # One of the inputs is the keys.
    )

    host: str = "127.0.0.1"
    port: int = Field(default_factory=_platform_port, ge=0, le=65535)
    workers: PositiveInt = 1
    root_path: str = Field(default="", pattern=r"^(/[A-Za-z0-9._~-]+)*$")
    precompile: bool = True

    api_keys: Annotated[tuple[SecretStr, ...], NoDecode, CommaSeparated] = Field(
        default=(), validate_default=False
    )
    cors_origins: Annotated[tuple[str, ...], NoDecode, CommaSeparated] = ()

    log_format: Literal["auto", "json", "text"] = "auto"
    access_log: bool = True

    max_body_bytes: PositiveInt = 8 * 2**20
    max_depth: int = Field(default=32, ge=2, le=128)  # The JSON parser itself stops at 200.
    max_fields: PositiveInt = 10_000
    max_table_size: PositiveInt = 1_000_000
    max_matrix_size: PositiveInt = 500
    max_values: PositiveInt = 10**8
    max_columns: PositiveInt = 1_000_000
    max_work_seconds: Seconds = 60
    max_replay: NonNegativeInt = 10**8
    max_range_values: NonNegativeInt = 2 * 10**7

    threads: PositiveInt = Field(default_factory=lambda: min(max(os.cpu_count() or 1, 2), 4))
    max_concurrency: PositiveInt = 16
    max_memory_bytes: PositiveInt | None = None
    max_queue: NonNegativeInt = 64
    queue_timeout: Seconds = 10
    receive_timeout: Seconds = 30
    send_timeout: Seconds = 30
    keep_alive_timeout: PositiveInt = 75  # Past the 60 s that most load balancers keep.
    drain_delay: NonNegativeInt = 1
    drain_timeout: PositiveInt = 25

    @field_validator("port", mode="before")
    @classmethod
    def _ignore_service_link(cls, value: object) -> object:
        """Kubernetes sets VARIATE_PORT=tcp://... in every pod beside a Service named variate."""
        return _platform_port() if isinstance(value, str) and value.startswith("tcp://") else value

    @field_validator("root_path", mode="before")
    @classmethod
    def _lead_with_slash(cls, value: object) -> object:
        return f"/{value.strip('/')}".rstrip("/") if isinstance(value, str) else value

    @field_validator("api_keys")
    @classmethod
    def _hold_a_key(cls, keys: tuple[SecretStr, ...]) -> tuple[SecretStr, ...]:
        """`$OLD,$NEW` with neither set would otherwise leave the service open without a word."""
        if not keys:
            raise ValueError("it holds no key: give one, or leave it empty for an open service")
        return keys

    @field_validator("cors_origins")
    @classmethod
    def _spell_as_browsers_do(cls, origins: tuple[str, ...]) -> tuple[str, ...]:
        spelt = tuple(_USUAL_PORT.sub(r"\1\2", origin.rstrip("/").lower()) for origin in origins)
        if not all(map(_ORIGIN.fullmatch, spelt)):
            raise ValueError(
                "an origin is *, or a scheme and a host with no path or wildcard, "
                "as in https://app.example.com"
            )
        return spelt


def variable(setting: str) -> str:
    """The environment variable behind a setting."""
    return PREFIX + setting.upper()


def misspelt(names: Iterable[str]) -> Iterator[tuple[str, str]]:
    """Each variable that is nearly a setting, with that setting.

    VARIATE_API_KEY would otherwise leave a service open without a word.
    """
    for name in names:
        setting = name.removeprefix(PREFIX).lower()
        if name.startswith(PREFIX) and setting not in Settings.model_fields:
            for near in difflib.get_close_matches(setting, Settings.model_fields, n=1, cutoff=0.8):
                yield name, variable(near)
