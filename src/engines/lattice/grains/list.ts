/** A sorted list of sums in which light neighbours are merged into grains. A heavy sum keeps its exact place. */
import { ROUNDING } from "../sorted";
import type { Leeway } from "./pieces";
import { LOST, type Trail } from "./trail";

/**
 * A grain's mean position, its chance, its share of the tilted measure, and the variance of the sums in it. With nearly
 * fixed impacts it has two more fields: the variance of their leeway, and its step on the trail.
 */
export const [AT, CHANCE, SHARE, VARIANCE, LEEWAY, STEP] = [0, 1, 2, 3, 4, 5];

/** A list that is moved, and whose chances and shares are multiplied. */
export interface Copy {
  readonly list: Float64Array;
  readonly shift: number;
  readonly chance: number;
  readonly share: number;
  readonly leeway?: Leeway;
}

export const asItIs = (list: Float64Array): Copy => ({ list, shift: 0, chance: 1, share: 1 });
export const NO_GRAINS = asItIs(new Float64Array(0));

/** A sum with a smaller share or chance is left out. A billion of them are still rounding. */
export const NEGLIGIBLE = 1e-25;

/** It limits the width of light grains, so that the tail's curvature over them errs no more than the heavy ones do. */
const THINLY = 8;

let room = new Float64Array(0);

/** A grain from the sums of its chances times their distance from `start`, and times its square. */
function write(
  out: Float64Array,
  place: number,
  start: number,
  chance: number,
  share: number,
  first: number,
  second: number,
): void {
  const inverse = 1 / chance;
  const mean = first * inverse;
  out[place] = start + mean;
  out[place + 1] = chance;
  out[place + 2] = share;
  out[place + 3] = Math.abs(second * inverse - mean * mean);
}

export class Merger {
  /** How many sums it has gone through. */
  work = 0;
  /** The share in grains so wide that their mean and variance do not describe them. */
  blurred = 0;
  readonly fields: number;
  private readonly mostSpread: number;

  /**
   * No grain has a greater share than `heaviest`, unless all of it is in one place. The tilted measure changes over the
   * distance `scale`, and sums keep the rounding of terms of the size `cancelled`. Nearly fixed impacts need a `trail`.
   */
  constructor(
    private readonly heaviest: number,
    private readonly scale: number,
    private readonly cancelled: number,
    readonly trail?: Trail,
  ) {
    this.fields = trail ? 6 : 4;
    this.mostSpread = THINLY * heaviest ** 2.5 * scale ** 2;
  }

  /** Sums this near to `at` are in its place. */
  blurAt(at: number): number {
    return ROUNDING * (Math.abs(at) + this.cancelled);
  }

  /** It is written for speed: the fields' places are spelt out, and no loop unpacks an array. */
  merged(one: Copy, other: Copy): Float64Array {
    const { heaviest, mostSpread, fields, trail } = this;
    const { list: a, shift: shiftA, chance: chanceA, share: shareA } = one;
    const { list: b, shift: shiftB, chance: chanceB, share: shareB } = other;
    if (room.length < a.length + b.length) room = new Float64Array(2 * (a.length + b.length));
    const out = room;
    const rounding = ROUNDING;
    const least = NEGLIGIBLE;
    const blur = rounding * this.cancelled;
    const wide = this.scale / 2;
    this.work += (a.length + b.length) / fields + 16;
    let size = 0;
    let start = 0;
    let chance = 0;
    let share = 0;
    let first = 0;
    let second = 0;
    let width = 0;
    let blurred = 0;
    let leeways = 0;
    for (let i = 0, j = 0; i < a.length || j < b.length;) {
      let at: number, ownChance: number, ownShare: number, variance: number;
      const isFirst = j === b.length || (i < a.length && a[i] + shiftA <= b[j] + shiftB);
      if (isFirst) {
        at = a[i] + shiftA;
        ownChance = a[i + 1] * chanceA;
        ownShare = a[i + 2] * shareA;
        variance = a[i + 3];
        i += fields;
      } else {
        at = b[j] + shiftB;
        ownChance = b[j + 1] * chanceB;
        ownShare = b[j + 2] * shareB;
        variance = b[j + 3];
        j += fields;
      }
      if (ownShare < least || ownChance < least) continue;
      const gap = at - start;
      const both = share + ownShare;
      const added = trail && (isFirst ? one : other).leeway;
      const leeway = trail ? (isFirst ? a[i - 2] : b[j - 2]) + (added?.variance ?? 0) : 0;
      let step = LOST;
      if (size > 0 && variance + second + leeway + leeways === 0 && gap <= rounding * Math.abs(at) + blur) {
        chance += ownChance;
        share = both;
        step = 0;
      } else if (size > 0 && both <= heaviest && both * gap * gap <= mostSpread) {
        width = gap;
        chance += ownChance;
        share = both;
        first += ownChance * gap;
        second += ownChance * (gap * gap + variance);
      } else {
        if (width > wide) blurred += share;
        if (size > 0) write(out, size - fields, start, chance, share, first, second);
        size += fields;
        start = at;
        width = first = leeways = 0;
        chance = ownChance;
        share = ownShare;
        second = ownChance * variance;
        if (trail) step = isFirst ? a[i - 1] : b[j - 1];
        if (added && step !== LOST) step = 4 * share > heaviest ? trail.after(step, added) : LOST;
      }
      if (!trail) continue;
      leeways += ownChance * leeway;
      out[size - 2] = leeways / chance;
      out[size - 1] = step;
    }
    if (size > 0) write(out, size - fields, start, chance, share, first, second);
    this.blurred += blurred + (width > wide ? share : 0);
    return out.slice(0, size);
  }
}
