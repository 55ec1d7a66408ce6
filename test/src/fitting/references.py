"""Prints the 40-digit maximum-likelihood estimates that fits.test.ts holds. Needs mpmath."""
import mpmath as mp

mp.mp.dps = 40
SAMPLES = {
    'peaks': [61, 48, 95, 72, 55, 130, 67, 83, 59, 77],
    'two values': [1, 3],
    'a high outlier': [1, 2, 3] * 100 + [1e9],
    'a low outlier': [1e9, 1e9 + 1, 1e9 + 2] * 100 + [1],
    'a narrow spread': [1e12 + k for k in (0, 1, 3, 7, 8)],
    'many decades': [1e-250, 1e-40, 1e-3, 5, 1e60],
}


def root(f, low, high):
    for _ in range(120):
        middle = (low + high) / 2
        low, high = (middle, high) if f(middle) > 0 else (low, middle)
    return low


def mean(values):
    return mp.fsum(values) / len(values)


for name, data in SAMPLES.items():
    x = [mp.mpf(v) for v in data]
    span, distinct = max(x) - min(x), [(v, x.count(v)) for v in set(x)]
    average = lambda f: mp.fsum(count * f(v) for v, count in distinct) / len(x)
    weight = lambda v, s: mp.exp((min(x) - v) / s)
    s = root(lambda s: mean(x) - average(lambda v: v * weight(v, s)) / average(lambda v: weight(v, s)) - s, 0, span)
    gumbel = [min(x) - s * mp.log(average(lambda v: weight(v, s))), s]
    centre = lambda s: root(lambda m: average(lambda v: mp.tanh((v - m) / s / 2)), min(x), max(x))
    score = lambda m, s: average(lambda v: (v - m) / s * mp.tanh((v - m) / s / 2)) - 1
    s = root(lambda s: score(centre(s), s), 0, span)
    with mp.workdps(80):
        excess = mp.log(mean(x)) - average(mp.log)
        shape = root(lambda a: mp.log(a) - mp.psi(0, a) - excess, 0.5 / excess, 1 / excess)
    print(name, [[float(v) for v in fit] for fit in (gumbel, [centre(s), s], [shape, mean(x) / shape])])
