/**
 * The regularized incomplete gamma functions, each tail with a small relative error.
 * Written here because @stdlib's gammainc 0.3.1 is 1.3% off at Q(1000, 1050), and jstat loses the upper tail.
 */
import { notConverged } from "../errors";
import { expm1mx, log1pmx, logRatio } from "./elementary";
import { binet, HALF_LOG_TWO_PI, logGamma1p } from "./gamma";

export interface Tails {
  readonly lower: number;
  readonly upper: number;
}

/** Near the mean both expansions take about 9·√shape steps, so this serves shapes up to 1e10. */
const MOST_STEPS = 1_000_000;

/** ln(x^shape·e^(−x)/Γ(shape)) at x = shape. */
export function logGammaPeak(shape: number): number {
  return 0.5 * Math.log(shape) - HALF_LOG_TWO_PI - binet(shape);
}

/** How far ln(x^shape·e^(−x)) lies below its peak. Where x has underflowed, `logX` still places it. */
export function gammaDeviance(shape: number, x: number, logX?: number): number {
  if (x === Infinity) return Infinity;
  if (x < 1e-300 && logX !== undefined) return shape * expm1mx(logX - Math.log(shape));
  const relative = (x - shape) / shape;
  return Math.abs(relative) <= 0.5 ? -shape * log1pmx(relative) : x - shape - shape * logRatio(x, shape);
}

/** Σ xⁿ/(shape·(shape + 1)…(shape + n)) */
function lowerSeries(shape: number, x: number): number {
  let term = 1;
  let sum = 1;
  for (let n = 1; n <= MOST_STEPS; n++) {
    term *= x / (shape + n);
    sum += term;
    if (term * x <= 1e-17 * sum * (shape + n + 1 - x)) return sum / shape;
  }
  throw notConverged("The incomplete gamma function");
}

/** Legendre's continued fraction for Γ(shape, x)/(x^shape·e^(−x)), summed as Steed's series of differences. */
function upperFraction(shape: number, x: number): number {
  let denominator = x - shape + 1;
  let inverse = 1 / denominator;
  let step = inverse;
  let sum = step;
  for (let n = 1; n <= MOST_STEPS; n++) {
    denominator += 2;
    const pull = n * (shape - n) * inverse;
    inverse = 1 / (denominator + pull);
    step *= -pull * inverse;
    sum += step;
    if (Math.abs(step) <= 1e-17 * sum) return sum;
  }
  throw notConverged("The incomplete gamma function");
}

/** For a small shape the upper tail is small even below x = 1, so it is not taken as a complement. */
function smallShapeUpper(shape: number, x: number, logX: number): number {
  const logLeading = shape * logX - logGamma1p(shape);
  let term = 1;
  let sum = 0;
  for (let n = 1; n <= 22; n++) {
    term *= -x / n;
    sum += term / (shape + n);
  }
  return -Math.expm1(logLeading) - Math.exp(logLeading) * shape * sum;
}

/** Both tails, given `weight` = x^shape·e^(−x)/Γ(shape). */
export function gammaTailsWith(weight: number, shape: number, x: number, logX: number): Tails {
  if (x >= Math.max(shape, 1)) {
    const upper = weight === 0 ? 0 : weight * upperFraction(shape, x);
    return { lower: 1 - upper, upper };
  }
  const lower = weight === 0 ? 0 : weight * lowerSeries(shape, x);
  if (lower < 0.9) return { lower, upper: 1 - lower };
  const upper = smallShapeUpper(shape, x, logX);
  return { lower: 1 - upper, upper };
}

/** P(G ≤ x) and P(G > x) for a gamma variable of scale 1. Where x may have underflowed, pass its logarithm too. */
export function gammaTails(shape: number, x: number, logX: number = Math.log(x)): Tails {
  return gammaTailsWith(Math.exp(logGammaPeak(shape) - gammaDeviance(shape, x, logX)), shape, x, logX);
}

/** E max(G − x, 0) for side 1, or E max(x − G, 0) for side −1, given the same `weight`. */
export function gammaExcessWith(weight: number, shape: number, x: number, logX: number, side: number): number {
  if (side > 0 || x > shape / 2) {
    const { lower, upper } = gammaTailsWith(weight, shape, x, logX);
    return weight + (shape - x) * (side > 0 ? upper : -lower);
  }
  // Near 0 that difference cancels without bound; Σ n·xⁿ/(shape·(shape + 1)…(shape + n)) is the same, term by term.
  let term = 1 / shape;
  let sum = 0;
  for (let n = 1; n <= 70; n++) {
    term *= x / (shape + n);
    sum += n * term;
  }
  return weight * sum;
}
