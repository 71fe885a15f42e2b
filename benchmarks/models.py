"""Models: speed beside NumPy and OpenTURNS, scale, memory, and how soon a limit is refused.

python -m benchmarks.models [speed] [scale] [stream] [limits]

OpenTURNS is reported if it is installed: make bench-openturns
"""

import argparse
import importlib.util
import math
import re
import time
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from pathlib import Path

import numpy as np

import variate
from benchmarks.timing import VALUES, machine, print_table, race, times

TASKS = [(8, 10, 16), (15, 20, 35), (12, 22, 30), (4, 6, 12), (10, 14, 25), (2, 3, 7)]
SCHEDULE = variate.Model(
    variables={f"t{i}": f"pert{task}" for i, task in enumerate(TASKS)}
    | {
        "risk": "if(bernoulli(20%), pert(5, 10, 25), 0)",
        "days": "t0 + max(t1, t2) + max(t3, t4) + t5 + risk",
    },
    outputs=["days"],
)
# The flow of water through a borehole (Morris, Mitchell and Ylvisaker, 1993).
RANGES = {
    "Tu": (63070, 115600),
    "Hu": (990, 1110),
    "Tl": (63.1, 116),
    "Hl": (700, 820),
    "L": (1120, 1680),
    "Kw": (9855, 12045),
}
FLOW = (
    "2 * pi * Tu * (Hu - Hl) / (ln(r / rw) * (1 + 2 * L * Tu / (ln(r / rw) * rw^2 * Kw) + Tu / Tl))"
)
BOREHOLE = variate.Model(
    variables={"rw": "normal(0.1, 0.0161812)", "r": "lognormal(log_mean=7.71, log_sd=1.0056)"}
    | {name: f"uniform{ends}" for name, ends in RANGES.items()}
    | {"flow": FLOW},
    outputs=["flow"],
)
RNG = np.random.Generator(np.random.SFC64(1))


def numpy_pert(low, mode, high, n=VALUES):
    width = high - low
    return low + width * RNG.beta(1 + 4 * (mode - low) / width, 1 + 4 * (high - mode) / width, n)


def numpy_schedule():
    t = [numpy_pert(*task) for task in TASKS]
    days = t[0] + np.maximum(t[1], t[2]) + np.maximum(t[3], t[4]) + t[5]
    happens = RNG.random(VALUES) < 0.2
    days[happens] += numpy_pert(5, 10, 25, np.count_nonzero(happens))
    return days


def numpy_borehole():
    rw, r = RNG.normal(0.1, 0.0161812, VALUES), RNG.lognormal(7.71, 1.0056, VALUES)
    tu, hu, tl, hl, length, kw = (RNG.uniform(*ends, VALUES) for ends in RANGES.values())
    ratio = np.log(r / rw)
    resistance = ratio * (1 + 2 * length * tu / (ratio * rw**2 * kw) + tu / tl)
    return 2 * math.pi * tu * (hu - hl) / resistance


def openturns_borehole():
    import openturns as ot

    ot.TBB.Disable()
    margins = [ot.Normal(0.1, 0.0161812), ot.LogNormal(7.71, 1.0056)]
    inputs = ot.JointDistribution(margins + [ot.Uniform(*ends) for ends in RANGES.values()])
    flow = ot.SymbolicFunction(["rw", "r", *RANGES], [FLOW.replace("pi", "pi_")])
    vector = ot.CompositeRandomVector(flow, ot.RandomVector(inputs))
    return lambda: np.asarray(vector.getSample(VALUES))[:, 0]


def numpy_claims():
    counts = RNG.poisson(3, VALUES)
    sizes = np.minimum(RNG.lognormal(10, 1.5, counts.sum()), 1e6)
    return np.bincount(np.repeat(np.arange(VALUES), counts), sizes, VALUES)


def numpy_triangle():
    x, y = RNG.random((2, int(2.01 * VALUES)))
    return x[x + y < 1][:VALUES]


def numpy_walks():
    return RNG.normal(0.01, 1, (VALUES // 256, 256)).cumsum(axis=1).max(axis=1)


def races():
    """A title, our distribution and its rows, the peer's name, and the peer."""
    yield "six PERT tasks, a max and a risk", SCHEDULE, VALUES, "NumPy", numpy_schedule
    counts = "poisson(gamma(shape=3, scale=2))"
    yield counts, counts, VALUES, "NumPy", lambda: RNG.poisson(RNG.gamma(3, 2, VALUES))
    yield "borehole", BOREHOLE, VALUES, "NumPy", numpy_borehole
    if importlib.util.find_spec("openturns"):
        yield "borehole", BOREHOLE, VALUES, "OpenTURNS", openturns_borehole()
    claims = "sum(of=min(lognormal(log_mean=10, log_sd=1.5), 1e6), count=poisson(3))"
    yield "a sum of capped claims", claims, VALUES, "NumPy", numpy_claims
    lines = "x = uniform(0, 1)\ny = uniform(0, 1)"
    triangle = variate.Model(variables=lines, where="x + y < 1", outputs=["x"])
    yield "where x + y < 1", triangle, VALUES, "NumPy", numpy_triangle
    walks = "max(cumsum(repeat(normal(0.01, 1), 256)))"
    yield "the top of a walk of 256 steps", walks, VALUES // 256, "NumPy", numpy_walks


def speed():
    def rows():
        for title, distribution, n, name, peer in races():
            ours = partial(variate.sample, distribution, n, seed=1)
            mine, theirs = ours(), peer()
            mine = mine[mine.dtype.names[0]] if mine.dtype.names else mine
            assert abs(mine.mean() - theirs.mean()) < 6 * theirs.std() * math.sqrt(2 / n), title
            own, other = race(ours, peer, seconds=4)
            yield title, own / n * 1e9, name, other / n * 1e9, times(other / own)

    header = ("model", "Variate", "peer", "its time", "peer / Variate")
    print_table("Nanoseconds a row on one thread, 2^20 rows or steps", header, rows())


def register(risks):
    variables = {
        f"risk{i}": f"bernoulli({0.02 + 0.3 * (i * 0.618034 % 1):.5f}) * "
        f"lognormal(p10={1000 + 7 * i}, p90={9000 + 131 * i})"
        for i in range(risks)
    }
    variables["total"] = " + ".join(variables)
    return {"name": "model", "variables": variables, "outputs": ["total"]}


def peak_megabytes():
    """On Linux. `getrusage` would give the peak of the process that started this one."""
    return int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1024


def alone(function, *arguments):
    """In a new process, so that its peak memory is its own."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(function, *arguments).result()


def summarise(risks):
    fields = {"seed": 1, "design": "latin_hypercube", "sensitivity": "total"}
    variate.summary(register(10), 100_000, **fields)
    before, start = peak_megabytes(), time.process_time()
    reply = variate.summary(register(risks), 100_000, **fields)
    seconds = time.process_time() - start
    assert len(reply.sensitivity.inputs) == risks
    return f"{risks:,}", seconds, seconds / risks * 1e3, peak_megabytes() - before


def scale():
    title = "A register's summary and sensitivity: 100,000 rows under a Latin hypercube"
    header = ("risks", "CPU seconds", "ms a risk", "MB more")
    print_table(title, header, (alone(summarise, risks) for risks in (500, 1500, 5000)))


def stream_rows(n):
    plan = variate.Plan.of({"distribution": SCHEDULE, "n": n, "seed": 1})
    start = time.process_time()
    plan.check()
    assert sum(map(len, plan.chunks(2**16))) == n
    return f"{n:,}", time.process_time() - start, peak_megabytes()


def stream():
    rows = (alone(stream_rows, n) for n in (10**6, 10**8))
    print_table("The schedule, streamed", ("rows", "CPU seconds", "peak MB"), rows)


def limits():
    many = {f"x{i}": "normal(0, 1)" for i in range(10_001)}
    past = {
        "length": "1 + " * 250_000 + "1",
        "depth": "(" * 400_000 + "1" + ")" * 400_000,
        "variables": {"name": "model", "variables": many},
        "lines": {"name": "model", "variables": "\n".join(map(" = ".join, many.items()))},
        "vector": "repeat(normal(0, 1), 1000000000)",
        "values a row": "sum(repeat(sum(repeat(normal(0, 1), 100000)), 100000))",
        "columns": {"name": "model", "variables": {"v": "repeat(normal(0, 1), 20000)"}},
        "terms": "sum(of=sum(of=2 * normal(0, 1), count=1e7), count=poisson(1e7))",
        "where": {"name": "model", "variables": {"x": "normal(0, 1)"}, "where": "x > 9"},
        "a power tower": "9^9^9^9",
    }

    def refuse(distribution):
        try:
            variate.sample(distribution, seed=1)
        except variate.Refusal:
            return
        raise AssertionError("it was not refused")

    rows = ((name, 1e3 * race(partial(refuse, own), rounds=3)[0]) for name, own in past.items())
    print_table("Past a limit", ("limit", "ms to the refusal"), rows)


def main():
    parts = {part.__name__: part for part in (speed, scale, stream, limits)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=", ".join(parts))
    print(machine())
    for name in parser.parse_args().parts or parts:
        parts[name]()


if __name__ == "__main__":
    main()
