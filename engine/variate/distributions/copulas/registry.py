"""Reads a copula by its name."""

from typing import Annotated, Any

from pydantic import PlainValidator

from variate.distributions.copulas.base import Copula
from variate.distributions.copulas.clayton import Clayton
from variate.distributions.copulas.frank import Frank
from variate.distributions.copulas.gaussian import Gaussian
from variate.distributions.copulas.gumbel import Gumbel
from variate.distributions.copulas.joe import Joe
from variate.distributions.copulas.student_t import StudentT
from variate.distributions.copulas.ufp import Ufp
from variate.refusal import Refusal, show
from variate.validation.inputs import Choice, key_for
from variate.validation.schema import schema_of

_KINDS: tuple[type[Copula], ...] = (Gaussian, StudentT, Clayton, Gumbel, Frank, Joe, Ufp)
COPULAS = {kind.name: kind for kind in _KINDS}
_NAMES = Choice(*COPULAS, aliases={other: k.name for k in _KINDS for other in k.other_names})


def parse_copula(value: Any) -> Copula:
    if isinstance(value, Copula):
        return value
    fields = dict(value) if isinstance(value, dict) else {"name": value}
    key = key_for(fields, "name")
    if key is None:
        raise Refusal(f"copula must have a name, such as 'gaussian', got {show(value)}", "name")
    return COPULAS[_NAMES.read(fields.pop(key), "the copula's name")].parse(fields)


class _Schema:
    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        choices = []
        for name, kind in COPULAS.items():
            own = schema_of(kind)
            properties = {"name": {"type": "string", "const": name}, **own["properties"]}
            choices.append({**own, "properties": properties, "required": ["name"]})
        return {"oneOf": choices}


AnyCopula = Annotated[Copula, PlainValidator(parse_copula), _Schema()]
