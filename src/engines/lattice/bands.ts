/** A band is one level less the next finer, or less its atoms. It is smooth on a lattice, and the bands add up to the total. */
import type { Side } from "../../distribution/side";
import { sumOf } from "../../numerics/compensated-sum";
import { addTimes } from "../../numerics/vectors";
import type { Steps } from "../../steps";
import { Clusters, type Level, type Window } from "./level";
import type { Atoms } from "./masses/atoms";
import type { Chances, Range } from "./masses/chances";
import type { GroupValues } from "./masses/walk";
import type { Model } from "./model";
import { type Estimate, type Figures, joined, NOTHING, plus, type Reading, smallerTail } from "./solver";
import { PartLeaves, type Setting } from "./spectra/leaves";
import { noiseBeyond, noiseOf } from "./spectra/noise";
import { errorsAt, type Revival, revivalOf } from "./spectra/revival";
import { Series } from "./spectra/series";
import { addMarkedSpectra, listedSpectrum, spectrumOf } from "./spectra/spectrum";
import { panelWidth } from "./spectra/transform";
import { Recent, shared } from "./work";

export interface Band {
  readonly level: Level;
  readonly finer?: Clusters;
  /** For a level of atoms alone, which are too many to list: those that are listed, to be taken in place of all. */
  readonly listed?: Atoms | "none";
  /** None where no cluster is near x. */
  readonly window?: Window;
  /** For clusters, the positions of those in the window. */
  readonly around?: Range;
  readonly size: number;
}

/** The frequencies of the first lattice. Each further one has four times as many. */
export const COARSEST = 64;

/** Complex numbers kept for one total, which is 16 MB, and what any entry counts as. */
const MOST_KEPT = 2 ** 20;
const ENTRY = 256;
const MOST_GROUP_VALUES = MOST_KEPT / 8;

interface Outer {
  readonly all: Float64Array;
  readonly groups?: GroupValues;
  readonly bulk: number;
}

/** A band's transform, and what a revival beyond it may add: at worst, and after a search for one. */
interface Smooth {
  readonly spectrum: Float64Array;
  readonly series: Series;
  readonly noiseBeyond?: number;
  readonly worst: () => Steps<Revival[]>;
  readonly searched: () => Steps<Revival[]>;
}

export class Bands {
  private latest?: { readonly band: Band; readonly smooth: Smooth | undefined };
  private readonly kept = new Recent<() => Steps<unknown>>(MOST_KEPT);

  constructor(
    private readonly powers: readonly number[],
    private readonly modelUpTo: (frequency: number) => Model,
  ) {}

  /** The model that is enough for a lattice. */
  modelOf({ period }: Window, size: number): Model {
    return this.modelUpTo((2 * Math.PI * size) / period);
  }

  /** `weigh` counts the complex numbers that a result holds. */
  *keep<T>(key: string, weigh: (value: T) => number, start: () => Steps<T>): Steps<T> {
    const value = (yield* this.kept.get(key, () => shared(start))()) as T;
    this.kept.reweigh(key, ENTRY + weigh(value));
    return value;
  }

  private settingOf({ window, size }: Band, isWhole: boolean): Setting {
    const { period, tilt, kept, origins } = window as Window;
    const lattice = { size, period, tilt, kept };
    return { lattice, width: panelWidth(lattice), origins, isWhole };
  }

  private leavesOf(band: Band): [outer: PartLeaves, inner: PartLeaves] {
    const { level, finer } = band;
    return [
      new PartLeaves(level.model, level.parts, this.settingOf(band, level.isWhole)),
      new PartLeaves(level.model, level.keptBy(finer), this.settingOf(band, false)),
    ];
  }

  private seriesOf(band: Band, spectrum: Float64Array): Series {
    const { origins = [], start } = band.window as Window;
    return new Series(spectrum, this.settingOf(band, false).lattice, sumOf(origins), start);
  }

  private hasInner({ level, finer, listed }: Band): boolean {
    if (listed) return listed !== "none";
    return (
      finer !== undefined ||
      level.model.parts.every(({ atoms, count }) => atoms.length > 0 || (count && !count.isFixed))
    );
  }

  /** The transform of the whole level. Its groups' values stay with it where they are few, since the rows need them again. */
  private outer(band: Band): Steps<Outer> {
    const { level, size } = band;
    const window = band.window as Window;
    const [model, [leaves]] = [this.modelOf(window, size), this.leavesOf(band)];
    function* make(): Steps<Outer> {
      const groups: GroupValues = new Map();
      const all = yield* spectrumOf(model, window.selection, leaves, groups);
      const bulk = sumOf([...groups.values()].flat().map(({ length }) => length / 2));
      return bulk <= MOST_GROUP_VALUES ? { all, groups, bulk: size + bulk } : { all, bulk: size };
    }
    return this.keep(`${level.key}|${window.key}|${size}`, ({ bulk }) => bulk, make);
  }

  private *spectrum(band: Band): Steps<Float64Array> {
    const { selection } = band.window as Window;
    const [, inner] = this.leavesOf(band);
    const model = this.modelOf(band.window as Window, band.size);
    const { all } = yield* this.outer(band);
    if (!this.hasInner(band)) return all;
    const difference = all.slice();
    const taken =
      typeof band.listed === "object"
        ? listedSpectrum(band.level.model, band.listed.chances, this.settingOf(band, false))
        : spectrumOf(model, selection, inner);
    addTimes(difference, yield* taken, -1);
    return difference;
  }

  /** The points of a curve mostly ask for one band, which is then found without its key. */
  private *smooth(band: Band): Steps<Smooth | undefined> {
    const { level, finer, listed, window, size } = band;
    const last = this.latest?.band;
    if (
      last?.level === level &&
      last.finer === finer &&
      last.listed === listed &&
      last.window === window &&
      last.size === size
    )
      return this.latest?.smooth;
    if (!window) return undefined;
    const make = function* (bands: Bands): Steps<Smooth | undefined> {
      if (!listed && level.isAllIn(finer)) return undefined;
      const spectrum = yield* bands.spectrum(band);
      const top = (2 * Math.PI * size) / window.period;
      const upTo = (steps: number): Smooth["worst"] =>
        shared(function* () {
          const found: Revival[] = [];
          const inner = finer && (yield* finer.rough());
          for (const rough of yield* level.roughIn(window))
            found.push(yield* revivalOf(rough, inner, bands.powers, top, steps));
          return found;
        });
      const beyond = level.isWhole ? noiseBeyond(yield* level.rough(), top) : undefined;
      return {
        spectrum,
        series: bands.seriesOf(band, spectrum),
        noiseBeyond: beyond,
        worst: upTo(0),
        searched: upTo(16 * size + 2048),
      };
    };
    const key = `${level.key}|${window.key}|${size}|${finer?.key}|${typeof listed}`;
    const smooth = yield* this.keep(
      key,
      () => size,
      () => make(this),
    );
    this.latest = { band, smooth };
    return smooth;
  }

  /** The chances of the clusters and of what is taken from them, and the range of those that lie wholly in the tail. */
  private *beside({ level, finer, around }: Band, side: Side): Steps<[Chances, number, Range][]> {
    if (!(level instanceof Clusters) || !around) return [];
    const range: Range = side > 0 ? [around[1], Infinity] : [-Infinity, around[0]];
    const inner = (): Steps<Chances> => level.chancesOf(level.keptBy(finer), (finer ?? level).softness);
    return [
      [yield* level.chances(), 1, range],
      [yield* this.keep(`${level.key}|less|${finer?.key}`, ({ bulk }) => bulk, inner), -1, range],
    ];
  }

  *read(band: Band, x: number, side: Side): Steps<Estimate> {
    let estimate: Estimate = (yield* this.smooth(band))?.series.read(x, side) ?? { ...NOTHING, errors: NOTHING };
    for (const [chances, sign, range] of yield* this.beside(band, side)) {
      const { chance, moment } = yield* chances.within(range);
      const errors = { ...NOTHING, excess: 4 * Number.EPSILON * Math.abs(moment) };
      estimate = joined(estimate, {
        tail: sign * chance,
        density: 0,
        excess: sign * side * (moment - x * chance),
        errors,
      });
    }
    return estimate;
  }

  /** At x, where the total reads so. Without a search it is the worst that could be. */
  *hiddenError(band: Band, x: number, whole: Reading, isSearched = true): Steps<Figures> {
    const smooth = yield* this.smooth(band);
    if (!smooth) return NOTHING;
    const revivals = yield* (isSearched ? smooth.searched : smooth.worst)();
    const hidden = errorsAt(revivals, x, smallerTail(whole), Math.abs(whole.density) + whole.errors.density);
    if (!smooth.noiseBeyond || (yield* smooth.worst()).every(({ octaves }) => octaves.length === 0)) return hidden;
    const coarser =
      band.size > COARSEST ? yield* this.read({ ...band, size: band.size / 4 }, x, whole.side) : undefined;
    return plus(hidden, noiseOf(smooth.series.read(x, whole.side).errors, coarser?.errors, smooth.noiseBeyond));
  }

  /** What the band adds to each row's E[Y − centre; tail] and to its density of the same. */
  *rows(band: Band, x: number, side: Side, centres: readonly number[]): Steps<Estimate[]> {
    const inTail = centres.map(() => 0);
    for (const [chances, sign, range] of yield* this.beside(band, side)) {
      yield* chances.addRows(range, inTail, sign);
      const { chance } = yield* chances.within(range);
      centres.forEach((centre, row) => (inTail[row] -= sign * centre * chance));
    }
    const estimates = inTail.map((tail): Estimate => ({ ...NOTHING, tail, errors: NOTHING }));
    const whole = yield* this.smooth(band);
    if (!whole || !band.window) return estimates;
    const model = this.modelOf(band.window, band.size);
    const [outer, inner] = this.leavesOf(band);
    const spectra: Float64Array[] = [];
    const spectrumFor = (row: number): Float64Array =>
      (spectra[row] ??= whole.spectrum.map((value) => -centres[row] * value));
    const { groups } = yield* this.outer(band);
    yield* addMarkedSpectra(model, band.window.selection, outer, 1, spectrumFor, groups);
    if (this.hasInner(band)) yield* addMarkedSpectra(model, band.window.selection, inner, -1, spectrumFor);
    for (const [row, spectrum] of spectra.entries()) {
      if (spectrum) estimates[row] = joined(estimates[row], this.seriesOf(band, spectrum).read(x, side));
      yield;
    }
    return estimates;
  }
}
