/**
 * The point masses that are not listed. They are smoothed like a density. Where that would show, they are worked out on
 * their common unit, or read as grains.
 */
import type { Side } from "../../../distribution/side";
import type { Steps } from "../../../steps";
import type { Bands } from "../bands";
import { isHopeless } from "../descent";
import { Grains } from "../grains/grains";
import { pieceOf } from "../grains/pieces";
import { Level, type Window } from "../level";
import { adding, type Check, type Estimate, type Figures, NOTHING, plus, type Reading } from "../solver";
import { noiseOf } from "../spectra/noise";
import { CELLS } from "../spectra/transform";
import { shared } from "../work";
import type { Atoms } from "./atoms";
import { combsOf, hiddenBy } from "./combs";
import { OnUnit } from "./on-unit";

/** A lattice's own check sees a comb whose teeth are this many cells apart. */
const SEEN_IN_CELLS = 20;

/** A finer lattice is not expected to cut the noise by more than this. */
const QUIETER = 3;

/** Where the masses span no more units than this, a quantile is worth the work of its exact place. */
const MOST_UNITS = 2 ** 24;

export class Dust {
  readonly level: Level;
  readonly grains: Grains;
  private readonly onUnit?: OnUnit;
  readonly combs = shared(() => this.findCombs());

  /** `width` is the range of the masses, within the total's bounds. */
  constructor(
    top: Level,
    readonly atoms: Atoms,
    readonly bands: Bands,
    readonly width: number,
  ) {
    this.level = new Level(top.model, "dust", top.keptBy());
    this.grains = new Grains(top.model, {
      ofParts: atoms.ofParts.map((own) => own.map(pieceOf)),
      chance: atoms.total,
      cancelled: atoms.cancelled,
    });
    this.onUnit = OnUnit.of(top.model, atoms.ofParts, atoms.unit);
  }

  private *findCombs(): ReturnType<typeof combsOf> {
    return yield* combsOf(yield* this.level.rough(), this.atoms.unit);
  }

  /** On a common unit the masses are read between two of them, where smoothing is fair. */
  placeOf(x: number): number {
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
    if (isHopeless(smooth, before, check) || (isHasty && atoms.unit * MOST_UNITS < this.width)) return smooth;
    const listed = yield* atoms.read(x, side);
    const instead = (all: Estimate): Reading =>
      adding(before, {
        ...plus({ ...all, excess: all.excess + side * (at - x) * all.tail }, listed, -1),
        errors: all.errors,
      });
    if (onUnit) return instead(yield* onUnit.read(at, side, atoms.total));
    const question = { x: at, side, combs: yield* this.combs(), aim: "tail" } as const;
    const settled = yield* this.grains.settle(
      question,
      (all) => check(instead(all)) || isHopeless(instead(all), before, check),
    );
    const reading = settled ? instead(settled.estimate) : smooth;
    return check(reading) || reading.errors.tail < smooth.errors.tail ? reading : smooth;
  }
}
