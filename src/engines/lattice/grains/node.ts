/** One node's part in a reading at x: Chernoff's bound at first, and then ever finer grains. */
import type { Side } from "../../../distribution/side";
import { sumOf } from "../../../numerics/compensated-sum";
import type { Steps } from "../../../steps";
import type { Range } from "../masses/chances";
import type { Comb } from "../masses/combs";
import { type Estimate, FIVE_DIGITS, joined, NOTHING, plus } from "../solver";
import { Recent, shared } from "../work";
import { type Collect, collectAtoms } from "./backward";
import { type Block, logShares, modulusOf, type Rung, termShares } from "./given";
import { Builder, type Half, split } from "./halves";
import { Merger } from "./list";
import { nearPairs } from "./near-pairs";
import { pairsAbove, pointsAbove } from "./pairs";
import type { Pieces } from "./pieces";
import { Trail } from "./trail";

/** The share of the heaviest grain at the first stage; each further stage divides it by the second number. */
const [COARSEST, FINER, LAST_STAGE] = [2 ** -9, 3, 16];

const heaviestAt = (stage: number): number => COARSEST / FINER ** stage;

/** At this stage only the sums in one place are merged. */
const EXACT = Infinity;

/** The bound counts so many times, since it can be the tail itself and is cheap to mend. */
const OF_BOUND = 4;

const HARMONICS = [1, 2, 3, 4, 5, 6];

/** The way back holds a list for each block: at most this many grains in all, which is 130 MB. */
const MOST_HELD = 2 ** 22;

interface Built {
  readonly halves?: [Half, Half];
  readonly trail?: Trail;
  /** With their sharpness at this node. */
  readonly combs: readonly Comb[];
  readonly work: number;
  readonly blurred: number;
}

const grainsIn = (halves: readonly Half[] = []): number => sumOf(halves.map(({ positions }) => positions.length));

/** The points of a curve and the steps of a search meet the same lists. All totals share this room, of 60 MB in grains. */
const KEPT = new Recent<() => Steps<Built>>(2.5e6);

/** A node as seen from one side of its mean. */
export interface View {
  /** It names the total, the node and the side. */
  readonly key: string;
  readonly weight: number;
  readonly side: Side;
  readonly rungs: readonly Rung[];
  readonly blocks: () => Block[];
  readonly pieces: Pieces;
}

/** What a reading asks of every node. */
export interface Question {
  readonly x: number;
  readonly side: Side;
  readonly combs: readonly Comb[];
  /** "rows" counts the errors of the rows' parts, and "exact" merges nothing. */
  readonly aim: "tail" | "rows" | "exact";
}

export class Node {
  estimate: Estimate;
  /** Whether a finer stage can be had. */
  isOpen = true;
  private stage = -1;
  private readonly rung: Rung;
  /** Chernoff's, on the node's own side. */
  private readonly bound: number;

  constructor(
    private readonly view: View,
    private readonly question: Question,
  ) {
    const { narrow } = view.pieces;
    const logOf = ({ log, tilt }: Rung): number => log - tilt * (view.side * question.x - (narrow?.reach ?? 0));
    this.rung = view.rungs.reduce((best, rung) => (logOf(rung) < logOf(best) ? rung : best));
    this.bound = Math.exp(logOf(this.rung));
    const tail = OF_BOUND * this.bound;
    this.estimate = this.estimateOf({
      ...NOTHING,
      errors: { tail, density: narrow ? tail / narrow.least : 0, excess: tail * this.scale },
    });
  }

  /** The distance over which the tail changes at x. */
  private get scale(): number {
    return this.rung.tilt > 0
      ? 1 / this.rung.tilt
      : Math.sqrt(this.view.rungs[0].variance) + (this.view.pieces.narrow?.reach ?? 0);
  }

  /** The errors of the tail and of the density, each by what is allowed of it. */
  get fault(): number {
    const { tail, density } = this.estimate.errors;
    return tail + (density * this.scale * FIVE_DIGITS.tail) / FIVE_DIGITS.density;
  }

  /** From the figures on the node's own side. */
  private estimateOf({ tail, density, excess, errors }: Estimate): Estimate {
    const { weight, side, rungs } = this.view;
    const { log, mean } = rungs[0];
    if (side !== this.question.side)
      [tail, excess] = [Math.exp(log) - tail, excess + Math.exp(log) * (side * this.question.x - mean)];
    return { ...plus(NOTHING, { tail, density, excess }, weight), errors: plus(NOTHING, errors, weight) };
  }

  private builderAt(stage: number): Builder {
    const { tilt, variance } = this.rung;
    const { cancelled, narrow } = this.view.pieces;
    const scale = Math.min(Math.sqrt(variance), 2 / tilt);
    return new Builder(new Merger(heaviestAt(stage), scale, cancelled, narrow && new Trail()), tilt);
  }

  private *build(stage: number): Steps<Built> {
    const [blocks, builder] = [this.view.blocks(), this.builderAt(stage)];
    const [first, second] = split(blocks, builder.tilt);
    const halves: [Half, Half] = [yield* builder.half(first), yield* builder.half(second)];
    const combs: Comb[] = [];
    // At the highest frequencies only the point masses are left, and a single one is no comb.
    const single =
      this.view.pieces.narrow?.isOneMass && this.question.combs.length > 0 ? modulusOf(blocks, builder.tilt, 1e100) : 0;
    for (const { spacing } of this.question.combs) {
      let teeth = 0;
      for (const k of HARMONICS) {
        teeth +=
          Math.abs(modulusOf(blocks, builder.tilt, (2 * Math.PI * k) / spacing) - single) / (k * (1 - single) || 1);
        yield;
      }
      combs.push({ spacing, sharpness: Math.min(0.5, teeth) });
    }
    const { work, blurred, trail } = builder.merger;
    return { halves: builder.isTooMuch ? undefined : halves, trail, combs, work, blurred };
  }

  /** On the node's own side, with the work of it. */
  private *read({ halves, trail, combs }: Built, stage: number): Steps<{ own: Estimate; work: number } | undefined> {
    if (!halves) return undefined;
    const { side } = this.view;
    const [limit, { aim }] = [side * this.question.x, this.question];
    if (trail) {
      const near = yield* nearPairs(halves, {
        side,
        limit,
        combs,
        trail,
        heavy: (this.bound * heaviestAt(stage) ** 1.5) / 4,
      });
      return (
        near && {
          own: joined({ ...(yield* pointsAbove(halves, limit)), errors: NOTHING }, near.change),
          work: near.work,
        }
      );
    }
    if (aim !== "tail" && (grainsIn(halves) * this.view.blocks().length) / 2 > MOST_HELD) return undefined;
    const { tail, excess, error, excessError, mixing } = yield* pairsAbove(halves, limit, combs);
    return {
      own: {
        tail,
        density: 0,
        excess,
        errors: { density: 0, excess: excessError, tail: error + (aim === "tail" ? 0 : mixing) },
      },
      work: 0,
    };
  }

  /** Goes one stage further, and gives the work of that, whether it was done now or before. */
  *refine(): Steps<number> {
    const stage = this.question.aim === "exact" ? EXACT : this.stage + 1;
    const key = `${this.view.key} ${this.rung.tilt} ${stage}`;
    const built = yield* KEPT.get(key, () => shared(() => this.build(stage)))();
    KEPT.reweigh(key, 64 + grainsIn(built.halves) * (built.trail ? 1.5 : 1) + (built.trail?.length ?? 0));
    const found = yield* this.read(built, stage);
    this.isOpen = found !== undefined && stage < LAST_STAGE;
    if (!found) return built.work;
    const { own, work } = found;
    this.stage = stage;
    const blurred = built.blurred * this.bound;
    const excess = (blurred + (built.trail ? own.errors.tail : 0)) * this.scale;
    this.estimate = this.estimateOf({ ...own, errors: plus(own.errors, { tail: blurred, density: 0, excess }) });
    return built.work + work;
  }

  /** Hands over each atom's chance together with the question's tail, and then with each of the `ranges`. */
  *collect(ranges: readonly Range[], collect: Collect): Steps<void> {
    const { weight, side, rungs } = this.view;
    const isTurned = side !== this.question.side;
    if (this.stage < 0 && !isTurned) return;
    const blocks = this.view.blocks();
    const hand: Collect = (part, atom, chances) =>
      collect(
        part,
        atom,
        chances.map((chance) => weight * chance),
      );
    for (const block of isTurned ? blocks : [])
      termShares(block, 0).forEach((share, i) => {
        for (const part of block[i].parts)
          logShares(part, 0).forEach((log, atom) => hand(part.part, atom, [share * Math.exp(rungs[0].log + log) || 0]));
      });
    yield;
    if (this.stage < 0) return;
    const own = ranges.map(([low, high]): Range => (side > 0 ? [low, high] : [-high, -low]));
    yield* collectAtoms(
      blocks,
      this.builderAt(this.stage),
      [[side * this.question.x, Infinity], ...own],
      (part, atom, [tail, ...others]) => hand(part, atom, [isTurned ? -tail : tail, ...others]),
    );
  }
}
