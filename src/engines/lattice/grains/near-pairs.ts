/**
 * What the leeway of nearly fixed impacts changes in the tail of two lists of grains. A heavy pair of single outcomes gets
 * its true shape. Any other pair is taken as normal, and its next two Edgeworth terms give the error of that.
 */
import type { Side } from "../../../distribution/side";
import { addTimes, multiplyBy } from "../../../numerics/vectors";
import { normalCdf, normalDensity } from "../../../special/normal";
import type { Steps } from "../../../steps";
import { type Comb, hiddenBy } from "../masses/combs";
import { type Estimate, type Figures, joined, NOTHING, plus } from "../solver";
import { countUpTo } from "../sorted";
import { Series } from "../spectra/series";
import { addAtom, type Lattice, MOMENTS } from "../spectra/transform";
import type { Half } from "./halves";
import type { Leeway } from "./pieces";
import type { Trail } from "./trail";

/** A normal pair is followed to so many deviations, in so many steps for each. */
const [FARTHEST, STEPS] = [5, 512];

/** At each step: the normal tail, density and mean excess, and the density times Hermite's second and third polynomials. */
let table: Float64Array | undefined;
const COLUMNS = 5;

function makeTable(): Float64Array {
  const rows = Array.from({ length: FARTHEST * STEPS }, (_, i) => {
    const t = (i + 0.5) / STEPS;
    const [tail, density] = [normalCdf(-t), normalDensity(t)];
    return [tail, density, density - t * tail, (t * t - 1) * density, t * (t * t - 3) * density];
  });
  return Float64Array.from(rows.flat());
}

/** The size of those terms for one leeway, and for one merged grain. Both fall as more is added to them. */
const [OF_LEEWAY, OF_MERGING] = [0.1, 0.3];

/** The error is this multiple of the grains' root sum of squares, and their sum. A density's is over half a deviation. */
const [OF_SCATTER, STEEPER] = [2.5, 2];

/** Pairs between two pauses, and a bound on those that get their true shape. */
const AT_ONCE = 2 ** 18;
const MOST_HEAVY = 2 ** 16;

/** The least frequencies for a sum of so few leeways, whose corners are sharp; and for each deviation in the period. */
const SIZES = [4096, 4096, 1024, 256, 128];
const PER_DEVIATION = 1.8;

export interface NearQuestion {
  /** The lists are of side × total, and so is the limit. */
  readonly side: Side;
  readonly limit: number;
  readonly combs: readonly Comb[];
  /** Two single outcomes of this chance together are heavy. */
  readonly heavy: number;
  readonly trail: Trail;
}

class NormalPairs {
  work = 0;
  private tail = 0;
  private density = 0;
  private excess = 0;
  private hidden = 0;
  /** For the tail and for the density: the two terms' sums, and the sum of each grain's squares of them. */
  private readonly terms = new Float64Array(6);

  constructor(private readonly question: NearQuestion) {}

  /** Adds the pairs of one grain in which it is the wider; of two that are equal, those in which it `isFirst`. */
  add(own: Half, i: number, other: Half, isFirst: boolean): void {
    const { limit, heavy, combs } = this.question;
    const { positions, chances, deviations, leeways, trails } = other;
    const values = (table ??= makeTable());
    const widest = this.question.trail.widest;
    const cube = own.deviations[i] ** 3;
    const variance = own.deviations[i] ** 2 + own.leeways[i];
    if (variance === 0) return;
    const y = limit - own.positions[i];
    const reach = FARTHEST * Math.sqrt(2 * variance);
    const ifSingle = own.trails[i] >= 0 ? own.chances[i] : 0;
    const from = countUpTo(positions, y - reach);
    let j = from;
    let tail = 0;
    let density = 0;
    let excess = 0;
    let even = 0;
    let odd = 0;
    let steepEven = 0;
    let steepOdd = 0;
    for (; j < positions.length && positions[j] < y + reach; j++) {
      const theirs = deviations[j] * deviations[j] + leeways[j];
      if (theirs > variance || (theirs === variance && !isFirst) || (trails[j] >= 0 && ifSingle * chances[j] >= heavy))
        continue;
      const deviation = Math.sqrt(variance + theirs);
      const inverse = 1 / deviation;
      const gap = positions[j] - y;
      const k = COLUMNS * Math.floor(Math.abs(gap) * inverse * STEPS);
      if (k >= values.length) continue;
      const signed = gap > 0 ? chances[j] : -chances[j];
      const size =
        OF_LEEWAY * Math.min(1, widest * inverse) +
        OF_MERGING * (cube + deviations[j] * deviations[j] * deviations[j]) * inverse * inverse * inverse;
      tail -= signed * values[k];
      density += chances[j] * values[k + 1] * inverse;
      excess += chances[j] * values[k + 2] * deviation;
      even += chances[j] * size * values[k + 3];
      odd += signed * size * values[k + 4];
      steepEven += chances[j] * size * values[k + 3] * inverse;
      steepOdd += signed * size * values[k + 4] * inverse;
    }
    this.work += 2 + j - from;
    const [chance, { terms }] = [own.chances[i], this];
    this.tail += chance * tail;
    this.density += chance * density;
    this.excess += chance * excess;
    if (combs.length > 0) this.hidden += chance * density * hiddenBy(combs, 2 * reach);
    terms[0] += chance * even;
    terms[1] += chance * odd;
    terms[2] += chance * chance * (even * even + odd * odd);
    terms[3] += chance * steepEven;
    terms[4] += chance * steepOdd;
    terms[5] += chance * chance * (steepEven * steepEven + steepOdd * steepOdd);
  }

  get estimate(): Estimate {
    const { tail, density, excess, terms, hidden } = this;
    const errorOf = (k: number): number => Math.hypot(terms[k], terms[k + 1]) + OF_SCATTER * Math.sqrt(terms[k + 2]);
    const sharpest = Math.max(0, ...this.question.combs.map(({ sharpness }) => sharpness));
    return {
      tail,
      density,
      excess,
      errors: { tail: errorOf(0) + hidden, density: STEEPER * errorOf(3) + 4 * sharpest * density, excess: 0 },
    };
  }
}

/** The heavy pairs near the limit, as one transform for each lattice that some of them need. */
class HeavyPairs {
  count = 0;
  work = 0;
  /** What they were counted as, with no leeway. */
  private counted: Figures = NOTHING;
  private readonly spectra = new Map<
    string,
    { lattice: Lattice; spectrum: Float64Array; transforms: Map<Leeway, Float64Array> }
  >();
  private readonly room = new Float64Array(2 * SIZES[0]);

  constructor(private readonly question: NearQuestion) {}

  add(gap: number, chance: number, leeways: readonly Leeway[], reach: number): void {
    // They lie within twice their reach of the limit, and must stay clear of the period's ends.
    const period = 2 ** Math.ceil(Math.log2(4.8 * reach));
    const deviation = Math.sqrt(leeways.reduce((sum, { variance }) => sum + variance, 0));
    const resolving = 2 ** Math.ceil(Math.log2((PER_DEVIATION * period) / deviation));
    const size = Math.min(SIZES[0], Math.max(SIZES[leeways.length] ?? 0, resolving));
    const key = `${period} ${size}`;
    const all = this.spectra.get(key) ?? {
      lattice: { ...MOMENTS, size, period },
      spectrum: new Float64Array(2 * size),
      transforms: new Map(),
    };
    this.spectra.set(key, all);
    const { lattice, transforms } = all;
    const product = this.room.subarray(0, 2 * size).fill(0);
    addAtom(product, size, (this.question.side * gap) / period, chance);
    for (const leeway of leeways) {
      const transform = transforms.get(leeway) ?? leeway.transform(lattice);
      transforms.set(leeway, transform);
      multiplyBy(product, 0, 1, transform);
    }
    addTimes(all.spectrum, product, 1);
    if (gap > 0) this.counted = plus(this.counted, { tail: 1, density: 0, excess: gap }, chance);
    this.count++;
    this.work += (size * (leeways.length + 4)) / 4;
  }

  get estimate(): Estimate {
    let sum: Estimate = { ...plus(NOTHING, this.counted, -1), errors: NOTHING };
    for (const { lattice, spectrum } of this.spectra.values())
      sum = joined(sum, new Series(spectrum, lattice, 0, -lattice.period / 2).read(0, this.question.side));
    return sum;
  }
}

/** undefined if the heavy pairs are too many. */
export function* nearPairs(
  halves: readonly [Half, Half],
  question: NearQuestion,
): Steps<{ change: Estimate; work: number } | undefined> {
  const { limit, heavy, trail } = question;
  const [normal, exact] = [new NormalPairs(question), new HeavyPairs(question)];
  let pausedAt = 0;
  const isDue = (): boolean =>
    normal.work + exact.work > pausedAt + AT_ONCE && (pausedAt = normal.work + exact.work) > 0;
  const [a, b] = halves;
  const widest = b.trails.reduce((most, step) => Math.max(most, trail.reachOf(step)), 0);
  const heaviest = b.chances.reduce((most, chance) => Math.max(most, chance), 0);
  for (let i = 0; i < a.positions.length; i++) {
    if (a.trails[i] < 0 || a.chances[i] * heaviest < heavy) continue;
    const [y, own] = [limit - a.positions[i], trail.reachOf(a.trails[i])];
    for (let j = countUpTo(b.positions, y - own - widest); b.positions[j] < y + own + widest; j++, exact.work++) {
      const reach = own + trail.reachOf(b.trails[j]);
      if (b.trails[j] < 0 || !(a.chances[i] * b.chances[j] >= heavy) || !(Math.abs(b.positions[j] - y) < reach))
        continue;
      exact.add(
        b.positions[j] - y,
        a.chances[i] * b.chances[j],
        [...trail.leewaysOf(a.trails[i]), ...trail.leewaysOf(b.trails[j])],
        reach,
      );
      if (exact.count > MOST_HEAVY) return undefined;
      if (isDue()) yield;
    }
    if (isDue()) yield;
  }
  for (const [h, own] of halves.entries())
    for (let i = 0; i < own.positions.length; i++) {
      normal.add(own, i, halves[1 - h], h === 0);
      if (isDue()) yield;
    }
  return { change: joined(normal.estimate, exact.estimate), work: normal.work + exact.work };
}
