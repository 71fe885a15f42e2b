"""The counting distributions and their methods as the papers give them, in plain Python and
fractions."""

import functools
import math
from fractions import Fraction

import numpy as np

from variate.distributions.preparation import prepare
from variate.distributions.registry import parse_distribution


def sampler(distribution, method):
    return prepare(parse_distribution({**distribution, "method": method})).sampler


def uniforms(count, n=400):
    return np.random.default_rng(count).random((count, n))


class Count:
    """A distribution reflected to x, whose own value is first + direction x."""

    def __init__(self, name, **given):
        self.distribution = {"name": name, **given}
        self.first, self.direction = 0, 1
        getattr(self, f"_{name}")(**given)
        self.mode = math.floor(self.nu)

    def __repr__(self):
        return "-".join(map(str, self.distribution.values()))

    def _reverse(self, top):
        self.first, self.direction = self.first + self.direction * top, -self.direction

    def _poisson(self, mean):
        self.nu = self.tau = self.mean = self.variance = Fraction(mean)
        self.top = int(mean + 40 * math.sqrt(mean) + 40)
        self.ratio = lambda x: self.mean / x

    def _binomial(self, trials, p):
        n, p = trials, Fraction(p)
        if p > 0.5:
            p = 1 - p
            self._reverse(n)
        self.top, self.nu, self.mean = n, (n + 1) * p, n * p
        self.tau, self.variance = self.nu * (1 - p), self.mean * (1 - p)
        self.ratio = lambda x: (n - x + 1) * p / (x * (1 - p))

    def _hypergeometric(self, population, successes, draws):
        size, m, n = population, successes, draws
        if 2 * m > size:
            m = size - m
            self._reverse(n)
        if 2 * n > size:
            n = size - n
            self._reverse(m)
        q = Fraction(m + 1, size + 2)
        self.top, self.nu, self.mean = min(m, n), (n + 1) * q, Fraction(m * n, size)
        self.tau = self.nu * (1 - q) * (1 - Fraction(n + 2, size + 3))
        self.variance = self.mean * (size - m) * (size - n) / (size * (size - 1))
        self.ratio = lambda x: Fraction((m - x + 1) * (n - x + 1), x * (size - m - n + x))

    def value(self, x):
        return self.first + self.direction * x

    @functools.cached_property
    def heights(self):
        """f(x) / f(mode) for each x."""
        up = [float(self.ratio(x)) for x in range(self.mode + 1, self.top + 1)]
        down = [float(1 / self.ratio(x)) for x in range(self.mode, 0, -1)]
        return np.concatenate([np.cumprod(down)[::-1], [1.0], np.cumprod(up)])

    def f(self, x):
        return self.heights[x] if 0 <= x <= self.top else 0.0

    def chop(self, u, order):
        left = u * math.fsum(self.heights)
        for x in order:
            left -= self.f(x)
            if left <= 0:
                return self.value(x)
        raise AssertionError("the probabilities ran out")

    def chop_down(self, u):
        return self.chop(u, range(self.top + 1))

    def chop_down_mode(self, u):
        return self.chop(u, sorted(range(self.top + 1), key=lambda x: (abs(x - self.mode), x)))

    def hat(self):
        """Stadlober's centre and half-width."""
        width = math.sqrt(2 / math.e * (self.variance + 0.5)) + 1.5 - math.sqrt(3 / math.e)
        return self.mean + 0.5, width

    def ratio_of_uniforms(self, u, v):
        """None for a rejected attempt. The hat is symmetric, so a reflection only negates v."""
        centre, width = self.hat()
        x = math.floor(centre + width * self.direction * (2 * v - 1) / u)
        return self.value(x) if u * u <= self.f(x) else None

    def patches(self):
        """k1, k2, k4, k5 and the rates of the two tails."""
        spread = math.sqrt(self.tau + Fraction(1, 4))
        k2 = min(math.ceil(self.nu - 0.5 - spread), self.mode - 1)
        k4 = math.floor(self.nu - 0.5 + spread)
        k1, k5 = 2 * k2 - self.mode + 1, 2 * k4 - self.mode
        return k1, k2, k4, k5, math.log(self.ratio(k1)), -math.log(self.ratio(k5 + 1))

    def patchwork(self, u, v, w):
        f, (k1, k2, k4, k5, left, right) = self.f, self.patches()
        dl, dr = k2 - k1, k5 - k4
        areas = [f(k2) * (dl + 1), f(k2) * dl, f(k4) * (dr + 1), f(k4) * dr]
        ends = np.cumsum([*areas, f(k1) / left, f(k5) / right])
        region = int(np.searchsorted(ends, u * ends[-1], side="right"))
        if region in (0, 2):
            return self.value(
                k2 + int(v * (dl + 1)) if region == 0 else self.mode + int(v * (dr + 1))
            )
        if region in (1, 3):
            k, j = (k2, 1 + int(v * dl)) if region == 1 else (k4, -1 - int(v * dr))
            if 2 * f(k) - w * f(k) <= f(k + j):
                return self.value(k + j)
            return self.value(k - j) if w * f(k) <= f(k - j) else None
        k, rate, side = (k1, left, -1) if region == 4 else (k5, right, 1)
        x = k + side * math.floor(1 - math.log(v) / rate)
        return self.value(x) if v * w * f(k) <= f(x) else None


def poisson(mean):
    return Count("poisson", mean=mean)


def binomial(trials, p):
    return Count("binomial", trials=trials, p=p)


def hypergeometric(population, successes, draws):
    return Count("hypergeometric", population=population, successes=successes, draws=draws)
