/** The verbs that every total of this engine has, as readings that passed the contract's check or refusals that say why. */
import type { Side } from "../../distribution/side";
import { NoResultError } from "../../errors";
import type { Steps } from "../../steps";
import { unresolved } from "./quantile";
import { type Check, type Reading, smallerTail, type Solver, tailOn } from "./solver";

/** A chance next to 1 is given where its own error is this small, though the other tail has no digits left. */
const NEXT_TO_ONE = 1e-9;

export function* tailOf(solver: Solver, x: number, side: Side): Steps<number> {
  const check: Check = (reading) =>
    reading.errors.tail <=
    Math.max(solver.accuracy.tail * smallerTail(reading), tailOn(reading, side) > 0.5 ? NEXT_TO_ONE : 0);
  const reading = yield* solver.read(x, check);
  if (!check(reading)) throw unresolved("The probability", smallerTail(reading));
  return Math.min(1, Math.max(0, tailOn(reading, side)));
}

/** No method here is checked to more. */
const MOST_DIGITS = 7;

export function* digitsOf(solver: Solver, x: number, ifExact: number): Steps<number> {
  const check: Check = (reading) => reading.errors.tail <= solver.accuracy.tail * smallerTail(reading);
  const reading = yield* solver.read(x, check);
  if (!check(reading)) throw unresolved("The probability", smallerTail(reading));
  if (reading.errors.tail === 0) return ifExact;
  return Math.min(MOST_DIGITS, Math.floor(1e-9 - Math.log10(reading.errors.tail / smallerTail(reading))));
}

/** The distance over which the distribution changes around x. */
export function scaleAt(solver: Solver, x: number): number {
  const [low, middle, high] = [-1, 0, 1].map((score) => solver.guess(score));
  return Math.abs(x - middle) + Math.abs(high - low) / 2 || solver.bounds[1] - solver.bounds[0];
}

/** A density below this share of the tail over the scale is a gap, where only its absolute error counts. */
const GAP = 0.03;

/** At a jump the density is read this share of the scale to either side, and at a quarter of that to see it settle. */
const BESIDE = [1e-5, 1e-8];

export function* densityOf(solver: Solver, x: number): Steps<number> {
  if (!solver.hasDensity) return 0;
  const tolerance = solver.accuracy.density;
  const scale = scaleAt(solver, x);
  const floorOf = (reading: Reading): number => (GAP * Math.max(smallerTail(reading), 1e-4)) / scale;
  const check: Check = (reading) => reading.errors.density <= tolerance * Math.max(reading.density, floorOf(reading));
  const valueOf = (reading: Reading): number =>
    reading.density > Math.max(reading.errors.density, 1e-7 * floorOf(reading)) ? reading.density : 0;
  const reading = yield* solver.read(x, check);
  if (check(reading)) return valueOf(reading);
  for (const share of BESIDE) {
    const sides: number[] = [];
    for (const gap of [-share * scale, share * scale]) {
      const far = yield* solver.read(x + gap, check);
      if (!check(far)) break;
      const near = yield* solver.read(x + gap / 4, check);
      const allowed = tolerance * Math.max(near.density, floorOf(near));
      if (check(near) && Math.abs(far.density - near.density) <= allowed)
        sides.push(near.density > allowed ? near.density : 0);
    }
    if (sides.length === 2) return Math.max(...sides);
  }
  throw new NoResultError("The density is infinite at this point, or too steep there to be computed to full accuracy");
}
