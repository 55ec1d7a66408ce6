"""Prints cases for random models: shapes from 0.005 to 1e6, scales a millionfold apart, mixed signs, tails to 1e-250.

    python3 make_random.py FIRST_SEED LAST_SEED
"""
import random
import sys

import make_cases


def model(seed):
    rng = random.Random(seed)
    spread = lambda low, high: float('%.3g' % (low * (high / low)**rng.random()))
    count = rng.choice([1, 2, 2, 3, 3, 4])
    each = lambda draw: [draw() for _ in range(count)]
    shape = lambda: spread(.005, 1e6) if rng.random() < .6 else spread(.005, 10)
    scale = lambda: spread(1e-3, 1e3)
    mixed = rng.random() < .6
    weight = lambda: spread(.3, 3) * (rng.choice([1, -1]) if mixed else 1)
    place = lambda: round(rng.uniform(-20, 20), 1)
    depth = lambda least: least + rng.choice([0, 1, 3, 8, 24])
    method = lambda least: [rng.choice(['near-exact', 'near-exact', 'mean-shift']), depth(least)] if count < 3 and rng.random() < .5 else []
    summand = lambda: rng.choice([
        lambda: ('gumbel', weight(), place(), scale()), lambda: ('gamma', weight(), shape(), scale()),
        lambda: ('gamma', weight(), shape(), scale()), lambda: ('normal', weight(), place(), scale()),
        lambda: ('chisq', weight() * scale(), shape(), spread(.01, 1e5)), lambda: ('laplace', weight(), place(), scale()),
        lambda: ('lambertchisq', weight() * scale(), shape()), lambda: ('genlogistic', weight(), shape(), shape()),
        lambda: ('corrgamma', weight(), rng.randint(2, 12), spread(.005, 300), scale(), round(rng.random(), 2))])()
    factor = lambda: rng.choice([
        lambda: ('gamma', weight(), shape(), scale()), lambda: ('weibull', weight(), spread(.3, 50), scale()),
        lambda: ('lognormal', weight(), place() / 10, spread(1e-3, 2)), lambda: ('f', weight(), shape(), shape()),
        lambda: ('invgamma', weight(), shape(), scale()), lambda: ('loglogistic', weight(), spread(.3, 50), scale())])()
    p = rng.choice([1, 2, 3, 5, 8])
    families = [
        lambda: ('GAMMASUM', each(shape), each(scale), each(weight)),
        lambda: ('GUMBELSUM', each(place), each(scale), each(weight), *method(2)),
        lambda: ('GENGUMBELSUM', each(shape), each(place), each(scale), each(weight), *method(0)),
        lambda: ('SUM', make_cases.table(*each(summand))),
        lambda: ('LOGISTICSUM', each(place), each(scale), each(weight), *method(2)),
        lambda: ('GENLOGISTICSUM', each(shape), each(shape), each(weight), *method(1)),
        lambda: ('GENGAMMAPROD', each(shape), each(scale), each(lambda: weight() * spread(.3, 100)), *method(0)),
        lambda: ('GAMMASUM', each(shape), each(scale), each(weight)),
        lambda: ('LAMBERTSUM', each(shape), None, None, None, each(lambda: weight() * scale())),
        lambda: ('LAMBERTSUM', each(shape), each(place), each(shape), each(lambda: spread(.1, 10)), each(weight)),
        lambda: ('CORRGAMMASUM', rng.choice([2, 5, 9, 20, 40]), shape(), scale(), rng.choice([spread(1e-6, 1), 1 - spread(1e-5, 1)])),
        lambda: ('PRODUCT', make_cases.table(*each(factor))),
        lambda: (rng.choice(['GENVAR', 'LOGGENVAR']), p + int(spread(1, 2e6)), p, scale()),
        lambda: ('SUM', make_cases.table(*each(summand))),
        lambda: ('DISCRIMINANT', rng.randint(2, 4), spread(.1, 10), rng.choice([None, shape()])),
    ]
    return families[seed % len(families)]()


if __name__ == '__main__':
    for seed in range(int(sys.argv[1]), int(sys.argv[2]) + 1):
        try:
            make_cases.write([model(seed)])
        except (ArithmeticError, ValueError, TypeError) as error:
            print('left out seed', seed, error, file=sys.stderr)
