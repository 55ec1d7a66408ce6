/** The least x whose chance reaches a level: Newton's method on the normal scale, kept in a bracket that masses split. */
import type { Side } from "../../distribution/side";
import { NoResultError } from "../../errors";
import { normalDensity, normalQuantile } from "../../special/normal";
import type { Steps } from "../../steps";
import { type Reading, type Solver, tailOn } from "./solver";

/** Enough to halve any bracket of doubles down to its last digit. */
const MOST_STEPS = 2_500;

/** The search ends within this share of the tolerance. Where the density is none, it aims short by the second. */
const CLOSE = 0.02;
const SHORT = 0.2;

/** Among unlisted masses, a quantile is first placed within this share of the slack, in at most so many steps. */
const NEAR = 0.4;
const MOST_LEANS = 8;

/** The errors of masses that were worked out exactly are below this. */
const LEAST_DOUBT = 1e-10;

/** Where one end is this many times further from a landmark than the other, a bracket is halved in its logarithm. */
const LOPSIDED = 16;

function middleOf(low: number, high: number, landmarks: readonly number[]): number {
  for (const mark of landmarks) {
    if (mark > low && mark < high) continue;
    const [near, far] = [low - mark, high - mark].map(Math.abs).sort((a, b) => a - b);
    const middle = mark + (mark <= low ? 1 : -1) * Math.sqrt(far) * Math.sqrt(Math.max(near, far / LOPSIDED ** 2));
    if (far > LOPSIDED * near && middle > low && middle < high) return middle;
  }
  return low + (high - low) / 2;
}

export function unresolved(what: string, tail: number): NoResultError {
  return new NoResultError(
    tail < 1e-4
      ? `${what} lies too far in the tail to be computed to full accuracy for this kind of total`
      : `${what} could not be computed to full accuracy: this total is too rough there for the work that is allowed`,
  );
}

/** The x with `tail` on that side. */
export function* quantileOf(solver: Solver, tail: number, side: Side): Steps<number> {
  const { bounds, hasDensity } = solver;
  const slack = yield* solver.slack();
  const tolerance = solver.accuracy.tail * tail;
  // A level that is 1 less another keeps that one's rounding.
  const rounding = Math.min(Number.EPSILON, tolerance) + 1e-13 * tail;
  const margin = 1e-9 * (Math.abs(bounds[0]) + Math.abs(bounds[1])) + 1e-300;
  const least = hasDensity && (yield* solver.massNear(bounds[0], bounds[0] - margin, bounds[0] + margin)) === undefined;
  const lowest = least ? bounds[0] : bounds[0] - margin;
  let [low, high, aim, before] = [lowest, bounds[1] + margin, 0, Infinity];
  const gapOf = (reading: Reading): number => side * (tail - tailOn(reading, side)) + aim;
  const isDecided = (reading: Reading): boolean => {
    const gap = gapOf(reading);
    return (
      reading.errors.tail <=
      Math.max(tolerance * (1 - CLOSE) - aim, Math.min(Math.abs(gap), Math.abs(gap - reading.mass)) / 2)
    );
  };
  // The slack mostly does without the slowest readings.
  let isHasty = slack > 0;
  const read = (x: number): Steps<Reading> => solver.read(x, isDecided, isHasty);
  /** 0 if the quantile surely lies within the slack of x; else the side on which it may lie further, if only one. */
  function* leanOf(x: number): Steps<number | undefined> {
    let lean: number | undefined;
    for (const distance of [NEAR * slack, slack]) {
      const [under, over] = [yield* read(x - distance), yield* read(x + distance)];
      const [isLow, isHigh] = [gapOf(under) + under.errors.tail < 0, gapOf(over) - over.errors.tail > 0];
      if (isLow && isHigh) return 0;
      lean = isLow === isHigh ? undefined : isLow ? 1 : -1;
    }
    return lean;
  }
  /** The steps that were taken by leaning, with their sign. */
  let leans = 0;
  const score = -side * normalQuantile(tail);
  const landmarks = [...bounds, solver.guess(0)];
  let x = Math.min(Math.max(solver.guess(score), bounds[0]), bounds[1]);
  if (!hasDensity) x = (yield* solver.massNear(x, low, high)) ?? x;
  for (let step = 0; step < MOST_STEPS; step++) {
    // A reading among a few listed masses does not pause by itself, and nor does the search for the next mass.
    yield;
    const reading = yield* read(x);
    yield;
    const { mass, density, errors } = reading;
    const gap = gapOf(reading);
    if (!isDecided(reading)) {
      const lean = slack > 0 ? yield* leanOf(x) : undefined;
      if (lean === 0) return x;
      if (lean !== undefined && lean * leans >= 0 && lean * leans < MOST_LEANS)
        [x, leans] = [x + (lean * NEAR * slack) / 2, leans + lean];
      else if (isHasty) [isHasty, leans] = [false, 0];
      else break;
      continue;
    }
    // A level that is the CDF at a mass, but for its error, gives that mass. Among light ones that would only be a bias.
    const doubt =
      slack > 0 && mass <= errors.tail ? Math.min(errors.tail, LEAST_DOUBT + errors.tail / 10) : errors.tail;
    const blur = rounding + (mass > 0 || !hasDensity ? doubt : 0);
    if (mass > 0 && gap >= -blur && gap - mass < -blur) return x;
    if (hasDensity && Math.abs(gap) <= CLOSE * tolerance && errors.tail <= tolerance) {
      const isFlat = !(density > 2 * errors.density && density * (high - low + Math.abs(x - landmarks[2])) > tolerance);
      if (aim > 0 || !isFlat) return isFlat ? x : Math.min(Math.max(x - gap / density, low), high);
      [aim, low, high, before] = [SHORT * tolerance, lowest, x, Infinity];
    } else if (gap >= -blur) high = x;
    else low = x;
    const here = -side * normalQuantile(tailOn(reading, side) - side * aim);
    const newton = x + ((score - here) * normalDensity(here)) / density;
    const isSound = density > 0 && newton > low && newton < high && Math.abs(score - here) < 0.7 * before;
    before = isSound ? Math.abs(score - here) : Infinity;
    const middle = hasDensity ? middleOf(low, high, landmarks) : low + (high - low) / 2;
    const atom = isSound ? undefined : yield* solver.massNear(middle, low, high);
    const isClosed = slack > 0 ? high - low <= slack / 160 && !(hasDensity && isHasty) : !hasDensity;
    if (!isSound && atom === undefined && isClosed) return Math.min(high, bounds[1]);
    x = isSound ? newton : (atom ?? middle);
    if (x <= low || x >= high) return Math.min(high, bounds[1]);
  }
  throw unresolved("The quantile", tail);
}
