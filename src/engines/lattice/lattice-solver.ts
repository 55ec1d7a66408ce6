/**
 * A total of parts that are independent given their factors. Its point masses are listed. The rest goes on ever finer
 * lattices until the check passes; where something sharp lies near x, that alone goes on to a finer level.
 */
import type { Extent } from "../../distribution/marginal";
import type { Side } from "../../distribution/side";
import { NoResultError } from "../../errors";
import { sumOf } from "../../numerics/compensated-sum";
import type { Steps } from "../../steps";
import { Bands } from "./bands";
import { BEYOND_FACTORS } from "./copula";
import { Descent, type Found, MOST_HELD } from "./descent";
import { Frames, OUTSIDE, WRAPPED } from "./frames";
import { NearlyFixed } from "./grains/nearly-fixed";
import { Level, type Window } from "./level";
import { Atoms, UNSEEN } from "./masses/atoms";
import { Dust } from "./masses/dust";
import { dustRows } from "./masses/dust-rows";
import { type Model, thinning } from "./model";
import { LEFT_OUT } from "./rows/outcome";
import { sharesOf } from "./shares";
import {
  type Allowance,
  type Check,
  type Estimate,
  type Figures,
  FIVE_DIGITS,
  joined,
  NOTHING,
  plus,
  type Reading,
} from "./solver";
import { revised, type Shares, smallerTail, type Solver, withErrors } from "./solver";
import { tidy } from "./sorted";
import { shared } from "./work";

/** A quantile among unlisted masses is placed to this share of their range. */
const SLACK = 9.5e-6;

/** The rows' parts need a reading from "bands". */
type Effort = "hasty" | "full" | "bands";

export class LatticeSolver implements Solver {
  readonly accuracy = FIVE_DIGITS;
  readonly bounds: Extent;
  readonly heldMean: number;
  readonly hasDensity: boolean;
  readonly atoms: () => Steps<Atoms | undefined>;
  private readonly dust = shared(() => this.findDust());
  private readonly bands: Bands;
  private readonly descent: Descent;
  private readonly nearlyFixed?: NearlyFixed;

  private constructor(
    private readonly model: Model,
    private readonly partError: number,
    private readonly top: Level,
    private readonly frames: Frames,
  ) {
    this.bands = new Bands(this.frames.powers, thinning(model));
    this.descent = new Descent(model, this.bands);
    this.bounds = this.frames.bounds;
    this.heldMean = this.frames.mean;
    this.hasDensity = model.parts.some(({ stretches }) => stretches.length > 0);
    const [low, high] = this.bounds;
    if (this.hasDensity) this.nearlyFixed = NearlyFixed.of(top, high - low, Math.max(0, Math.min(high, -low)));
    this.atoms = shared(() => Atoms.of(model));
  }

  /** The parts themselves may be off by `partError` of a tail, taken as at least 1e-4. */
  static *of(model: Model, partError: number): Steps<LatticeSolver> {
    const top = Level.whole(model);
    return new LatticeSolver(model, partError, top, yield* Frames.of(top));
  }

  guess(score: number): number {
    return this.frames.guess(score);
  }

  *massNear(x: number, low: number, high: number): Steps<number | undefined> {
    const atoms = yield* this.atoms();
    if (!atoms?.unit || atoms.unlisted <= UNSEEN || this.hasDensity) return atoms?.near(x, low, high);
    const nearest = tidy(atoms.unit * Math.round(x / atoms.unit));
    return nearest > atoms.rangeAt(low)[1] && nearest < atoms.rangeAt(high)[0] ? nearest : undefined;
  }

  *slack(): Steps<number> {
    return SLACK * ((yield* this.dust())?.width ?? 0);
  }

  /** The masses, with the errors that no lattice mends. */
  private *start(x: number, side: Side, window: Window | undefined): Steps<Reading> {
    const { model, bounds } = this;
    const atoms = yield* this.atoms();
    const reading = atoms
      ? yield* atoms.read(x, side)
      : { tail: 0, density: 0, excess: 0, errors: NOTHING, side, mass: 0 };
    const isExact = !this.hasDensity && !model.parts.some(({ count }) => count) && !atoms?.chances.listing.isPruned;
    const beyond = model.isTied ? BEYOND_FACTORS : 0;
    let floor = 0;
    if (!isExact && !(x <= bounds[0] && reading.mass > 0))
      floor = 2 * OUTSIDE + (this.hasDensity ? 2 * LEFT_OUT * model.parts.length : 0) + (window?.tilt ? WRAPPED : 0);
    const length = window?.tilt ? window.period : Math.abs(x - this.frames.mean);
    // The density jumps at the very end, or may.
    const density = x === bounds[0] || x === bounds[1] ? Infinity : 0;
    const excess = window ? floor * length + beyond * Math.min(length, Math.abs(bounds[side > 0 ? 1 : 0] - x)) : 0;
    return withErrors(reading, { tail: floor + beyond, density, excess });
  }

  private *findDust(): Steps<Dust | undefined> {
    const atoms = yield* this.atoms();
    if (!atoms || atoms.unlisted <= UNSEEN) return undefined;
    // A heavy tail beside the masses can put the bounds far beyond them.
    const range = sumOf(atoms.ofParts.map((own) => own[own.length - 1]?.at - own[0]?.at)) || Infinity;
    return new Dust(this.top, atoms, this.bands, Math.min(range, this.bounds[1] - this.bounds[0]));
  }

  private *find(x: number, wanted: Check, effort: Effort): Steps<Found> {
    const { bounds, partError } = this;
    const dust = yield* this.dust();
    const window = x > bounds[0] && x < bounds[1] && (this.hasDensity || dust) ? this.frames.at(x) : undefined;
    const side = (window?.tilt ? window.tilt < 0 : x > this.frames.mean) ? 1 : -1;
    const start: Found = { reading: yield* this.start(x, side, window), bands: [] };
    if (!window) return start;
    const sizes = this.descent.sizesFor(window);
    if (sizes.length === 0)
      throw new NoResultError("This total takes too much work: it has too many rows for so high a correlation");
    const withParts = (reading: Reading): Reading =>
      this.hasDensity
        ? withErrors(reading, { tail: partError * Math.max(1e-4, smallerTail(reading)), density: 0, excess: 0 })
        : reading;
    const check: Check = (reading) => wanted(withParts(reading));
    const descend = (own: Check, isQuick = false): Steps<Found | undefined> =>
      this.descent.descend(start, { level: this.top, window }, x, own, isQuick);
    // The density gets half of the allowance, of a total in which the unlisted masses are only roughly known.
    const beside = (rough: Figures | undefined): Check =>
      rough
        ? (reading) =>
            check(revised(reading, plus(reading.errors, reading.errors), plus(reading, { ...rough, density: 0 })))
        : check;
    const rough = dust && (yield* dust.smoothed(x, side, window, sizes[0]));
    let found = this.hasDensity ? undefined : start;
    if (!found && this.nearlyFixed && effort !== "bands" && !(found = yield* descend(beside(rough), true))) {
      const reading = yield* this.nearlyFixed.add(start.reading, x, yield* this.atoms(), check);
      if (reading) return { reading: withParts(reading), bands: [] };
    }
    found ??= yield* descend(beside(rough));
    const isSmooth = found !== undefined && this.hasDensity;
    if (!found) {
      const band = { level: this.top, window, size: sizes[Math.min(2, sizes.length - 1)] };
      found = yield* this.descent.add(start, band, x);
      found = { ...found, reading: withErrors(found.reading, yield* this.bands.hiddenError(band, x, found.reading)) };
    }
    if (!dust) return { reading: withParts(found.reading), bands: found.bands };
    let reading = yield* dust.add(found.reading, x, window, sizes, check, effort === "hasty");
    const again = isSmooth && !check(reading) && (yield* descend(beside(plus(reading, found.reading, -1))));
    if (again) reading = yield* dust.add(again.reading, x, window, sizes, check, effort === "hasty");
    return { reading: withParts(reading), bands: (again || found).bands };
  }

  *read(x: number, check: Check, isHasty?: boolean): Steps<Reading> {
    return (yield* this.find(x, check, isHasty ? "hasty" : "full")).reading;
  }

  *shares(x: number, check: Check, centres: readonly number[], allowed: Allowance): Steps<Shares> {
    const { reading, bands } = yield* this.find(x, check, "bands");
    let rows = centres.map((): Estimate => ({ ...NOTHING, errors: NOTHING }));
    for (const band of bands) {
      const more = yield* this.bands.rows(band, x, reading.side, centres);
      rows = rows.map((row, i) => joined(row, more[i]));
    }
    const dust = x > this.bounds[0] && x < this.bounds[1] ? yield* this.dust() : undefined;
    const atoms = yield* this.atoms();
    if (!dust) return sharesOf(reading, centres, rows, atoms && (yield* atoms.rows(x, reading, centres.length)));
    const window = this.frames.at(x);
    const sizes = this.descent.sizesFor(window);
    const size = sizes.filter((size) => size * centres.length <= MOST_HELD / 2).pop() ?? sizes[0];
    const left = allowed.inTail - sharesOf(reading, centres, rows).inTailError;
    return sharesOf(reading, centres, rows, yield* dustRows(dust, x, reading, { window, size }, centres, left));
  }
}
