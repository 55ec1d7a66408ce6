"""Prints test/src/special/values.jsonl: the special functions at 60 digits, on both sides of every switch of method."""
import json

import mpmath as mp

mp.mp.dps = 60
F = mp.mpf


def case(name, args, *values):
    parts = [part for v in values for part in ([v.real, v.imag] if isinstance(v, mp.mpc) else [v])]
    print(json.dumps([name, args, [float(v) for v in parts]], separators=(',', ':')))


def binet(w):
    return mp.loggamma(w) - (w - .5) * mp.log(w) + w - mp.log(2 * mp.pi) / 2


def gamma_tails(a, x):
    """Kummer's series has only positive terms; 400 digits leave the complement its own."""
    with mp.workdps(400):
        a, x = F(a), F(x)
        lower = mp.exp(a * mp.log(x) - x - mp.loggamma(a + 1)) * mp.hyp1f1(1, a + 1, x, maxterms=10**7)
        return +lower, 1 - lower


def beta_tails(a, b, log_odds):
    if log_odds > mp.log(F(a) / b) + 1 and log_odds > 0:
        upper, lower, weight = beta_tails(b, a, -log_odds)
        return lower, upper, weight
    with mp.workdps(400):
        a, b, x = F(a), F(b), 1 / (1 + mp.exp(-F(log_odds)))
        weight = x**a * (1 - x)**b / mp.beta(a, b)
        term, total, n = F(1), F(0), 0
        while term > total * F(10)**-390:
            total, term, n = total + term, term * x * (a + b + n) / (a + 1 + n), n + 1
        return weight * total / a, 1 - weight * total / a, weight


for x in (-.9, -.51, -.49, -1e-3, 1e-12, .3, .49, .51, 30):
    case('log1pmx', [x], mp.log1p(x) - x)
for x in (-30, -.41, -.39, 1e-9, .39, .41, 5):
    case('expm1mx', [x], mp.expm1(x) - x)
for x in (1e-8, .005, .5, .99, 1, 2.9, 3.1, 9.9, 10, 11.9, 12.1, 150, 1e6):
    case('binet', [x], binet(F(x)))
    case('logMinusDigamma', [x], mp.log(x) - mp.psi(0, x))
    case('trigamma', [x], mp.psi(1, x))
for x in (1e-8, .5, 3.5, 9.9, 10, 1e6):
    case('logGamma', [x], mp.loggamma(x))
    case('digamma', [x], mp.psi(0, x))
for x in (1e-15, .005, .099, .101, .5, 4):
    case('logGamma1p', [x], mp.loggamma(1 + F(x)))
for r in (.005, 1, 9.5, 15, 60, 1e6):
    for k in (1, 2, 4, 38):
        for count in (1, 7, 1000):
            case('powerSum', [k, r, count], mp.fsum((F(r) / (F(r) + j))**k for j in range(count)))
        if k > 1:
            case('zetaExcess', [k, r], F(r)**k * abs(mp.psi(k - 1, r)) / mp.factorial(k - 1) - F(r) / (k - 1))

for re, im in ((1e-9, 2e-9), (.03, -.04), (-.17, .17), (.2, .2), (-.36, .36), (-.999, .001), (-5, 4), (1e200, -1e200)):
    z = mp.mpc(re, im)
    case('log1p', [re, im], mp.log(1 + z))
    case('log1pmx complex', [re, im], mp.log(1 + z) - z)
    case('sqrt', [re, im], mp.sqrt(z))
    if re < 1:
        case('expm1', [re, im], mp.exp(z) - 1)

for r in (.005, 1, 4.5, 9.9, 10.1, 60, 1e6):
    points = [(1e-7 * r, 2e-7 * r), (.1 * r, .2 * r), (-.4 * r, .1 * r), (-.999 * r, .001 * r), (-r - 6, 7), (-r - 8, 8), (-r, 9.9),
              (3, 0), (2, 5), (600, 1), (-1e4, 2e4), (1e30, 1e30)]
    for re, im in points:
        z = mp.mpc(re, im)
        with mp.workdps(120):
            case('logStep', [r, re, im], mp.loggamma(r + z) - mp.loggamma(r) - z * mp.log(r))
            case('slowStep', [r, re, im], binet(r + z) - binet(F(r)) - mp.log(1 + z / r) / 2)
            for g in (r * 1.001, r * 50):
                case('crossStep', [r, g, re, im], z * mp.log((r + z) / (g + z)) + r * mp.log((1 + z / r) / (1 + z / g)))

for a in (1e-6, .005, .5, 1, 2.5, 30, 1000, 1e6):
    spread = a**.5
    for x in sorted({1e-30, .3, .99, 1.01, a * .4, a - spread / 9, a, a + 1.58 * spread, a - 30 * spread, a + 30 * spread, a + 550}):
        lower, upper = gamma_tails(a, x) if x > 0 else (0, 0)
        if min(lower, upper) > 1e-290:
            weight = mp.exp(a * mp.log(x) - x - mp.loggamma(a))
            case('gammaTails', [a, x], lower, upper)
            with mp.workdps(400):
                case('gammaExcess', [a, x], weight + (F(a) - x) * upper, weight - (F(a) - x) * lower)

for a, b in ((.5, .5), (2, 6), (.0025, 3), (.01, .02), (40, .3), (300, 500), (5, 2e4), (2e4, 3e4)):
    spread = (1 / a + 1 / b)**.5
    for score in (-900, -30, -3, -.1, .1, 3, 30, 900):
        log_odds = float(mp.log(F(a) / b)) + score * min(spread, 1)
        if abs(score) > 30 and min(a, b) > 1:
            continue
        lower, upper, weight = beta_tails(a, b, log_odds) if log_odds < 2 else (lambda u, l, w: (l, u, w))(*beta_tails(b, a, -log_odds))
        if min(lower, upper) > 1e-290:
            case('betaTails', [float(weight), a, b, log_odds], lower, upper)

for gap in (1e-30, 4e-11, 6e-11, 1e-4, .5, 1, 1.01, 40, 800, 1e9, 2e18):
    with mp.workdps(120):
        case('lambertRoots', [gap], *(mp.log(-mp.lambertw(-mp.exp(-1 - F(gap)), k).real) for k in (0, -1)))
