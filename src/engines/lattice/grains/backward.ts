/** The chance that each atom occurs while the total lies in a range: the lists of grains, gone through backward. */
import { addTimes } from "../../../numerics/vectors";
import type { Steps } from "../../../steps";
import type { Range } from "../masses/chances";

import type { Block, States } from "./given";
import { type Builder, type Half, split } from "./halves";
import { AT, CHANCE, type Copy, NEGLIGIBLE, VARIANCE } from "./list";

/** The lists have no leeway. */
const FIELDS = 4;

/** Is given a part, the place of one of its atoms, and that atom's chance together with each range. */
export type Collect = (part: number, atom: number, chances: readonly number[]) => void;

/** A list, and for each of its grains the chance that the rest of the total brings it into each range. */
interface Prospects {
  readonly sum: Copy;
  readonly values: Float64Array;
}

class Backward {
  constructor(
    private readonly builder: Builder,
    private readonly width: number,
    private readonly collect: Collect,
  ) {}

  private noneFor(sum: Copy): Prospects {
    return { sum, values: new Float64Array((sum.list.length / FIELDS) * this.width) };
  }

  /**
   * Adds to `out` so many `times` the prospects of the grain that each of the copy's went into, and gives their sum by the
   * copy's chances. That grain is in its very place, or is the nearest merged one.
   */
  private pull({ list, shift, chance }: Copy, after: Prospects, times: number, out: Float64Array): number[] {
    const { width } = this;
    const { values } = after;
    const [to, moved] = [after.sum.list, shift - after.sum.shift];
    const sums = new Array<number>(width).fill(0);
    for (let i = 0, next = 0, below = -1, above = 0; i < list.length && to.length > 0; i += FIELDS) {
      const at = list[i + AT] + moved;
      const blur = this.builder.merger.blurAt(at + after.sum.shift);
      for (; next < to.length - FIELDS && to[next + AT] < at - blur; next += FIELDS)
        if (to[next + VARIANCE] > 0) below = next;
      above = Math.max(above, next);
      while (above < to.length && to[above + VARIANCE] === 0) above += FIELDS;
      let grain = below >= 0 && (above === to.length || at - to[below + AT] < to[above + AT] - at) ? below : above;
      if (grain === to.length || Math.abs(to[next + AT] - at) <= blur) grain = next;
      for (let k = 0; k < width; k++) {
        const value = values[(grain / FIELDS) * width + k];
        out[(i / FIELDS) * width + k] += times * value;
        sums[k] += chance * list[i + CHANCE] * value;
      }
    }
    return sums;
  }

  private *throughParts(start: Copy, parts: readonly States[], after: Prospects): Steps<Prospects> {
    const sums = [start];
    for (const part of parts.slice(0, -1)) sums.push(yield* this.builder.withPart(sums[sums.length - 1], part));
    for (let i = parts.length - 1; i >= 0; i--) {
      const before = this.noneFor(sums[i]);
      for (const [atom, copy] of this.builder.copiesOf(sums[i], parts[i]).entries()) {
        if (!(copy.share >= NEGLIGIBLE)) continue;
        this.collect(parts[i].part, atom, this.pull(copy, after, Math.exp(parts[i].logs[atom]), before.values));
        yield;
      }
      after = before;
    }
    return after;
  }

  /** `sums` are those before each block, and after the last. */
  *throughBlocks(blocks: readonly Block[], sums: readonly Copy[], values: Float64Array): Steps<void> {
    let after: Prospects = { sum: sums[blocks.length], values };
    for (let b = blocks.length - 1; b >= 0; b--) {
      const before = this.noneFor(sums[b]);
      const ofLists = new Map<Float64Array, Prospects>([[before.sum.list, before]]);
      for (const [i, start] of (yield* this.builder.startsOf(sums[b], blocks[b])).entries()) {
        const { weight, parts } = blocks[b][i];
        const all = ofLists.get(start.list) ?? this.noneFor(start);
        ofLists.set(start.list, all);
        addTimes(all.values, (yield* this.throughParts(start, parts, after)).values, weight);
      }
      for (const coarser of ofLists.values()) {
        if (coarser !== before) this.pull(sums[b], coarser, 1, before.values);
        yield;
      }
      after = before;
    }
  }
}

/** For each of a half's grains, the chance of the other half's that bring it into each range. */
function partnersOf(own: Half, { positions, chances }: Half, ranges: readonly Range[]): Float64Array {
  const tails = new Float64Array(positions.length + 1);
  for (let j = positions.length - 1; j >= 0; j--) tails[j] = tails[j + 1] + chances[j];
  const values = new Float64Array(own.positions.length * ranges.length);
  ranges.forEach(([low, high], k) => {
    for (let i = 0, from = positions.length, to = from; i < own.positions.length; i++) {
      while (from > 0 && positions[from - 1] > low - own.positions[i]) from--;
      while (to > 0 && positions[to - 1] > high - own.positions[i]) to--;
      values[i * ranges.length + k] = tails[from] - tails[to];
    }
  });
  return values;
}

export function* collectAtoms(
  blocks: readonly Block[],
  builder: Builder,
  ranges: readonly Range[],
  collect: Collect,
): Steps<void> {
  const [halves, sums] = [split(blocks, builder.tilt), [[builder.none], [builder.none]]];
  const lists: Half[] = [];
  for (const [i, half] of halves.entries()) lists.push(yield* builder.half(half, (sum) => sums[i].push(sum)));
  const backward = new Backward(builder, ranges.length, collect);
  for (const [i, half] of halves.entries())
    yield* backward.throughBlocks(half, sums[i], partnersOf(lists[i], lists[1 - i], ranges));
}
