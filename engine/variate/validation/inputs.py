"""Objects as people send them: names in any case, the usual aliases, and a hint for a slip."""

import functools
import re
from collections.abc import Mapping
from typing import Any, ClassVar, Self

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator
from pydantic_core import core_schema

from variate.refusal import Refusal, show, suggestion
from variate.runtime.lazy import lazy
from variate.validation.number import Labels, Many, portable_integer

_IGNORED = re.compile("[\\s_'\N{RIGHT SINGLE QUOTATION MARK}\N{HYPHEN}-\N{EM DASH}-]")


def fold(name: str) -> str:
    """A name without its case, spaces, hyphens, underscores and apostrophes."""
    return _IGNORED.sub("", name).casefold()


def key_for(fields: Mapping[Any, Any], name: str) -> Any:
    """The key that spells `name` in any way, or None."""
    return next((key for key in fields if fold(str(key)) == name), None)


def plain(value: Any) -> Any:
    """A validated value as JSON that any client can send back unchanged."""
    if type(value) is int:
        return portable_integer(value)
    if isinstance(value, WireObject):
        return value.dump()
    if isinstance(value, Labels):
        return value.dump()
    if isinstance(value, Many) and value.array.dtype.kind == "f":
        return list(value)
    if isinstance(value, tuple | list):
        return [plain(item) for item in value]
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    return value


class Choice:
    """The rule for a field that holds one of a few names: `Annotated[str, Choice("a", "b")]`."""

    def __init__(self, *names: str, aliases: Mapping[str, str] | None = None) -> None:
        self.names = names
        spellings = {**(aliases or {}), **{name: name for name in names}}
        self._known = {fold(spelling): name for spelling, name in spellings.items()}

    def read(self, value: Any, field: str) -> str:
        folded = fold(value) if isinstance(value, str) else ""
        if folded in self._known:
            return self._known[folded]
        hint = suggestion(folded, self._known)
        raise Refusal(f"{field} must be one of {', '.join(self.names)}, got {show(value)}{hint}")

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(
            lambda value, info: self.read(value, info.field_name or "the value")
        )

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"type": "string", "enum": list(self.names)}


class WireObject(BaseModel):
    """A frozen object of the wire format. A field given as null counts as absent."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True, ignored_types=(lazy,))

    # Other names for fields, each mapped to the field.
    aliases: ClassVar[Mapping[str, str]] = {}

    @classmethod
    def subject(cls) -> str:
        """What error messages call this object."""
        return f"the {cls.__name__.lower()}"

    @classmethod
    def field_aliases(cls) -> Mapping[str, str]:
        return cls.aliases

    @classmethod
    @functools.cache
    def _spellings(cls) -> dict[str, str]:
        fields = {name: name for name in cls.model_fields}
        names = {**cls.field_aliases(), **fields}
        return {fold(spelling): name for spelling, name in names.items() if name in fields} | fields

    @classmethod
    def complete(cls, given: dict[str, Any]) -> dict[str, Any]:
        """A hook that sees the fields under their own names, before they are validated."""
        return given

    @model_validator(mode="before")
    @classmethod
    def read_names(cls, data: Any) -> dict[str, Any]:
        """The fields under their own names, with the defaults that `complete` adds."""
        if not isinstance(data, dict):
            raise Refusal(f"{cls.subject()} must be an object, got {show(data)}")
        spellings = cls._spellings()
        given: dict[str, Any] = {}
        spelt: dict[str, str] = {}
        for key, value in data.items():
            name = spellings.get(key) or spellings.get(fold(str(key)))
            if name is None:
                fields = f"; it takes {', '.join(cls.model_fields)}"
                hint = suggestion(fold(str(key)), spellings) or fields
                raise Refusal(f"{cls.subject()} has no field {show(key)}{hint}", key)
            if value is None:
                continue
            if name in given:
                both = f"{show(spelt[name])} and {show(key)}"
                raise Refusal(f"{both} both mean {name}: give one of them", key)
            given[name], spelt[name] = value, key
        return cls.complete(given)

    @classmethod
    def parse(cls, data: Any) -> Self:
        """Validate decoded JSON, or raise `Refusal`."""
        try:
            return cls.model_validate(data)
        except ValidationError as error:
            raise Refusal.from_validation(error) from None

    def settle(self, **fields: Any) -> None:
        """Fill in fields that follow from the others. It is for validation, and never later."""
        self.__dict__.update(fields)

    def given(self) -> dict[str, Any]:
        """The fields that have a value."""
        values = self.__dict__
        return {name: values[name] for name in self.__pydantic_fields__ if values[name] is not None}

    def dump(self) -> Any:
        """This object as JSON that `parse` reads back."""
        return {name: plain(value) for name, value in self.given().items()}

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        # pydantic's copy would skip validation and keep what was prepared for the old values.
        return self.parse({**self.given(), **(update or {})})

    def __getstate__(self) -> dict[Any, Any]:
        # What was prepared holds addresses in this process.
        fields = {name: self.__dict__[name] for name in self.__pydantic_fields__}
        return {**super().__getstate__(), "__dict__": fields}
