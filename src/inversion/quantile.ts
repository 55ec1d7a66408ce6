/** Quantiles by Newton's method on the logarithm of the smaller tail, kept within a bracket. */
import { notConverged } from "../errors";
import { logGamma1p } from "../special/gamma";
import { type Inversion, NEAREST } from "./inversion";
import type { Side } from "./kernel";

/** Bisection needs at most a dozen steps to find the decade, and 53 more to find the digits. */
const MOST_STEPS = 300;

/** The upper quantile of a normal variable to three decimals, as a first guess: Hastings's approximation. */
function normalScore(logTail: number): number {
  const t = Math.sqrt(-2 * logTail);
  return t - (2.30753 + 0.27061 * t) / (1 + t * (0.99229 + 0.04481 * t));
}

function firstGuess({ law }: Inversion, logTail: number, side: Side): number {
  const score = side * normalScore(logTail);
  if (law.sign === 0 || law.order === Infinity) {
    // A singularity of K makes its tail exponential, and then wider than the normal's.
    const pole = side > 0 ? law.poleAbove : -law.poleBelow;
    const exponential = (-logTail - 2) / pole;
    return law.mean + side * Math.max(Math.abs(score) * law.spread, exponential);
  }
  // Wilson and Hilferty's cube, for the gamma variable with the same two moments.
  const variation = (law.sign * law.spread) / (3 * Math.abs(law.mean));
  return law.mean * Math.max(0.2, 1 - variation * variation + score * variation) ** 3;
}

/** A point between two others: their geometric mean where they lie decades apart, and a stride outward where one is infinite. */
function between(low: number, high: number, stride: number): number {
  if (high === Infinity) return low + stride;
  if (low === -Infinity) return high - stride;
  if (low >= 0 && high > 4 * low)
    return Math.sqrt(Math.max(low, high * 1e-8 * Math.min(high, 1), NEAREST)) * Math.sqrt(high);
  if (high <= 0 && low < 4 * high) return -between(-high, -low, stride);
  return low / 2 + high / 2;
}

/**
 * The offset from the law's origin, in the model's units, beyond which lies `tail` on that side; 0 < tail ≤ ½.
 * It is 0 where it is too near a finite end of the support for a double.
 */
export function tailQuantile(inversion: Inversion, tail: number, side: Side): number {
  const { law, powerLawWithin } = inversion;
  // A search would end a rounding error away, which shows where the centre is 0.
  if (tail === 0.5 && law.isSymmetric()) return 0;
  const logTail = Math.log(tail);
  let low = -Infinity;
  let high = Infinity;
  let y = firstGuess(inversion, logTail, side);
  if (powerLawWithin > 0) {
    // The power law is an upper bound on the mass near the end, and exact within `powerLawWithin`.
    const logMass = side === law.sign ? Math.log1p(-tail) : logTail;
    const logDistance = (logMass + logGamma1p(law.order) - inversion.logEndConstant()) / law.order;
    const distance = Math.exp(logDistance);
    if (distance <= powerLawWithin) return law.sign * Math.exp(logDistance + Math.log(law.unit));
    if (law.sign > 0) low = powerLawWithin / 2;
    else high = -powerLawWithin / 2;
    if (distance * law.powerLawFrom < law.order + 1) y = law.sign * distance;
    if (!(y > low && y < high)) y = law.mean;
  }
  // A kink divides the line: beside it the distance to it is sought in its logarithm.
  const hasKink = law.order < Infinity;
  const guess = y;
  let atKink = law.sign === 0 && law.order < 2 && Math.abs(law.mean) < 10 * law.spread;
  if (atKink) y = 0;

  let stride = law.spread;
  let lastMove = Infinity;
  let moveBefore = Infinity;
  for (let i = 0; i < MOST_STEPS; i++) {
    const reading = inversion.tailReading(y * law.unit, side, true);
    let logValue = reading.exponent + Math.log(reading.mantissa);
    let { slope } = reading;
    if (reading.side !== side) {
      const other = Math.exp(logValue);
      const value = -Math.expm1(logValue);
      logValue = Math.log(value);
      slope *= -other / value;
    }
    const residual = logValue - logTail;
    if (Math.abs(residual) <= 4 * Number.EPSILON) return y * law.unit;
    if (Number.isNaN(residual)) break;
    if (side * residual > 0) low = y;
    else high = y;

    let move = -residual / slope;
    if (Math.abs(move) <= 1e-8 * reading.radius && Math.abs(residual) < 1e-6) return (y + move) * law.unit;
    const powerLike = law.sign === 0 ? law.order < 2 : side !== law.sign;
    if (hasKink && (Math.abs(slope * y) < 1 ? law.sign !== 0 || powerLike : law.sign === -side))
      move = y * Math.expm1(move / y);
    let next = atKink ? guess : y + move;
    atKink = false;
    const bounded = high - low < Infinity;
    if (!(next > low && next < high) || Math.abs(next - y) > (bounded ? moveBefore : 1e3 * stride)) {
      next = between(low, high, (stride *= 2));
      if (Math.max(-low, high) <= 2 * NEAREST) return 0;
      if (!(next > low && next < high)) return y * law.unit;
    }
    moveBefore = hasKink && Math.abs(next - y) > Math.abs(y) / 4 ? Infinity : lastMove;
    lastMove = Math.abs(next - y);
    y = next;
  }
  throw notConverged("The quantile");
}
