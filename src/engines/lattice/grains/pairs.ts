/** The upper tail of the sum of two lists of grains, and what their merging may have changed in it. */
import type { Steps } from "../../../steps";
import { type Comb, hiddenBy } from "../masses/combs";
import type { Figures } from "../solver";
import { countUpTo } from "../sorted";
import type { Half } from "./halves";

export interface Pairs {
  readonly tail: number;
  readonly excess: number;
  readonly error: number;
  readonly excessError: number;
  /** What one row's part of the tail may be off by besides, since a grain's sums differ in the rows that they have. */
  readonly mixing: number;
}

/** To see what a grain's width could change, it is spread evenly over so many deviations to either side. */
const REACH = 4;

/** The grains' changes are as good as independent. The error is these multiples of their root sum of squares and their sum. */
const [OF_SCATTER, OF_DRIFT] = [3, 0.1];

/** Up to this many partners within reach are taken one by one. */
const FEW = 12;
const AT_ONCE = 2 ** 16;

interface Sums {
  tail: number;
  excess: number;
  squares: number;
  drift: number;
  /** What combs within the grains may add. */
  hidden: number;
  mixing: number;
  /** A grain changes an excess by no more than half its deviation for each partner within reach. */
  bent: number;
}

/** A half with the chance from each of its grains upward, and the mean excess over that grain. */
class Partners {
  private readonly tails: Float64Array;
  private readonly excesses: Float64Array;

  constructor(private readonly half: Half) {
    const { positions, chances } = half;
    const tails = (this.tails = new Float64Array(positions.length + 1));
    const excesses = (this.excesses = new Float64Array(positions.length + 1));
    for (let j = positions.length - 1; j >= 0; j--) {
      tails[j] = tails[j + 1] + chances[j];
      if (j < positions.length - 1) excesses[j] = excesses[j + 1] + tails[j + 1] * (positions[j + 1] - positions[j]);
    }
  }

  /** `j` is the first grain above y. */
  private excessOver(y: number, j: number): number {
    return j < this.half.positions.length ? this.excesses[j] + this.tails[j] * (this.half.positions[j] - y) : 0;
  }

  /** Adds what these of the other half's grains make with this half. */
  add(own: Half, first: number, last: number, limit: number, combs: readonly Comb[], sums: Sums): void {
    const { positions, chances } = this.half;
    const { tails } = this;
    let { tail, excess, squares, drift, hidden, mixing, bent } = sums;
    for (let i = first, j = countUpTo(positions, limit - own.positions[first]); i < last; i++) {
      const y = limit - own.positions[i];
      const chance = own.chances[i];
      const reach = REACH * own.deviations[i];
      while (j > 0 && positions[j - 1] > y) j--;
      tail += chance * tails[j];
      excess += chance * this.excessOver(y, j);
      if (reach === 0) continue;
      let from = j;
      let to = j;
      let change = 0;
      if (
        (j > FEW && positions[j - FEW] > y - reach) ||
        (j + FEW < positions.length && positions[j + FEW] < y + reach)
      ) {
        from = countUpTo(positions, y - reach, 0, j);
        to = countUpTo(positions, y + reach, j);
        change = (this.excessOver(y - reach, from) - this.excessOver(y + reach, to)) / (2 * reach) - tails[j];
      } else {
        for (; from > 0 && positions[from - 1] > y - reach; from--)
          change += chances[from - 1] * (positions[from - 1] - y + reach);
        for (; to < positions.length && positions[to] < y + reach; to++)
          change += chances[to] * (positions[to] - y - reach);
        change /= 2 * reach;
      }
      squares += (chance * change) ** 2;
      drift += chance * change;
      const doubtful = chance * (tails[from] - tails[to]);
      mixing += doubtful * doubtful;
      bent += (doubtful * own.deviations[i]) / 2;
      if (combs.length > 0) hidden += (doubtful / (2 * reach)) * hiddenBy(combs, 2 * reach);
    }
    Object.assign(sums, { tail, excess, squares, drift, hidden, mixing, bent });
  }
}

/** With each grain at its mean. */
export function* pointsAbove([own, other]: readonly [Half, Half], limit: number): Steps<Figures> {
  const sums: Sums = { tail: 0, excess: 0, squares: 0, drift: 0, hidden: 0, mixing: 0, bent: 0 };
  const points = { ...own, deviations: new Float64Array(own.positions.length) };
  yield;
  new Partners(other).add(points, 0, own.positions.length, limit, [], sums);
  return { tail: sums.tail, density: 0, excess: sums.excess };
}

export function* pairsAbove(halves: readonly [Half, Half], limit: number, combs: readonly Comb[]): Steps<Pairs> {
  const sums: Sums = { tail: 0, excess: 0, squares: 0, drift: 0, hidden: 0, mixing: 0, bent: 0 };
  for (const [i, own] of halves.entries()) {
    const partners = new Partners(halves[1 - i]);
    for (let first = 0; first < own.positions.length; first += AT_ONCE) {
      partners.add(own, first, Math.min(own.positions.length, first + AT_ONCE), limit, combs, sums);
      yield;
    }
  }
  const { tail, excess, squares, drift, hidden, mixing, bent } = sums;
  const error = OF_SCATTER * Math.sqrt(squares) + OF_DRIFT * Math.abs(drift) + hidden;
  // Each pair was met from both halves. The grains' own variance is 3/REACH² of that over which they were spread.
  return {
    tail: tail / 2 + (3 * drift) / REACH ** 2,
    excess: excess / 2,
    error,
    excessError: bent,
    mixing: Math.sqrt(mixing) / 2,
  };
}
