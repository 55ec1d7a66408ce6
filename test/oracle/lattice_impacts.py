"""Many risks of fixed or nearly fixed impact under common factors: on their unit, as two lists of every sum, or at every frequency."""
import numpy as np
from scipy import fft
from scipy.interpolate import make_interp_spline
from scipy.special import ndtr, ndtri


def rule(gap, depth=7.2):
    z = np.arange(-depth, depth, gap)
    return z, np.exp(-z * z / 2) / np.exp(-z * z / 2).sum()


def factor_rule(between, count):
    return rule(.85 * np.sqrt((1 - between) / (1 - between + count * between))) if between else (np.zeros(1), np.ones(1))


def given(chances, shift, correlation):
    return ndtr((ndtri(chances) + shift) / np.sqrt(1 - correlation))


def convolved(multiples, chances, keep=False):
    """The chance of each multiple of the unit; with `keep`, those before each risk as well."""
    masses, top, kept = np.zeros(multiples.sum() + 1), 1, []
    masses[0] = 1
    for k, p in zip(multiples, chances):
        if keep:
            kept.append(masses[:top].copy())
        if p > 1e-17:
            moved = p * masses[:top]
            masses[:top] -= moved
            masses[k:k + top] += moved
        top += k
    return (masses, kept) if keep else masses


def on_unit(multiples, chances, between, groups=None, within=None):
    z, weights = factor_rule(between, len(chances))
    if groups is None:
        return sum(w * convolved(multiples, given(chances, between**.5 * one, between)) for one, w in zip(z, weights))
    size = fft.next_fast_len(multiples.sum() + 1, real=True)
    product = np.ones((len(z), size // 2 + 1), complex)
    for group in set(groups):
        own = groups == group
        shifts = np.arange(-7.2, 7.2, .85 / np.sqrt(own.sum() / (1 - within) + 1 / (within - between)))
        kernel = np.exp(-(shifts - between**.5 * z[:, None])**2 / (2 * (within - between))) + 1e-300
        masses = np.array([convolved(multiples[own], given(chances[own], shift, within)) for shift in shifts])
        product *= fft.rfft(kernel / kernel.sum(axis=1)[:, None] @ masses, size)
    return fft.irfft(weights @ product, size)[:multiples.sum() + 1]


def occurring(multiples, chances, between, at):
    """For each risk, the chance that it occurs and the total is above `at` units, and that the total is just that."""
    both = np.zeros((2, len(chances)))
    for one, w in zip(*factor_rule(between, len(chances))):
        p = given(chances, between**.5 * one, between)
        masses, before = convolved(multiples, p, keep=True)
        reaches = np.array([np.arange(len(masses)) > at, np.arange(len(masses)) == at], float)
        for i in reversed(range(len(p))):
            moved = reaches[:, multiples[i]:]
            both[:, i] += w * p[i] * moved @ before[i]
            reaches = (1 - p[i]) * reaches[:, :len(before[i])] + p[i] * moved
    return both


def by_halves(amounts, chances, between, xs):
    """P(total > x) for each x."""
    def listed(values, first, join):
        for one in values:
            first = np.concatenate(join(first, one))
        return first
    halves = [slice(0, None, 2), slice(1, None, 2)]
    sums = [listed(amounts[half], np.zeros(1), lambda s, a: (s, s + a)) for half in halves]
    order = np.argsort(sums[1])
    partners = [np.searchsorted(sums[1][order], x - sums[0], 'right') for x in xs]
    above = np.zeros(len(xs))
    for one, w in zip(*factor_rule(between, len(chances))):
        p = given(chances, between**.5 * one, between)
        first, second = (listed(p[half], np.ones(1), lambda s, c: (s * (1 - c), s * c)) for half in halves)
        tails = np.r_[np.cumsum(second[order][::-1])[::-1], 0]
        above += w * np.array([first @ tails[places] for places in partners])
    return above


def nearly_fixed(laws, chances, between, xs, period, size):
    """P(total <= x) and the density, each from all of a Fourier series through a filter and from half of it.

    A risk's score decides both whether it occurs and its impact. The total less its mass at 0 lies within the period.
    """
    nodes, weights = np.polynomial.legendre.leggauss(20)
    t = 2 * np.pi * (np.arange(size) + .5) / period
    z, of_z = factor_rule(between, len(chances))
    spread, product, none = np.sqrt(1 - between), np.ones((len(z), size), complex), np.ones(len(z))
    for law, p in zip(laws, chances):
        # The panels end where the law's density has a corner, and crowd towards its two ends.
        ends = np.unique(np.r_[-ndtri(p * np.r_[1, 1 - 10.**-np.arange(1, 9, 2), law.sf(np.linspace(*law.support(), 9)[1:-1]), 1e-2, 1e-4, 1e-8]), 7.5])
        s, w = ((ends[:-1] + ends[1:])[:, None] / 2 + np.outer(np.diff(ends), nodes) / 2).ravel(), np.outer(np.diff(ends), weights).ravel() / 2
        kernel = w * np.exp(-((s - between**.5 * z[:, None]) / spread)**2 / 2) / spread / np.sqrt(2 * np.pi)
        occurs = given(p, between**.5 * z, between)
        kernel *= (occurs / (kernel.sum(axis=1) + 1e-300))[:, None]
        middle, coarse = np.mean(law.support()), np.linspace(0, t[-1], 500)
        slow = make_interp_spline(coarse, kernel @ np.exp(1j * np.outer(law.isf(np.minimum(1, ndtr(-s) / p)) - middle, coarse)), k=7, axis=1)
        absent = 1 - occurs
        product *= absent[:, None] + slow(t) * np.exp(1j * t * middle)
        none *= absent
    mass, rest = of_z @ none, of_z @ product - of_z @ none
    filters = np.exp(-36 * (t / t[-1] * np.array([[1], [2]]))**8)
    terms = [filters * rest * np.exp(-1j * t * x) * 2 / period for x in xs]
    return [(mass + (1 - mass) / 2 - (one.imag / t).sum(axis=1), one.real.sum(axis=1)) for one in terms]
