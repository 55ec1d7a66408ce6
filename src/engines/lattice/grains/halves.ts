/** The total at one node as two lists of grains, each the sum of half of the blocks. */
import { sumOf } from "../../../numerics/compensated-sum";
import type { Steps } from "../../../steps";
import { type Block, logShares, type States, termShares } from "./given";
import { asItIs, AT, CHANCE, type Copy, LEEWAY, type Merger, NEGLIGIBLE, NO_GRAINS, STEP, VARIANCE } from "./list";

export interface Half {
  readonly positions: Float64Array;
  readonly chances: Float64Array;
  readonly deviations: Float64Array;
  /** These two are empty where no impact is nearly fixed. */
  readonly leeways: Float64Array;
  readonly trails: Int32Array;
}

/** Bounds on one list's grains, and on the sums that both halves go through, which is a few seconds' worth. */
const LONGEST = 2 ** 19;
const MOST_WORK = 2 ** 27;
const BETWEEN_PAUSES = 2 ** 15;

/** Each coarser list serves the terms whose share is this much smaller. */
const COARSER = 16;

export class Builder {
  isTooMuch = false;
  /** The sum of no parts. */
  readonly none: Copy;
  private pausedAt = 0;

  constructor(
    readonly merger: Merger,
    readonly tilt: number,
  ) {
    this.none = asItIs(Float64Array.of(0, 1, 1, 0, 0, 0).slice(0, merger.fields));
  }

  /** The copies numbered from `from` to before `to` in one list. Each is made only when its turn comes. */
  private *together(copyOf: (i: number) => Steps<Copy> | Copy, from: number, to: number): Steps<Copy> {
    if (this.isTooMuch || to === from) return NO_GRAINS;
    if (to === from + 1) {
      const copy = copyOf(from);
      return "list" in copy ? copy : yield* copy;
    }
    const { merger } = this;
    const middle = (from + to) >> 1;
    const list = merger.merged(yield* this.together(copyOf, from, middle), yield* this.together(copyOf, middle, to));
    this.isTooMuch ||= list.length > merger.fields * LONGEST || merger.work > MOST_WORK;
    if (merger.work > this.pausedAt + BETWEEN_PAUSES) {
      this.pausedAt = merger.work;
      yield;
    }
    return asItIs(list);
  }

  /** The list with each of a part's atoms added. */
  copiesOf({ list, shift, chance, share }: Copy, part: States): Copy[] {
    return logShares(part, this.tilt).map((log, i) => ({
      list,
      shift: shift + part.positions[i],
      chance: chance * Math.exp(part.logs[i]),
      share: share * Math.exp(log),
      leeway: part.leeways[i],
    }));
  }

  withPart(before: Copy, part: States): Steps<Copy> {
    const copies = this.copiesOf(before, part).filter(({ share }) => share >= NEGLIGIBLE);
    const { trail } = this.merger;
    if (trail) for (const { leeway } of copies) trail.widest = Math.max(trail.widest, Math.sqrt(leeway?.variance ?? 0));
    // Only merging puts a leeway into a list.
    if (copies.length === 1 && copies[0].leeway) copies.push(NO_GRAINS);
    return this.together((i) => copies[i], 0, copies.length);
  }

  /** What each of a block's terms starts from. One of a small share takes a list that is as coarse as it will be anyway. */
  *startsOf(before: Copy, block: Block): Steps<Copy[]> {
    const [coarser, starts]: Copy[][] = [[before], []];
    for (const [i, share] of termShares(block, this.tilt).entries()) {
      const depth = Math.floor(Math.max(0, -Math.log(Math.max(share, NEGLIGIBLE) || 1)) / Math.log(COARSER));
      while (coarser.length <= depth) {
        const [last, scale] = [coarser[coarser.length - 1], COARSER ** coarser.length];
        const list = this.merger.merged({ ...last, share: last.share / scale }, NO_GRAINS);
        coarser.push({ ...asItIs(list), share: scale });
        yield;
      }
      const start = coarser[depth];
      starts.push({ ...start, chance: start.chance * block[i].weight, share: start.share * share });
    }
    return starts;
  }

  private *withParts(sum: Copy, parts: readonly States[]): Steps<Copy> {
    for (const part of parts) sum = yield* this.withPart(sum, part);
    return sum;
  }

  /** Each sum of the first few blocks is handed to `keep`. */
  *half(blocks: readonly Block[], keep?: (sum: Copy) => void): Steps<Half> {
    let sum = this.none;
    for (const block of blocks) {
      const starts = yield* this.startsOf(sum, block);
      sum = yield* this.together((i) => this.withParts(starts[i], block[i].parts), 0, block.length);
      keep?.(sum);
    }
    const { list, shift, chance } = sum;
    const { fields, trail } = this.merger;
    const size = list.length / fields;
    const [positions, chances, deviations] = [new Float64Array(size), new Float64Array(size), new Float64Array(size)];
    const [leeways, trails] = [new Float64Array(trail ? size : 0), new Int32Array(trail ? size : 0)];
    for (let i = 0; i < size; i++) {
      positions[i] = list[i * fields + AT] + shift;
      chances[i] = list[i * fields + CHANCE] * chance;
      deviations[i] = Math.sqrt(list[i * fields + VARIANCE]);
      if (!trail) continue;
      leeways[i] = list[i * fields + LEEWAY];
      trails[i] = list[i * fields + STEP];
    }
    return { positions, chances, deviations, leeways, trails };
  }
}

/** The entropy of a block's likeliest term under the tilt, which says how many grains it takes. */
function entropyOf(block: Block, tilt: number): number {
  const shares = termShares(block, tilt);
  const { parts } = block[Math.max(0, shares.indexOf(Math.max(...shares)))];
  return -sumOf(parts.flatMap((part) => logShares(part, tilt).map((log) => log * Math.exp(log) || 0)));
}

/** Two halves of about the same entropy. */
export function split(blocks: readonly Block[], tilt: number): Block[][] {
  const entropies = blocks.map((block) => entropyOf(block, tilt));
  const halves: Block[][] = [[], []];
  const totals = [0, 0];
  for (const i of [...blocks.keys()].sort((a, b) => entropies[b] - entropies[a])) {
    const half = totals[1] < totals[0] ? 1 : 0;
    halves[half].push(blocks[i]);
    totals[half] += entropies[i];
  }
  return halves;
}
