from scipy import stats

from tests.engine.oracles import oracle
from variate.distributions import registry

for _name in registry.distributions():
    if _name.startswith("scipy."):
        oracle(_name, draws=20_000)(getattr(stats, _name.removeprefix("scipy.")))
