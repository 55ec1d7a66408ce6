/** What each of the engine's methods offers to the verbs. */
import type { Extent } from "../../distribution/marginal";
import type { Side } from "../../distribution/side";
import type { Steps } from "../../steps";

/** What some of the distribution adds at a point, on one side of it. */
export interface Figures {
  /** P(W > x), or on the lower side P(W ≤ x). */
  readonly tail: number;
  readonly density: number;
  /** E max(W − x, 0), or on the lower side E max(x − W, 0). */
  readonly excess: number;
}

export interface Estimate extends Figures {
  readonly errors: Figures;
}

export interface Reading extends Estimate {
  /** The solver chooses it. */
  readonly side: Side;
  /** P(W = x) */
  readonly mass: number;
}

export const NOTHING: Figures = { tail: 0, density: 0, excess: 0 };

export function plus(a: Figures, b: Figures, times = 1): Figures {
  return { tail: a.tail + times * b.tail, density: a.density + times * b.density, excess: a.excess + times * b.excess };
}

export function joined(a: Estimate, b: Estimate): Estimate {
  return {
    tail: a.tail + b.tail,
    density: a.density + b.density,
    excess: a.excess + b.excess,
    errors: plus(a.errors, b.errors),
  };
}

/** The fields are spelt out, since spreading them took a third of each point of a curve. */
export function revised(reading: Reading, errors: Figures, { tail, density, excess }: Figures = reading): Reading {
  return { tail, density, excess, errors, side: reading.side, mass: reading.mass };
}

export function adding(reading: Reading, more: Estimate): Reading {
  return revised(reading, plus(reading.errors, more.errors), plus(reading, more));
}

export function withErrors(reading: Reading, errors: Figures): Reading {
  return revised(reading, plus(reading.errors, errors));
}

export function tailOn({ side, tail }: Reading, wanted: Side): number {
  return side === wanted ? tail : 1 - tail;
}

export function smallerTail({ tail }: Reading): number {
  return Math.max(0, Math.min(tail, 1 - tail));
}

/** Whether a reading's errors are small enough. A solver works on until they are, or until it can do no better. */
export type Check = (reading: Reading) => boolean;

/** For each of the table's rows Y: E[Y; the reading's tail], and E[Y | W = x] with its error. */
export interface Shares {
  readonly reading: Reading;
  readonly inTail: readonly number[];
  readonly atPoint: readonly number[];
  readonly inTailError: number;
  readonly atPointError: number;
}

export interface Allowance {
  readonly inTail: number;
  readonly atPoint: number;
}

export interface Accuracy {
  /** Relative to the smaller tail. */
  readonly tail: number;
  readonly density: number;
  /** Relative to the spread. */
  readonly allocation: number;
}

export const FIVE_DIGITS: Accuracy = { tail: 1e-5, density: 1e-3, allocation: 1e-4 };

export interface Solver {
  readonly accuracy: Accuracy;
  /** No chance that the solver could show lies outside these. */
  readonly bounds: Extent;
  /** That of the parts as they are held, without what lies beyond their stretches. */
  readonly heldMean: number;
  /** Whether any of the chance lies outside point masses. */
  readonly hasDensity: boolean;
  /** The best reading that the bound on the work allows, if none passes the check. A hasty one spares the slowest way. */
  read(x: number, check: Check, isHasty?: boolean): Steps<Reading>;
  /** A rough quantile, at that normal score. */
  guess(score: number): number;
  /** The point mass nearest to x that lies strictly between `low` and `high`. */
  massNear(x: number, low: number, high: number): Steps<number | undefined>;
  /** How far off a quantile may be, because the point masses are too many to list. */
  slack(): Steps<number>;
  /** `centres` are near the rows' values, and are taken out of them to keep the errors small. */
  shares(x: number, check: Check, centres: readonly number[], allowed: Allowance): Steps<Shares>;
}
