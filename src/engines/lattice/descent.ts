/** The search for lattices and levels on which a reading passes its check. */
import type { Steps } from "../../steps";
import { type Band, type Bands, COARSEST } from "./bands";
import { Clusters, type Level, type Window } from "./level";
import { bulkOf } from "./masses/plan";
import { costOf } from "./masses/selection";
import { SOFTNESS_IN_CELLS, SPOT_RULES } from "./masses/spots";
import type { Model } from "./model";
import { type Stretch, widthOf } from "./rows/outcome";
import { adding, type Check, plus, type Reading, revised } from "./solver";
import { CELLS } from "./spectra/transform";
import { Recent, unlessRefused } from "./work";

/** The lattices that are tried, by their frequencies. */
const SIZES = [0, 1, 2, 3, 4, 5].map((i) => COARSEST * 4 ** i);

/**
 * Nearly fixed impacts can have too many sums near x for a finer level, and then get one more lattice. ALLOCATE holds it
 * for each row, which bounds their number.
 */
const FINEST_SIZE = 2 ** 18;
const MOST_PARTS_AT_FINEST = 64;
const NARROW_IN_CELLS = 200;

/** Bounds on one lattice's products, a few seconds' worth; on those of the first three; and on the values that it holds. */
const MOST_WORK = 2 ** 30;
const MOST_FIRST_WORK = 2 ** 34;
export const MOST_HELD = 2 ** 22;
const MOST_TIED_POINTS = 2 ** 19;

/** A quick descent's greatest lattice, and its bound on the products of a finer level's. */
const QUICK = { size: 1024, work: 2 ** 26 };

/** A finer level is tried from this size on. */
const ZOOM_FROM = 1024;

/** It is worth having if its clusters are no wider than a share of the period, and no more than so many lie near x. */
interface Zoom {
  readonly share: number;
  readonly mostPairs: number;
}
const ZOOM: Zoom = { share: 1 / 24, mostPairs: 2 ** 13 };
/** At the last sizes a smaller gain is enough. */
const LAST_ZOOM: Zoom = { share: 1 / 3, mostPairs: 2 ** 19 };
const MOST_LEVELS = 40;
/** Values keep too few digits for an edge softer by less than this share of them. */
const FINEST = 1e-13;

/** A reading, and the bands that it came from. */
export interface Found {
  readonly reading: Reading;
  readonly bands: readonly Band[];
}

/** Whether the errors that were there `before` fail the check alone, wherever within its own errors the reading lies. */
export function isHopeless(reading: Reading, before: Reading, check: Check): boolean {
  const { errors } = reading;
  const moved = (sign: number): Reading =>
    revised(reading, before.errors, plus(reading, { ...errors, tail: sign * errors.tail }));
  // Wider errors could reach past both ends of the chances, where every check fails.
  return errors.tail < 0.25 && !check(moved(1)) && !check(moved(-1));
}

type Place<Of extends Level = Level> = Pick<Band, "window" | "around"> & { readonly level: Of };

export class Descent {
  private readonly sizes = new Recent<number[]>(64);
  private latest?: { readonly window: Window; readonly sizes: number[] };

  constructor(
    private readonly model: Model,
    private readonly bands: Bands,
  ) {}

  /** The sizes that the bounds on the work allow. */
  sizesFor(window: Window | undefined): number[] {
    if (!window) return SIZES.slice(0, 1);
    const { parts, isTied } = this.model;
    const points = (): number => (isTied ? parts.filter(({ stretches }) => stretches.length > 0).length : 0);
    const fits = (size: number, i: number): boolean => {
      const { work, held } = costOf(this.bands.modelOf(window, size), window.selection);
      const isAffordable =
        i < 3 ? size * work <= MOST_FIRST_WORK : size * work <= MOST_WORK && size * points() <= MOST_TIED_POINTS;
      return isAffordable && size * held <= MOST_HELD;
    };
    if (this.latest?.window !== window)
      this.latest = { window, sizes: this.sizes.get(`${window.period} ${window.key}`, () => SIZES.filter(fits)) };
    return this.latest.sizes;
  }

  /** The next level and its window at x, if it is worth having. */
  private *finer(
    level: Level,
    window: Window,
    size: number,
    { share, mostPairs }: Zoom,
    x: number,
  ): Steps<Place<Clusters> | undefined> {
    const { period } = window;
    // A power of two, so that neighbouring windows share their finer level.
    const softness = 2 ** Math.ceil(Math.log2((SOFTNESS_IN_CELLS * period) / (CELLS * size)));
    const widest = (share * softness * CELLS * size) / SOFTNESS_IN_CELLS / Math.SQRT2;
    if (level instanceof Clusters && softness > level.softness / 2) return undefined;
    if (softness < FINEST * Math.abs(window.start)) return undefined;
    for (const [i, rule] of SPOT_RULES.entries()) {
      const key = `${level.key}/${softness} ${widest} ${i}`;
      const finer = yield* this.bands.keep(
        key,
        (clusters) => clusters?.bulk ?? 0,
        () => Clusters.within(level, key, softness, rule, widest),
      );
      if (!finer) continue;
      const around = finer.around(x);
      const inner = yield* this.bands.keep(
        `${key}|${around[0]}|${mostPairs}`,
        (found) => (typeof found === "string" ? 0 : bulkOf(found.selection.halves)),
        () => finer.windowOn(around, mostPairs),
      );
      if (inner === "none") return { level: finer, around };
      if (inner !== "too many" && this.sizesFor(inner).length > 0) return { level: finer, around, window: inner };
    }
    return undefined;
  }

  *add({ reading, bands }: Found, band: Band, x: number): Steps<Found> {
    return { reading: adding(reading, yield* this.bands.read(band, x, reading.side)), bands: [...bands, band] };
  }

  /** With the error of a revival too, which is looked for only when all else passes. `whole` estimates the total. */
  private *checked(found: Found, x: number, whole: Reading, check: Check): Steps<Found | undefined> {
    const { reading, bands } = found;
    if (!check(revised(whole, reading.errors))) return undefined;
    for (const isSearched of [false, true]) {
      const hidden = yield* this.bands.hiddenError(bands[bands.length - 1], x, whole, isSearched);
      const errors = plus(reading.errors, hidden);
      if (check(revised(whole, errors))) return { bands, reading: revised(reading, errors) };
    }
    return undefined;
  }

  private *finest(before: Found, { level, window }: Place, x: number, check: Check): Steps<Found | undefined> {
    const { isTied, parts } = this.model;
    if (isTied || parts.length > MOST_PARTS_AT_FINEST || !window) return undefined;
    const cell = window.period / (CELLS * SIZES[SIZES.length - 1]);
    const isNarrow = (stretch: Stretch): boolean => widthOf(stretch) < NARROW_IN_CELLS * cell;
    if (!parts.every(({ stretches }) => stretches.every(isNarrow))) return undefined;
    const found = yield* this.add(before, { level, window, size: FINEST_SIZE }, x);
    return yield* this.checked(found, x, found.reading, check);
  }

  private isQuick(window: Window | undefined, size: number, depth: number): boolean {
    if (size > QUICK.size) return false;
    return (
      !window || depth === 0 || size * costOf(this.bands.modelOf(window, size), window.selection).work <= QUICK.work
    );
  }

  /** Adds a level and all finer ones to what was found before; if it `isQuick`, only while that takes little work. */
  *descend(before: Found, place: Place, x: number, check: Check, isQuick = false): Steps<Found | undefined> {
    const { level, window, around } = place;
    let mayZoom = before.bands.length < MOST_LEVELS;
    const sizes = this.sizesFor(window);
    // When the finest lattice has failed, the coarser ones get another turn with wide clusters, in which small rows are whole.
    const turns = [...sizes, ...sizes.slice(2, -2)];
    for (const [turn, size] of turns.entries()) {
      if (isQuick && !this.isQuick(window, size, before.bands.length)) break;
      const finest =
        turn === sizes.length && before.bands.length === 0 && (yield* this.finest(before, place, x, check));
      if (finest) return finest;
      const zoom = turn >= sizes.length - 2 ? LAST_ZOOM : ZOOM;
      const last = yield* this.add(before, { level, window, around, size }, x);
      const passed = yield* this.checked(last, x, last.reading, check);
      if (passed || !window) return passed;
      if (isHopeless(last.reading, before.reading, check)) return undefined;
      const next = mayZoom && size >= ZOOM_FROM && (yield* this.finer(level, window, size, zoom, x));
      if (!next) continue;
      const own = yield* this.add(before, { level, window, around, size, finer: next.level }, x);
      // Half of the allowance is kept for the finer levels, and the total is not yet known well.
      const roomy: Check = (reading) =>
        check(revised(reading, plus(reading.errors, plus(reading.errors, before.reading.errors, -1))));
      const smooth = yield* this.checked(own, x, last.reading, roomy);
      if (!smooth) continue;
      const found = yield* unlessRefused(this.descend(smooth, next, x, check, isQuick));
      if (found || before.bands.length > 0) return found;
      mayZoom = false;
    }
    return undefined;
  }
}
