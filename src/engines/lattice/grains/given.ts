/** The parts' pieces at one node of the common factor, and the exponential tilts that lead from there into a tail. */
import { Complex } from "complex.js";
import type { Side } from "../../../distribution/side";
import type { Steps } from "../../../steps";
import { tieOf } from "../copula";
import type { Model } from "../model";
import type { Tie } from "../rows/sample";
import type { Leeway, Piece } from "./pieces";

/** A part's pieces under one tie. */
export interface States {
  readonly part: number;
  readonly positions: readonly number[];
  /** The logarithms of their chances. */
  readonly logs: readonly number[];
  readonly leeways: readonly (Leeway | undefined)[];
}

/** A group at each value of its own factor, or one loose part. Given the node, the blocks are independent. */
export type Block = readonly { readonly weight: number; readonly parts: readonly States[] }[];

/** The blocks of side × total, so that the tail in question is always the upper one. */
export function blocksAt(
  { copula, rule }: Model,
  pieces: readonly (readonly Piece[])[],
  node: number,
  side: Side,
): Block[] {
  const statesOf = (part: number, tie: Tie): States => {
    const own = pieces[part].map((piece) => piece(tieOf(copula, part, tie)));
    return {
      part,
      positions: own.map(({ at }) => side * at),
      logs: own.map(({ chance }) => Math.log(chance)),
      leeways: own.map(({ leeway }) => leeway),
    };
  };
  const groups = copula.groups.map(({ members }, g): Block => {
    const { ties, mixtures } = rule.groups[g];
    const { first, weights } = mixtures[node];
    return weights.map((weight, i) => ({ weight, parts: members.map((part) => statesOf(part, ties[first + i])) }));
  });
  return [...groups, ...copula.loose.map((part) => [{ weight: 1, parts: [statesOf(part, rule.ties[node])] }])];
}

/** A measure with each chance times exp(tilt × position): the logarithm of its total, and its mean and variance. */
export interface Tilted {
  log: number;
  mean: number;
  variance: number;
}

/** Adds an independent term to `sum`: a mixture of terms that have these figures at the tilt 0, or are atoms. */
function addMixture(
  sum: Tilted,
  logs: readonly number[],
  means: readonly number[],
  tilt: number,
  variances?: readonly number[],
): Tilted {
  let top = -Infinity;
  for (let i = 0; i < logs.length; i++) top = Math.max(top, logs[i] + tilt * means[i]);
  let total = 0;
  let mean = 0;
  let square = 0;
  for (let i = 0; i < logs.length; i++) {
    const weight = Math.exp(logs[i] + tilt * means[i] - top);
    if (!(weight > 0)) continue;
    const gap = means[i] - mean;
    const share = weight / (total + weight);
    square += weight * (variances?.[i] ?? 0) + gap * gap * total * share;
    total += weight;
    mean += gap * share;
  }
  sum.log += top + Math.log(total);
  sum.mean += mean;
  sum.variance += square / total || 0;
  return sum;
}

const certain = (log = 0): Tilted => ({ log, mean: 0, variance: 0 });

/** The logarithm of each of a part's atoms' shares in it under the tilt. */
export function logShares({ logs, positions }: States, tilt: number): number[] {
  const whole = addMixture(certain(), logs, positions, tilt).log;
  return logs.map((log, i) => log + tilt * positions[i] - whole);
}

function addTerm(sum: Tilted, parts: readonly States[], tilt: number): Tilted {
  for (const { logs, positions } of parts) addMixture(sum, logs, positions, tilt);
  return sum;
}

function addBlock(sum: Tilted, block: Block, tilt: number): Tilted {
  if (block.length === 1 && block[0].weight === 1) return addTerm(sum, block[0].parts, tilt);
  const terms = block.map(({ weight, parts }) => addTerm(certain(Math.log(weight)), parts, tilt));
  const [logs, means, variances] = (["log", "mean", "variance"] as const).map((field) =>
    terms.map((term) => term[field]),
  );
  return addMixture(sum, logs, means, 0, variances);
}

/** Each of a block's terms' share in it under the tilt. */
export function termShares(block: Block, tilt: number): number[] {
  const whole = addBlock(certain(), block, tilt).log;
  return block.map(({ weight, parts }) => Math.exp(addTerm(certain(Math.log(weight)), parts, tilt).log - whole));
}

/** A term with a smaller share adds nothing to a modulus that could matter. */
const SLIGHT = 1e-6;

/** The modulus of the tilted total's characteristic function at that frequency. */
export function modulusOf(blocks: readonly Block[], tilt: number, frequency: number): number {
  const ofPart = (part: States): Complex =>
    logShares(part, tilt).reduce(
      (sum, log, i) =>
        sum.add(
          new Complex({
            abs: Math.exp(log - (frequency ** 2 * (part.leeways[i]?.variance ?? 0)) / 2),
            arg: frequency * part.positions[i],
          }),
        ),
      Complex.ZERO,
    );
  const ofBlock = (block: Block): Complex =>
    termShares(block, tilt).reduce(
      (sum, share, i) =>
        share > SLIGHT
          ? sum.add(block[i].parts.reduce((product, part) => product.mul(ofPart(part)), new Complex(share)))
          : sum,
      Complex.ZERO,
    );
  return blocks.reduce((product, block) => product * ofBlock(block).abs(), 1);
}

export interface Rung extends Tilted {
  readonly tilt: number;
}

/** The steps in the tilt and in the mean of two neighbouring rungs have at most this product: about a deviation. */
const APART = 1.5;
const MOST_TRIES = 120;

/** Tilts from 0 upward, until Chernoff's bound on the tail beyond the rung's mean is below exp(`least`), or the mean stops. */
export function* ladderOf(blocks: readonly Block[], least: number): Steps<Rung[]> {
  const rungAt = (tilt: number): Rung => ({
    ...blocks.reduce((sum, block) => addBlock(sum, block, tilt), certain()),
    tilt,
  });
  const rungs = [rungAt(0)];
  const width = blocks.reduce(
    (sum, [{ parts }]) =>
      parts.reduce(
        (own, { positions }) => own + positions.reduce((most, at) => Math.max(most, Math.abs(at - positions[0])), 0),
        sum,
      ),
    0,
  );
  // Where all is nearly certain, a deviation would be a step past every rare outcome at once.
  let step = Math.min(1 / Math.sqrt(rungs[0].variance), (8 * blocks.length) / width);
  for (let tries = 0; tries < MOST_TRIES && step < Infinity; tries++) {
    const last = rungs[rungs.length - 1];
    if (!(last.log - last.tilt * last.mean > least) || last.tilt * width > 1e9) break;
    const next = rungAt(last.tilt + step);
    const apart = step * (next.mean - last.mean);
    if (apart <= APART) rungs.push(next);
    step *= Math.min(4, Math.max(0.25, Math.sqrt(APART / 2 / Math.max(apart, 0))));
    yield;
  }
  return rungs;
}
