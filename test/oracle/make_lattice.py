"""Prints cases/lattice.jsonl: random totals with unround amounts, point masses, layers and correlation.

    make_lattice.py [SEED MODELS-OF-EACH-KIND [KIND…]]
"""
import sys

import numpy as np
from scipy.interpolate import BSpline
from scipy.special import ndtr, ndtri

import lattice_exact as exact
import lattice_impacts as impacts
from lattice import ONE, Row, matrix_of, simulate, values
from lattice_pairs import pieces, tails
from make_projects import RTOL, arguments, case, padded

LEVELS = [2e-4, .003, .05, .3, .5, .8, .95, .995, .9998]
pick = lambda *options: options[rng.integers(len(options))]
real = lambda low, high: float('%.5g' % rng.uniform(low, high))
sized = lambda low, high: float('%.5g' % np.exp(rng.uniform(np.log(low), np.log(high))))
ordered = lambda size, count, low=.2, high=3: sorted(float('%.8g' % (size * rng.uniform(low, high))) for _ in range(count))


def estimate(size):
    return pick(('pert', *ordered(size, 3)), ('triangular', *ordered(size, 3)), ('uniform', *ordered(size, 2)), ('beta', real(.5, 4), real(.5, 4), *ordered(size, 2)),
                ('lognormal', np.log(size), real(.1, 1)), ('gamma', sized(.4, 9), size))


def heavy(size):
    return pick(('lognormal', np.log(size), real(1, 2.5)), ('pareto', real(1.1, 3), size), ('gpd', size, real(.1, .9)), ('weibull', real(.4, 1), size))


def any_term(size):
    narrow = sized(1e-6, 1e-2)
    return pick(estimate(size), estimate(size), heavy(size), ('discrete', *np.column_stack([ordered(size, 3), [.55, .3, .15]]).ravel()),
                ('uniform', size * (1 - narrow), size * (1 + narrow)), ('normal', size, size * narrow), ('gumbel', size, size * real(.1, 1)))


def any_row(size, may_count):
    term = any_term(size)
    if may_count and term[0] != 'gumbel' and rng.random() < .5:
        return Row(term, ('event', real(.02, .9)))
    a, b, c = ordered(size, 3)
    layers = pick([], [], [], [(a, c, real(.2, 2))], [(c, a, 1)], [(0, a, 1), (b, np.inf, real(.1, 1))], [(b, a, 2), (b, c, 1)])
    return Row(term, weight=1 if may_count else pick(1, 1, -1, real(.3, 3)), layers=layers)


def points(sample, count=4):
    return sorted({float('%.9g' % q) for q in np.quantile(sample, rng.choice(LEVELS, count, replace=False), method='lower')})


def tail_cases(family, rest, x, below, above, pdf, note, rtol=RTOL):
    """`pdf` is 0 where it is not known, or where the quantile is not one point."""
    side, tail = ('CDF', below) if below < above else ('SF', above)
    if tail >= (1e-4 if rtol == RTOL else .005):
        case(f'{family}.{side}', [x, *rest], tail, note, rtol=rtol)
        if pdf > 0:
            case(f'{family}.{"QUANTILE" if below < above else "ISF"}', [tail, *rest], x, note, tol=rtol * tail / pdf)
            case(f'{family}.PDF', [x, *rest], pdf, note, rtol=max(rtol, 1e-3))
    return tail >= (1e-4 if rtol == RTOL else .005)


def slope(f, x, step):
    """A derivative, or NaN where two steps disagree or the two sides do."""
    at = [f(x + k * step) for k in (-2, -1, 0, 1, 2)]
    fine, coarse = (at[3] - at[1]) / (2 * step), (at[4] - at[0]) / (4 * step)
    return np.where((abs(fine - coarse) <= 1e-6 * abs(fine)) & (abs(at[3] - 2 * at[2] + at[1]) <= 1e-2 * abs(fine) * step), fine, np.nan)


def pair():
    size, counted, r = sized(.01, 1e6), rng.random() < .5, pick(0, real(-.95, .95), real(0, .9), .99)
    rows = [any_row(size, counted), any_row(size * pick(1, 1, sized(1e-4, 1e4)), counted)]
    if counted and rng.random() < .3:
        rows[1] = Row(('gamma', sized(.5, 5), size), ('poisson', sized(.2, 8)))
    family, rest = arguments(rows, r)
    sample = simulate(rows, 40000, [[1, r], [r, 1]]).sum(axis=1)
    first, second = map(pieces, rows)
    for x in points(sample):
        below, above, part = tails(first, second, r, x)
        nearest = np.sort(abs(sample - x))[3]
        slopes = slope(lambda y: tails(first, second, r, y), x, nearest / 30) if nearest > 1e-7 * abs(x) else [np.nan] * 3
        pdf = np.nan_to_num(slopes[0] if below < above else -slopes[1])
        is_light = all(row.term[0] not in ('pareto', 'gpd', 'lognormal') and row.count[0] != 'poisson' for row in rows)
        if tail_cases(family, rest, x, below, above, pdf, 'two rows') and is_light:
            _, again, other = tails(second, first, r, x)
            other *= above / again
            if part + other - x * above > (1e-6 * abs(x) * above + 1e6 * abs(x * (again - above))):
                case(f'{family}.STOPLOSS', [x, *rest], part + other - x * above, 'two rows', rtol=RTOL)
            if pdf > 0 and np.isfinite(slopes[2]):
                means = [tails(*both, r, -1e300)[2] for both in ((first, second), (second, first))]
                table = [[means[0], -slopes[2] / pdf, part / above], [means[1], x + slopes[2] / pdf, other / above]]
                case(f'{family}.ALLOCATE', [below, *rest], table, 'two rows', tol=1e-4 * (sample.std() + abs(x - np.median(sample))))


def product():
    terms = [pick(estimate(size), estimate(size), ('pareto', real(3, 6), size), ('discrete', size, .4, size * 1.37, .6)) for size in (sized(.1, 1e3), sized(.1, 1e3))]
    rows, r = [Row(term, weight=pick(1, 1, -1, real(.3, 2))) for term in terms], pick(0, real(-.9, .9), .99)
    rest = [padded([[row.term[0], row.weight, *row.term[1:]] for row in rows]), r]
    scores = rng.multivariate_normal([0, 0], [[1, r], [r, 1]], 20000)
    sample = np.prod([row.law.ppf(ndtr(s))**row.weight for row, s in zip(rows, scores.T)], axis=0)
    both = [pieces(row, True) for row in rows]
    for x in points(sample):
        below, above, _ = tails(*both, r, np.log(x))
        nearest = np.sort(abs(np.log(sample / x)))[3]
        pdf = np.nan_to_num(slope(lambda y: tails(*both, r, y)[0], np.log(x), nearest / 30)) / x if nearest > 1e-7 else 0
        tail_cases('PRODUCT', rest, x, below, above, float(pdf), 'two factors')


def exactly(note, rows):
    family, rest = arguments(rows)
    measure, sample = exact.total(rows), simulate(rows, 20000, np.eye(len(rows))).sum(axis=1)
    corners = [c / exact.SCALE for c, _ in sorted(measure, key=lambda key: key[1])[:6]]
    mean = sum(map(exact.mean, rows))
    for x in [*points(sample), pick(*corners)]:
        pdf, cdf, deficit = exact.figures(measure, x)
        is_plain = all(abs(c / exact.SCALE - x) > 1e-7 * abs(x) for c, _ in measure) and pdf * sample.std() > 1e-2 * min(cdf, 1 - cdf)
        if tail_cases(family, rest, x, float(cdf), float(1 - cdf), float(pdf) * is_plain, note):
            name, value = ('DEFICIT', deficit) if cdf < .5 else ('STOPLOSS', deficit + mean - x)
            if value > 1e-9 * abs(x):
                case(f'{family}.{name}', [x, *rest], float(value), note, rtol=RTOL)


def simple(size):
    narrow = float('%.3g' % (size * sized(1e-6, 1e-2)))
    return pick(('constant', size), ('uniform', *ordered(size, 2)), ('triangular', *ordered(size, 3)), ('uniform', round(size - narrow, 9), round(size + narrow, 9)))


def register():
    spread = pick(3, 30, 1e4)
    exactly('a short register', [Row(simple(sized(10, 10 * spread)), pick(ONE, *[('event', real(.02, .6))] * 5)) for _ in range(rng.integers(3, 8))])


def comb():
    size = sized(1, 1e3)
    a, b, c, d = ordered(size, 4)
    width = round(size * sized(1e-4, .2), 6)
    count = lambda most: pick(('poisson', sized(.3, most)), ('binomial', int(sized(2, most)), real(.1, .9)))
    exactly('many alike', pick(
        [Row(('constant', size), count(300)), Row(('uniform', 0, round(size * pick(sized(.01, 30), rng.integers(1, 20) / 2), 6)))],
        [Row(('uniform', round(size - width, 6), round(size + width, 6)), count(40))],
        [Row(('uniform', a, d), count(5), layers=[(b, c, 1)]), Row(simple(size), ('event', real(.1, .9)))],
        [Row(('discrete', a, .5, b, .3, c, .2), count(6)), Row(('constant', d), count(4))],
        [Row(('uniform', round(size * (9 + i) - width / 10, 6), round(size * (9 + i) + width / 10, 6)), ('event', .2)) for i in range(rng.integers(8, 14))]))


def treaty():
    """The layers' widths are multiples of one unround unit, which the oracle's lattice needs."""
    unit, r = sized(.1, 1e5), pick(0, 0, real(.05, .6))
    def line():
        strike, mean = pick(0, unit * real(1, 9)), sized(.5, 60)
        term = pick(('lognormal', np.log(4 * unit), real(.6, 2)), ('gpd', unit * real(2, 9), real(.1, 1.2)), ('gamma', 2, unit * real(1, 5)))
        return Row(term, pick(('poisson', mean), ('negbinomial', mean, mean * real(1.2, 5))), layers=[(strike, strike + unit * rng.integers(2, 30), 1)])
    rows = [line() for _ in range(rng.integers(2 if r else 1, 4))]
    family, rest = arguments(rows, r)
    step = unit / 16
    xs = sorted({(2 * np.floor(x / step / 2) + 1) * step for x in points(simulate(rows, 10000, matrix_of(rows, r)).sum(axis=1))})
    for x, found in zip(xs, values(rows, xs, step, r)):
        (cdf, error), (pdf, pdf_error), (deficit, deficit_error) = found.values()
        if error < RTOL * min(cdf, 1 - cdf) / 3 and tail_cases(family, rest, x, cdf, 1 - cdf, pdf * (pdf_error < 1e-5 * pdf), 'layered claims'):
            if deficit_error < RTOL * (x - deficit) / 5:
                case(f'{family}.LAYER', [0, x, *rest], x - deficit, 'layered claims', rtol=RTOL)


def factors(only_estimates=False):
    """Many rows, by Gil-Pelaez's formula. Given the factors, each row's transform is a trapezoid rule in its own score."""
    count, kind, size = rng.integers(3, 16), pick('one', 'groups', 'matrix'), sized(1, 1e5)
    kind = 'matrix' if only_estimates else kind
    def row():
        own = size * pick(1, 1, sized(1e-4, 1))
        if only_estimates:
            return Row((pick('triangular', 'triangular', 'pert'), *ordered(own * real(1, 4), 3)))
        return pick(Row(('pert', *ordered(own, 3))), Row(('lognormal', np.log(own), real(.1, .4))), Row(('constant', own * real(.5, 2)), ('event', real(.05, .5))))
    between = pick(real(0, .6), real(.6, .95), .99) if kind == 'one' else real(0, .4)
    rows = [Row(('normal', size, size * real(.2, .5) / (1 - between)**.5))] + [row() for _ in range(count - 1)]
    groups = rng.integers(0, 3, count) * (kind == 'groups') * (np.arange(count) > 0)
    own = np.array([0, real(.05, .55), real(.05, .55)])[groups]
    loadings = rng.uniform(-.4, .85, count).round(2) if kind == 'matrix' else np.full(count, between**.5)
    matrix = np.outer(loadings, loadings) + (groups[:, None] == groups) * own
    np.fill_diagonal(matrix, 1)
    family, rest = arguments(rows, between if kind == 'one' else matrix.round(14).tolist())
    sample, spreads = simulate(rows, 20000, matrix).sum(axis=1), np.sqrt(1 - loadings**2 - own)
    step = .7 / (12 * sample.std()) * np.pi
    t = (np.arange(7.5 / (rows[0].term[2] * spreads[0]) / step) + .5) * step
    rule = lambda gap: (lambda z: (z, np.exp(-z * z / 2) / np.exp(-z * z / 2).sum()))(np.arange(-7.5, 7.5, gap))
    z, weights = rule(.7 / np.sqrt(1 + (loadings**2 / spreads**2).sum()))
    def given(i, shifts):
        if rows[i].count != ONE:
            chance = ndtr((shifts + ndtri(rows[i].count[1])) / spreads[i])[:, None]
            return 1 - chance + chance * np.exp(1j * t * rows[i].term[1])
        if i == 0:
            return np.exp(1j * t * (size + rows[0].term[2] * shifts[:, None]) - (t * rows[0].term[2] * spreads[0])**2 / 2)
        s = np.arange(-8, 8, min(.02, spreads[i] / 2))
        kernel = np.exp(-((s - shifts[:, None]) / spreads[i])**2 / 2) + 1e-300
        return kernel / kernel.sum(axis=1)[:, None] @ np.exp(1j * t * rows[i].law.ppf(ndtr(s))[:, None])
    parts = np.prod([given(i, loadings[i] * z) for i in range(count) if groups[i] == 0], axis=0)
    for group in set(groups) - {0}:
        members, shifts = np.flatnonzero(groups == group), np.arange(-7.5, 7.5, .04)
        kernel = np.exp(-(shifts - between**.5 * z[:, None])**2 / (2 * own[members[0]]))
        parts = parts * (kernel / kernel.sum(axis=1)[:, None] @ np.prod([given(i, shifts) for i in members], axis=0))
    for x in points(sample):
        terms = weights @ parts * np.exp(-1j * t * x) * step / np.pi
        below = .5 - (terms.imag / t).sum()
        tail_cases(family, rest, x, below, 1 - below, terms.real.sum(), f'many rows: {kind}', 1e-2 if kind == 'matrix' else RTOL)


def estimates():
    """Triangles under any matrix, whose corners the sampled lines interpolate across."""
    factors(only_estimates=True)


def base():
    """A wide row beside many small risks on one unit: their comb is finer than the cells, and shows at the row's corners."""
    unit, count = sized(1, 1e3), rng.integers(10, 50)
    wide = round(unit * sized(3, 3e4), 3)
    multiples = np.ceil(sized(1, 300)**rng.random(count))
    term = lambda i, at: ('uniform', round(at - unit / 50, 6), round(at + unit / 50, 6)) if i < 2 else ('constant', at)
    risks = [Row(term(i, round(unit * k, 6)), ('event', real(.02, pick(.1, .5)))) for i, k in enumerate(multiples)]
    exactly('a base and small risks', [Row(pick(('uniform', *ordered(wide, 2)), ('triangular', *ordered(wide, 3)))), *risks])


def nearly_fixed():
    """Whole amounts, each give or take the same. Given their sum and their number, the rest is a B-spline."""
    count, span, half = rng.integers(22, 33), pick(10, 30, 100), pick(1, 1, real(.2, 3))
    rows = [Row(('uniform', at - half, at + half), ('event', real(.02, .42))) for at in np.round(1000 * span**rng.random(count))]
    chances = np.ones((1, 1))
    for row in rows:
        at, p, before = round(row.term[1] + half), row.count[1], chances
        chances = np.pad((1 - p) * before, [(0, 1), (0, at)])
        chances[1:, at:] += p * before
    family, rest = arguments(rows)
    for x in points(simulate(rows, 20000, np.eye(count)).sum(axis=1), 3):
        below = chances[0, 0]
        for k in range(1, count + 1):
            near = np.arange(max(0, int(np.ceil(x - k * half))), int(x + k * half) + 1)
            spline = BSpline.basis_element(np.arange(k + 1)).antiderivative()
            below += chances[k, :near[0] if len(near) else int(x) + 1].sum() + chances[k, near] @ (spline((x - near) / (2 * half) + k / 2) - spline(0))
        tail_cases(family, rest, x, below, 1 - below, 0, 'nearly fixed impacts')


def many_near():
    """Whole amounts, of which some or all are give or take the same: the method of `nearly_fixed`, for more of them."""
    count, span, half, share = rng.integers(30, 61), pick(3, 10, 100), pick(1, 1, real(.2, 3), sized(3, 30)), pick(1, 1, real(.05, .9))
    ats, chances, are_near = np.round(pick(100, 1000) * span**rng.random(count)).astype(int), risk_chances(count), rng.random(count) < share
    rows = [Row(('uniform', at - half, at + half) if is_near else ('constant', at), ('event', p)) for at, p, is_near in zip(ats, chances, are_near)]
    masses, top = np.zeros((are_near.sum() + 1, ats.sum() + 1)), 1
    masses[0, 0] = 1
    for at, p, is_near in zip(ats, chances, are_near.astype(int)):
        moved = p * masses[:, :top]
        masses[:, :top] -= moved
        masses[is_near:, at:at + top] += moved[:len(moved) - is_near]
        top += at
    family, rest = arguments(rows)
    places = np.arange(top)
    for x in points(simulate(rows, 20000, np.eye(count)).sum(axis=1), 3):
        below, pdf = masses[0, places <= x].sum(), 0
        for k in range(1, len(masses)):
            near, spline = abs(places - x) < k * half, BSpline.basis_element(np.arange(k + 1))
            inside, area = (x - places[near]) / (2 * half) + k / 2, spline.antiderivative()
            below += masses[k, places <= x - k * half].sum() + masses[k, near] @ (area(inside) - area(0))
            pdf += masses[k, near] @ spline(inside) / (2 * half)
        tail_cases(family, rest, x, below, 1 - below, pdf * (share == 1), 'many nearly fixed impacts')


def risk_chances(count):
    return pick(rng.uniform(.02, .42, count), rng.uniform(.02, .9, count), rng.uniform(.005, .08, count), np.full(count, real(.05, .5))).round(4)


def any_correlation():
    return pick(0, real(.05, .5), real(.05, .5), real(.5, .95), .99)


def many_fixed():
    """Too many fixed impacts to list, on a fine unit. Most may be multiples of a far coarser step, which makes a comb."""
    count, is_grouped = pick(rng.integers(30, 46), rng.integers(30, 70), rng.integers(60, 160)), rng.random() < .2
    between = real(0, .4) if is_grouped else any_correlation()
    units = min(pick(3e5, 6e6), 4e5 if is_grouped else 2.5e9 / count / len(impacts.factor_rule(between, count)[0]))
    sizes = pick(3, 30, 1000)**rng.random(count)
    multiples = np.ceil(sizes * units / sizes.sum())
    step = np.ceil(np.median(multiples) / sized(1, 300))
    on_comb = rng.random(count) < pick(0, 0, real(.5, 1), real(.8, 1))
    multiples = np.sort(np.where(on_comb, np.ceil(multiples / step) * step, multiples)).astype(int)
    chances, unit = risk_chances(count), pick(1, .01, sized(.1, 100))
    groups, within = (rng.integers(0, rng.integers(2, 6), count), round(between + real(.05, .55), 5)) if is_grouped else (None, None)
    rows = [Row(('constant', round(k * unit, 6)), ('event', p)) for k, p in zip(multiples, chances)]
    matrix = is_grouped and np.where(np.eye(count), 1, np.where(groups[:, None] == groups, within, between)).tolist()
    family, rest = arguments(rows, matrix or between)
    masses = impacts.on_unit(multiples, chances, between, groups, within)
    below, places, note = np.cumsum(masses), np.arange(len(masses)), 'many fixed impacts'
    for turn, k in enumerate(dict.fromkeys(np.searchsorted(below, rng.choice(LEVELS, 4, replace=False)))):
        x, above, level = round(k * unit, 6), masses[k + 1:].sum(), below[k] - masses[k] / 2
        if not tail_cases(family, rest, x, below[k], above, 0, note):
            continue
        near = np.searchsorted(below, level + np.array([-RTOL, RTOL]) * min(level, 1 - level))
        case(f'{family}.QUANTILE', [level, *rest], x, note, tol=unit * (abs(near - k).max() + .01))
        excess = unit * (places[k:] - k) @ masses[k:]
        case(f'{family}.STOPLOSS', [x, *rest], excess, note, rtol=RTOL)
        if turn == 0 and not is_grouped and len(masses) < 5e5:
            beyond, at = unit * multiples * impacts.occurring(multiples, chances, between, k)
            spread = unit * np.sqrt((places - places @ masses)**2 @ masses)
            case(f'{family}.ALLOCATE', [level, *rest], ((beyond + at / 2) / (1 - level))[:, None].tolist(), note, column=2, tol=1e-4 * spread)
            if masses[k] > 1e-3 * min(level, 1 - level):
                case(f'{family}.ALLOCATE', [level, *rest], (at / masses[k])[:, None].tolist(), note, column=1, tol=1e-4 * spread)


def no_unit():
    """Too many fixed impacts to list, with all their digits."""
    between = any_correlation()
    count = rng.integers(28, 37) if between > .5 else rng.integers(30, 41) if between else rng.integers(36, 45)
    amounts, chances = sized(1, 1e5) * pick(3, 30, 1000)**rng.random(count), risk_chances(count)
    rows = [Row(('constant', at), ('event', p)) for at, p in zip(amounts, chances)]
    family, rest = arguments(rows, between)
    sample = simulate(rows, 20000, matrix_of(rows, between)).sum(axis=1)
    xs = np.quantile(sample, rng.choice(LEVELS, 4, replace=False), method='lower') * (1 + 1e-12)
    for x, (before, above) in zip(xs, impacts.by_halves(amounts, chances, between, np.outer(xs, [1 - 2e-12, 1]).ravel()).reshape(-1, 2)):
        if tail_cases(family, rest, x, 1 - above, above, 0, 'no unit') and before - above > 1e-11:
            case(f'{family}.ISF', [(before + above) / 2, *rest], x, 'no unit', tol=1e-5 * amounts.sum())


def tied_near():
    """Many impacts with narrow, lopsided ranges of their own."""
    count, between = rng.integers(24, 46), any_correlation()
    ats, chances = sized(1, 1e5) * pick(3, 30)**rng.random(count), risk_chances(count)
    size = int(min(2**18, 1e8 / count / len(impacts.factor_rule(between, count)[0])))
    period = 1.05 * ats.sum()
    widths = period / size * real(3, 8) * rng.uniform(1, 2, count)
    term = lambda at, width: pick(('uniform', at, at + width), ('triangular', at, at + width * rng.integers(0, 9) / 8, at + width))
    rows = [Row(term(at, width), ('event', p)) for at, width, p in zip(ats, widths, chances)]
    family, rest = arguments(rows, between)
    xs = [x for x in points(simulate(rows, 20000, matrix_of(rows, between)).sum(axis=1)) if x > 0]
    for x, (below, pdf) in zip(xs, impacts.nearly_fixed([row.law for row in rows], chances, between, xs, period, size)):
        if abs(below[0] - below[1]) < RTOL / 5 * min(below[0], 1 - below[0]):
            tail_cases(family, rest, x, below[0], 1 - below[0], pdf[0] * (abs(pdf[0] - pdf[1]) < 2e-4 * pdf[0]), 'narrow ranges')


def counted_on_unit(multiples, means, unit, xs=None):
    jumps = np.bincount(multiples, means, 2**int(np.log2(multiples @ (means + 9 * means**.5 + 9)) + 1))
    masses = np.fft.irfft(np.exp(np.fft.rfft(jumps) - means.sum()))
    family, rest = arguments([Row(('constant', k * unit), ('poisson', mean)) for k, mean in zip(multiples, means)])
    for k in np.searchsorted(np.cumsum(masses), rng.choice(LEVELS, 4, replace=False)) if xs is None else xs:
        tail_cases(family, rest, k * unit, masses[:k + 1].sum(), masses[k + 1:].sum(), 0, 'counts of fixed amounts')


def many_counted():
    """Counts of fixed amounts that lie on or near the multiples of an unround step, or anywhere."""
    count, step = rng.integers(5, 15), sized(100, 1500)
    multiples = step * (rng.integers(1, 12, count) + pick(0, .01, .1, 1) * rng.normal(size=count) * (rng.random(count) < pick(.3, 1)))
    counted_on_unit(np.ceil(abs(multiples)).astype(int), (sized(1, 8) * rng.uniform(.05, 1, count)).round(3), pick(1, .25))


def near_comb():
    """Amounts that come ever nearer to the multiples of 1,835.8."""
    i = np.arange(12)
    counted_on_unit(np.round(4000 * np.sqrt(2 + 3.37 * i * i)).astype(int), 1 + i / 3, .25, [2168000, 2800000])
    i = np.arange(44)
    amounts, chances = 1000 * np.sqrt(2 + 3.37 * i * i), .05 + i % 7 * .05
    above = impacts.by_halves(amounts, chances, 0, [502000])[0]
    tail_cases(*arguments([Row(('constant', at), ('event', p)) for at, p in zip(amounts, chances)]), 502000, 1 - above, above, 0, 'near a comb')


def close_jumps():
    """At the first of two jumps of the density, which can cancel in a check of the series."""
    rows = [Row(('uniform', 24.318225, 252.68464), ('binomial', 3, .85574), layers=[(96.634516, 208.33351, 1)]), Row(('constant', 110.81), ('event', .33021))]
    below = float(exact.figures(exact.total(rows), 111.698994)[1])
    tail_cases(*arguments(rows), 111.698994, below, 1 - below, 0, 'two close jumps')


KINDS = [pair, product, register, comb, treaty, factors, estimates, base, nearly_fixed, many_fixed, no_unit, many_near, tied_near, many_counted]

# The kept file has six models of each of the first kinds, and these of the others. The bases' combs are the hardest to see.
KEPT = [*((1, k, i) for k in range(6) for i in range(6)), (11, 6, 0), (11, 6, 1), *((11, 7, i) for i in (64, 125, 156, 170, 171)), (11, 8, 0)]
# Many impacts: noise that a lattice's check misses, a heavy mass among light ones, groups, and heavy outcomes with a shape.
KEPT += [*((21, 9, i) for i in (21, 27, 32, 37)), (22, 10, 19), *((23, 11, i) for i in (9, 20, 22, 31)), (25, 12, 12)]
# A payout just short of the total's upper end, under a correlation.
KEPT += [(31, 0, 16)]

if __name__ == '__main__':
    np.seterr(over='ignore')  # A Gumbel's far lower tail.
    models = KEPT
    if len(sys.argv) > 1:
        kinds = [k for k, kind in enumerate(KINDS) if kind.__name__ in sys.argv[3:] or len(sys.argv) < 4]
        models = [(int(sys.argv[1]), k, i) for k in kinds for i in range(int(sys.argv[2]))]
    for seed, k, i in models:
        rng = np.random.default_rng([seed, k, i])
        KINDS[k]()
    close_jumps()
    near_comb()
