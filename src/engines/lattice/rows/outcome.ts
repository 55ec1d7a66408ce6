/** A row's distribution as the engine holds it: point masses, and stretches along which its value rises or falls. */
import type { Count } from "../../../distribution/count";
import { findRoot } from "../../../numerics/roots";
import { normalCdf, normalQuantile } from "../../../special/normal";
import { countUpTo } from "../sorted";

/** A point mass, which the row takes while its normal score lies between `from` and `to`. */
export interface Atom {
  readonly at: number;
  readonly chance: number;
  readonly from: number;
  readonly to: number;
}

/**
 * Three smooth functions of a parameter t, which runs through `breaks`. The density of the value may jump, bend or be
 * infinite only at the two ends. One unit of t is a distance over which nothing changes much, as one of a score is.
 */
export interface Stretch {
  readonly breaks: readonly number[];
  /** Monotone. */
  readonly value: (t: number) => number;
  /** The chance per unit of t. */
  readonly density: (t: number) => number;
  /** The normal score that the correlation ties. Monotone. */
  readonly score: (t: number) => number;
}

export interface Outcome {
  readonly atoms: readonly Atom[];
  readonly stretches: readonly Stretch[];
}

/** A row of the table that is one of several in a part, with its value at the part's score. */
export interface Member {
  readonly row: number;
  readonly valueAt: (score: number) => number;
}

/** What the total adds up: `count` independent draws of an outcome, or just one. A part with a count is never tied. */
export interface Part extends Outcome {
  /** The table's row, or the first of the members. */
  readonly row: number;
  /** Poisson, negative binomial or fixed: a binomial's chance is within the outcome. */
  readonly count?: Count;
  /** Rows that move as one. */
  readonly members?: readonly Member[];
}

/** Stretches end at this score, beyond which lies a chance of LEFT_OUT. */
export const DEPTH = 7.4;
export const LEFT_OUT = 7e-14;

/** The score with these chances below and above it, from the smaller of them. */
export function scoreOf(below: number, above: number): number {
  return below < above ? normalQuantile(Math.max(0, below)) : -normalQuantile(Math.max(0, above));
}

/** The chance of a score between these two, with its digits in either tail. */
export function chanceBetween(from: number, to: number): number {
  return from > 0 ? normalCdf(-from) - normalCdf(-to) : normalCdf(to) - normalCdf(from);
}

/** A finite score among an atom's. */
export function scoreInside({ from, to }: Atom): number {
  return (Math.max(from, Math.min(to - 1, -DEPTH)) + Math.min(to, Math.max(from + 1, DEPTH))) / 2;
}

export function endsOf({ breaks }: Stretch): readonly [first: number, last: number] {
  return [breaks[0], breaks[breaks.length - 1]];
}

/** The t at which a monotone function on the stretch has that value, or the nearer end. */
export function solveOn(stretch: Stretch, monotone: (t: number) => number, target: number): number {
  const [first, last] = endsOf(stretch);
  const [atFirst, atLast] = [monotone(first) - target, monotone(last) - target];
  if (Math.sign(atFirst) * Math.sign(atLast) < 0) return findRoot((t) => monotone(t) - target, first, last);
  return Math.abs(atFirst) <= Math.abs(atLast) ? first : last;
}

/** The scores of a stretch that is its own parameter. */
export const ITSELF = (t: number): number => t;

export interface ScorePiece {
  readonly from: number;
  readonly atom?: Atom;
  readonly stretch?: Stretch;
}

/** The atoms and the stretches in the order of their scores. */
export function piecesOf({ atoms, stretches }: Outcome): ScorePiece[] {
  const pieces: ScorePiece[] = atoms.map((atom) => ({ from: atom.from, atom }));
  for (const stretch of stretches) pieces.push({ from: Math.min(...endsOf(stretch).map(stretch.score)), stretch });
  return pieces.sort((a, b) => (a.from < b.from ? -1 : a.from > b.from ? 1 : 0));
}

export function valueInPiece({ atom, stretch }: ScorePiece, score: number): number {
  if (!stretch) return (atom as Atom).at;
  if (stretch.score !== ITSELF) return stretch.value(solveOn(stretch, stretch.score, score));
  const { breaks } = stretch;
  return stretch.value(Math.min(Math.max(score, breaks[0]), breaks[breaks.length - 1]));
}

/** The outcome as a function of its normal score. */
export function valueByScore(outcome: Outcome): (score: number) => number {
  const pieces = piecesOf(outcome);
  const starts = pieces.slice(1).map(({ from }) => from);
  return (score) => valueInPiece(pieces[countUpTo(starts, score)], score);
}

/** The distance between a stretch's least and greatest value. */
export function widthOf(stretch: Stretch): number {
  const [first, last] = endsOf(stretch).map(stretch.value);
  return Math.abs(last - first);
}
