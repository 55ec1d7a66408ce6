"""Prints cases for random LAMBERT and RAINSUM models, from their closed forms in 60 digits.

    python3 make_closed_forms.py FIRST_SEED LAST_SEED
"""
import json
import random
import sys

import mpmath as mp

mp.mp.dps = 60
F = mp.mpf
EPS = 2.0**-52
RTOL = 1e-11


def gamma_tails(a, x):
    return mp.gammainc(a, 0, x, regularized=True), mp.gammainc(a, x, mp.inf, regularized=True)


def lambert(rng, spread):
    base, a, b = rng.choice(['gamma', 'invgamma', 'f']), spread(.005, 3000), spread(.01, 1000)
    typical = {'gamma': a * b, 'invgamma': b / a, 'f': 1}[base]
    t1, t2 = round(rng.uniform(-20, 20), 1), spread(.01, 100)
    t3 = float('%.3g' % (t2 / typical * spread(.3, 3)))
    args = [base, a, b, t1, t2, t3]
    a, b, t2 = F(a), F(b), F(t2)
    beta = lambda p, q, x: mp.betainc(p / 2, q / 2, 0, x, regularized=True)
    # Both tails of X, and the density of ln X.
    law = {
        'gamma': lambda x: (*gamma_tails(a, x / b), (x / b)**a * mp.exp(-x / b) / mp.gamma(a)),
        'invgamma': lambda x: (*gamma_tails(a, b / x)[::-1], (b / x)**a * mp.exp(-b / x) / mp.gamma(a)),
        'f': lambda x: (beta(a, b, a * x / (a * x + b)), beta(b, a, b / (a * x + b)),
                        mp.sqrt((a * x)**a * b**b / (a * x + b)**(a + b)) / mp.beta(a / 2, b / 2)),
    }[base]
    least = t1 + t2 - t2 * mp.log(t2 / t3)

    def at(y):
        roots = [-t2 / t3 * mp.lambertw(-t3 / t2 * mp.exp((t1 - F(y)) / t2), k).real for k in (0, -1)]
        low, high = map(law, roots)
        return dict(CDF=high[0] - low[0] if low[0] < .5 else low[1] - high[1], SF=low[0] + high[1],
                    PDF=sum(side[2] / abs(t2 - t3 * x) for side, x in zip((low, high), roots)))

    return 'LAMBERT', args, at, [float(least + t2 * gap) for gap in (1e-4, .02, .5, 6, 300)], abs(t1) + abs(least - t1) + t2


def rain(rng, spread):
    chance = lambda: rng.choice([spread(1e-4, 1), round(1 - spread(1e-3, 1), 6), round(rng.uniform(.05, .9), 2)])
    args = n, p01, p11, shape, scale = [int(spread(1, 150)), chance(), chance(), spread(.005, 50), spread(1e-3, 1e3)]
    p01, p11, shape = F(p01), F(p11), F(shape)
    start = p01 / (1 + p01 - p11)
    dry, wet = [1 - start] + [0] * n, [0, start] + [0] * (n - 1)
    for _ in range(n - 1):
        dry, wet = ([d * (1 - p01) + w * (1 - p11) for d, w in zip(dry, wet)],
                    [0] + [d * p01 + w * p11 for d, w in zip(dry, wet)][:-1])
    chances = [d + w for d, w in zip(dry, wet)]

    def at(x):
        y = F(x) / scale
        value = dict(CDF=chances[0], SF=0, PDF=0, STOPLOSS=0, DEFICIT=chances[0] * x)
        for k, c in enumerate(chances[1:], 1):
            a = k * shape
            (lower, upper), weight = gamma_tails(a, y), y**a * mp.exp(-y) / mp.gamma(a)
            parts = dict(CDF=lower, SF=upper, PDF=weight / x, STOPLOSS=scale * ((a - y) * upper + weight),
                         DEFICIT=scale * ((y - a) * lower + weight))
            for verb in parts:
                value[verb] += c * parts[verb]
        return value

    mean = max(1, n * start) * shape
    points = [mean * 1e-9, mean / 3, mean, mean + 5 * mp.sqrt(mean) + 5, n * shape + 400]
    return 'RAINSUM', args, at, [float('%.6g' % (scale * y)) for y in points], 0


def cases(seed):
    rng = random.Random(seed)
    spread = lambda low, high: float('%.3g' % (low * (high / low)**rng.random()))
    name, args, at, points, location = [lambert, rain][seed % 2](rng, spread)
    for x in points:
        value = at(x)
        side = 'CDF' if value['CDF'] < .5 else 'SF'
        if min(value.values()) < 1e-295:
            continue
        # Rounding x or the location by one ulp already moves the answer by this much.
        rtol = RTOL + 32 * EPS * (abs(x) + location) * value['PDF'] / value[side]
        if name == 'LAMBERT':
            rtol += 32 * EPS * (abs(x) + location) * abs(at(F(x) + F(10)**-20)['PDF'] / value['PDF'] - 1) * 1e20
        call = lambda verb, first, expect, tol: dict(
            fn=f'{name}.{verb}', args=[first, *args], expect=float(expect), tol=float('%.2g' % tol))
        for verb, expect in value.items():
            yield call(verb, x, expect, rtol * expect)
        slack = rtol * value[side] / value['PDF']
        if slack < 1e-4 * abs(x):
            yield call('QUANTILE' if side == 'CDF' else 'ISF', float(value[side]), x, slack + RTOL * abs(x) / 100)


if __name__ == '__main__':
    for seed in range(int(sys.argv[1]), int(sys.argv[2]) + 1):
        try:
            for case in list(cases(seed)):
                print(json.dumps(case, separators=(',', ':')), flush=True)
        except (ArithmeticError, ValueError, mp.libmp.NoConvergence) as error:
            print('left out seed', seed, str(error)[:80], file=sys.stderr)
