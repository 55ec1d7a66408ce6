/**
 * The point masses that are not listed. They are smoothed like a density. Where that would show, they are worked out on
 * their common unit, or read as grains.
 */
import type { Side } from "../../../distribution/side";
import type { Steps } from "../../../steps";
import type { Band, Bands } from "../bands";
import { isHopeless } from "../descent";
import { Grains, type Settled } from "../grains/grains";
import { pieceOf } from "../grains/pieces";
import { Level, type Window } from "../level";
import { scoreInside } from "../rows/outcome";
import type { MassRows } from "../shares";
import {
  adding,
  type Check,
  type Estimate,
  type Figures,
  FIVE_DIGITS,
  NOTHING,
  plus,
  type Reading,
  smallerTail,
} from "../solver";
import { noiseOf } from "../spectra/noise";
import { CELLS } from "../spectra/transform";
import { shared } from "../work";
import type { Atoms } from "./atoms";
import type { Range } from "./chances";
import { combsOf, hiddenBy } from "./combs";
import { OnUnit } from "./on-unit";

/** A lattice's own check sees a comb whose teeth are this many cells apart. */
const SEEN_IN_CELLS = 20;

/** A finer lattice is not expected to cut the noise by more than this. */
const QUIETER = 3;

/** Where the bounds are no more units apart than these, a quantile is worth its exact place, and the rows their exact parts. */
const MOST_UNITS = { quantile: 2 ** 24, rows: 2 ** 17 };

/** The outcomes near x are those within the first share of the bounds, if they are enough, or else within the second. */
const NEAR = [1e-4, 2e-3];
const ENOUGH = 100;

/** Light sums may share a heavy one's place on a unit, and their rows take grains that are this much better. */
const AT_A_SHARED_MASS = 16;

export class Dust {
  private readonly level: Level;
  private readonly grains: Grains;
  private readonly onUnit?: OnUnit;
  private readonly combs = shared(() => this.findCombs());

  /** `width` is the distance between the total's bounds. */
  constructor(
    top: Level,
    private readonly atoms: Atoms,
    private readonly bands: Bands,
    private readonly width: number,
  ) {
    this.level = new Level(top.model, "dust", top.keptBy());
    this.grains = new Grains(top.model, {
      ofParts: atoms.ofParts.map((own) => own.map(pieceOf)),
      chance: atoms.total,
      cancelled: atoms.cancelled,
    });
    this.onUnit = OnUnit.of(top.model, atoms.ofParts, atoms.unit);
  }

  private get isCoarse(): boolean {
    return this.atoms.unit * MOST_UNITS.rows >= this.width;
  }

  private *findCombs(): ReturnType<typeof combsOf> {
    return yield* combsOf(yield* this.level.rough(), this.atoms.unit);
  }

  /** On a common unit the masses are read between two of them, where smoothing is fair. */
  private placeOf(x: number): number {
    const { unit } = this.atoms;
    const [, limit] = this.atoms.rangeAt(x);
    return unit ? unit * (Math.floor(limit / unit) + 0.5) : limit;
  }

  /** On a lattice of that size, with the series' own errors. */
  *smoothed(x: number, side: Side, window: Window, size: number): Steps<Estimate> {
    const at = this.placeOf(x);
    const dust = yield* this.bands.read({ level: this.level, listed: this.atoms, window, size }, at, side);
    return { ...dust, excess: dust.excess + side * (at - x) * dust.tail };
  }

  /** On ever finer lattices, while one of them may pass. */
  private *addSmoothed(
    before: Reading,
    x: number,
    window: Window,
    sizes: readonly number[],
    check: Check,
  ): Steps<Reading> {
    let [reading, coarser]: [Reading, Figures?] = [before];
    for (const [i, size] of sizes.entries()) {
      const dust = yield* this.smoothed(x, before.side, window, size);
      const comb =
        Math.abs(dust.density) * hiddenBy(yield* this.combs(), (SEEN_IN_CELLS * window.period) / (CELLS * size));
      const noise = noiseOf(dust.errors, coarser);
      const withError = (tail: number): Reading =>
        adding(before, { ...dust, density: 0, errors: { tail, density: 0, excess: noise.excess } });
      reading = withError(Math.min(noise.tail + comb, dust.errors.tail + 2 * this.atoms.unlisted));
      const hope = noiseOf(dust.errors, NOTHING).tail / QUIETER ** (sizes.length - 1 - i);
      if (check(reading) || (i >= 2 && !check(withError(hope)))) break;
      coarser = dust.errors;
    }
    return reading;
  }

  /** Adds them in the first way that passes, or else in the best. A hasty reading does without grains if it may. */
  *add(
    before: Reading,
    x: number,
    window: Window,
    sizes: readonly number[],
    check: Check,
    isHasty: boolean,
  ): Steps<Reading> {
    const [{ atoms, onUnit }, { side }, at] = [this, before, this.placeOf(x)];
    const smooth = yield* this.addSmoothed(before, x, window, sizes, check);
    if (check(smooth)) return smooth;
    if (isHopeless(smooth, before, check) || (isHasty && atoms.unit * MOST_UNITS.quantile < this.width)) return smooth;
    const listed = yield* atoms.read(x, side);
    const instead = (all: Estimate): Reading =>
      adding(before, {
        ...plus({ ...all, excess: all.excess + side * (at - x) * all.tail }, listed, -1),
        errors: all.errors,
      });
    if (onUnit) return instead(yield* onUnit.read(at, side, atoms.total));
    const question = { x: at, side, combs: yield* this.combs(), aim: "tail" } as const;
    const settled = yield* this.grains.settle(question, (all) => check(instead(all)));
    const reading = settled ? instead(settled.estimate) : smooth;
    return check(reading) || reading.errors.tail < smooth.errors.tail ? reading : smooth;
  }

  /** The rows' parts in all the masses, listed or not, on that lattice. */
  private *smoothedRows(
    x: number,
    { side }: Reading,
    lattice: Pick<Band, "window" | "size">,
    centres: readonly number[],
  ): Steps<MassRows> {
    const band: Band = { ...lattice, level: this.level, listed: "none" };
    const [rows, { tail, density }] = [
      yield* this.bands.rows(band, x, side, centres),
      yield* this.bands.read(band, x, side),
    ];
    return {
      chance: tail,
      inTail: rows.map((row, i) => row.tail + centres[i] * tail),
      inTailError: rows.reduce((most, { errors }) => Math.max(most, errors.tail), 0),
      near: { density, rows: rows.map((row, i) => row.density + centres[i] * density) },
    };
  }

  /** For the settled tail and then for each range: its chance, and each of the table's rows' E[Y; W in it]. */
  private *rowsIn(
    { nodes }: Settled,
    ranges: readonly Range[],
    count: number,
  ): Steps<{ chance: number; sums: number[] }[]> {
    const all = [0, ...ranges].map(() => ({ chance: 0, sums: new Array<number>(count).fill(0) }));
    for (const node of nodes)
      yield* node.collect(ranges, (part, place, chances) => {
        const [{ row, members }, atom] = [this.level.model.parts[part], this.atoms.ofParts[part][place]];
        chances.forEach((chance, k) => {
          if (part === 0) all[k].chance += chance;
          if (!members) all[k].sums[row] += chance * atom.at;
          else for (const member of members) all[k].sums[member.row] += chance * member.valueAt(scoreInside(atom));
        });
      });
    return all;
  }

  /** The same from grains. A mass at x counts by itself from the chance `least` on. */
  private *rowsOfGrains(
    x: number,
    { side }: Reading,
    count: number,
    allowed: number,
    least: number,
  ): Steps<MassRows | undefined> {
    const { atoms, grains, width } = this;
    const question = { x: this.placeOf(x), side, combs: yield* this.combs() };
    const largest = Math.max(...atoms.ofParts.map((own) => own[own.length - 1]?.at - own[0]?.at));
    const isExact = ({ errors }: Estimate): boolean =>
      errors.tail <= Math.min(FIVE_DIGITS.allocation * least + 1e-14, allowed / largest);
    let settled = this.isCoarse ? yield* grains.settle({ ...question, aim: "exact" }, isExact) : undefined;
    if (!settled || !isExact(settled.estimate))
      settled = yield* grains.settle({ ...question, aim: "rows" }, ({ errors }) => errors.tail * largest <= allowed);
    if (!settled) return undefined;
    const within = (distance: number): Range => [x - distance, x + distance];
    // On a unit, the grains within half of it stand for the light sums that share a heavy one's place.
    const ranges = [
      atoms.rangeAt(x),
      atoms.unit ? within(atoms.unit / 2) : atoms.rangeAt(x),
      ...NEAR.map((share) => within(share * width)),
    ];
    const [tail, exact, mass, ...around] = yield* this.rowsIn(settled, ranges, count);
    const i = around[0].chance > ENOUGH * least ? 0 : 1;
    const length = 2 * NEAR[i] * width;
    return {
      chance: tail.chance,
      inTail: tail.sums,
      inTailError: settled.estimate.errors.tail * largest,
      atMass: exact.chance > least ? mass.sums.map((sum) => sum / mass.chance) : undefined,
      near: { density: around[i].chance / length, rows: around[i].sums.map((sum) => sum / length) },
    };
  }

  /** The rows' parts, with errors in the tail of no more than `allowed` if they can be had. */
  *rows(
    x: number,
    reading: Reading,
    lattice: Pick<Band, "window" | "size">,
    centres: readonly number[],
    allowed: number,
  ): Steps<MassRows> {
    // The quantile is surely at a mass of this chance, and not beside it.
    const least = FIVE_DIGITS.tail * smallerTail(reading);
    const smoothed = shared(() => this.smoothedRows(x, reading, lattice, centres));
    if (reading.mass <= least && !this.isCoarse && (yield* smoothed()).inTailError <= allowed) return yield* smoothed();
    const ofGrains = (error: number): Steps<MassRows | undefined> =>
      this.rowsOfGrains(x, reading, centres.length, error, least);
    const rows = yield* ofGrains(allowed);
    const mayBeShared = rows?.atMass && this.atoms.unit > 0 && rows.inTailError > allowed / AT_A_SHARED_MASS;
    return (mayBeShared ? yield* ofGrains(allowed / AT_A_SHARED_MASS) : rows) ?? (yield* smoothed());
  }
}
