/** The total's point masses: the outcomes in which every part is at an atom of its own. */
import type { Side } from "../../../distribution/side";
import { sumOf } from "../../../numerics/compensated-sum";
import { normalDensity } from "../../../special/normal";
import type { Steps } from "../../../steps";
import type { Model } from "../model";
import type { Atom } from "../rows/outcome";
import { atomChance, type Tie, UNTIED } from "../rows/sample";
import type { MassRows } from "../shares";
import { NOTHING, type Reading } from "../solver";
import { commonUnit, countUpTo, ROUNDING, tidy } from "../sorted";
import { PartLeaves } from "../spectra/leaves";
import { spectrumOf } from "../spectra/spectrum";
import { MOMENTS } from "../spectra/transform";
import { Chances, type Range } from "./chances";
import { countedAtoms } from "./counted-atoms";
import { affordable, type List, type Listing, listingOf } from "./listing";
import { wholeOf } from "./selection";
import { UNTALLIED } from "./tallies";

/** Values of the common factor at which a tied listing judges which sums are likely. */
const PILOT_SCORES = [-4.5, -3, -1.5, 0, 1.5, 3, 4.5];

/** The rough chances' weights, and each part's ties for them. All of a part's correlation is laid on the one factor. */
function pilotOf({ isTied, spreads, copula }: Model): { weights: number[]; ties: Tie[][] } {
  if (!isTied) return { weights: [1], ties: spreads.map(() => [UNTIED]) };
  const ties = spreads.map((spread = 1, i) =>
    PILOT_SCORES.map((z) => ({ shift: copula.signs[i] * Math.sqrt(1 - spread * spread) * z, spread })),
  );
  return { weights: PILOT_SCORES.map(normalDensity), ties };
}

/** An independent sum with this share of the masses' chance is left out. A billion of them are still rounding. */
const NEGLIGIBLE = 1e-24;

/** Masses of less chance than this in all are listed only by their few likeliest; and a listing may lose this much. */
export const UNSEEN = 1e-13;
const FEW = 16;

export class Atoms {
  private constructor(
    readonly chances: Chances,
    /** The chance of all the masses. */
    readonly total: number,
    /** That of those which are not listed. */
    readonly unlisted: number,
    /** Every mass is a whole multiple of this away from every other, unless it is 0. */
    readonly unit: number,
    /** The size of the terms that cancel in a sum, whose rounding it keeps. */
    readonly cancelled: number,
    /** Each part's own, in ascending order. */
    readonly ofParts: readonly (readonly Atom[])[],
  ) {}

  /** undefined if the total has none. */
  static *of(model: Model): Steps<Atoms | undefined> {
    const { parts } = model;
    if (parts.some(({ atoms, count }) => atoms.length === 0 && (!count || count.isFixed))) return undefined;
    const setting = { lattice: MOMENTS, width: Infinity, isWhole: false };
    const together = parts.map(({ atoms }) => ({ patches: [{ atoms, spans: [] }], tallies: UNTALLIED }));
    const [total] = yield* spectrumOf(model, wholeOf(model), new PartLeaves(model, together, setting));
    const own: (readonly Atom[])[] = [];
    for (const { atoms, count } of parts)
      own.push(count ? yield* countedAtoms(atoms, count) : [...atoms].sort((a, b) => a.at - b.at));
    const unit = commonUnit(parts.flatMap(({ atoms }) => atoms.map(({ at }) => at)));
    const extent = (side: Side): number =>
      sumOf(own.map((atoms) => Math.max(0, side * (atoms[side > 0 ? atoms.length - 1 : 0]?.at ?? 0))));
    const cancelled = Math.min(extent(1), extent(-1));
    const { weights, ties } = pilotOf(model);
    // On a common unit the sums are whole numbers, which do not drift however many are added.
    const lists = own.map((atoms, i): List => {
      const share = model.isTied ? 1 : sumOf(atoms.map(({ chance }) => chance)) || 1;
      const chances = Float64Array.from(atoms.flatMap((atom) => ties[i].map((tie) => atomChance(atom, tie) / share)));
      return { positions: Float64Array.from(atoms, ({ at }) => (unit ? Math.round(at / unit) : at)), chances };
    });
    const thrift = { tolerance: unit ? 0 : ROUNDING * cancelled, weights, negligible: model.isTied ? 0 : NEGLIGIBLE };
    let listing = total > UNSEEN ? yield* listingOf(model, lists, thrift) : undefined;
    listing ??= (yield* listingOf(model, lists, {
      ...thrift,
      most: total > UNSEEN ? affordable(model, lists) : FEW,
    })) as Listing;
    if (unit) for (const positions of listing.positions) positions.forEach((times, i) => (positions[i] = times * unit));
    const apart = own.map((atoms) => ({ patches: atoms.map((atom) => ({ atoms: [atom], spans: [] })) }));
    const chances = yield* Chances.of(model, listing, new PartLeaves(model, apart, setting));
    const listed = yield* chances.within([-Infinity, Infinity]);
    return new Atoms(chances, total, Math.max(0, total - listed.chance), unit, cancelled, own);
  }

  /** The sums that are x, but for rounding. */
  rangeAt(x: number): Range {
    const blur = ROUNDING * (Math.abs(x) + this.cancelled) + Number.MIN_VALUE;
    return [x - blur, x + blur];
  }

  tailAt(x: number, side: Side): Range {
    const [, limit] = this.rangeAt(x);
    return side > 0 ? [limit, Infinity] : [-Infinity, limit];
  }

  /** Of the listed masses. */
  *read(x: number, side: Side): Steps<Reading> {
    const { chance, moment } = yield* this.chances.within(this.tailAt(x, side));
    const mass = (yield* this.chances.within(this.rangeAt(x))).chance;
    const excess = Math.max(0, side * (moment - x * chance));
    const errors = { ...NOTHING, excess: 4 * Number.EPSILON * Math.abs(moment) };
    return { side, tail: chance, mass, density: 0, excess, errors };
  }

  /** Of the listed masses, for so many rows. */
  *rows(x: number, { side, mass }: Reading, count: number): Steps<MassRows> {
    const [inTail, atMass] = [0, 1].map(() => new Array<number>(count).fill(0));
    yield* this.chances.addRows(this.tailAt(x, side), inTail, 1);
    if (mass > 0) yield* this.chances.addRows(this.rangeAt(x), atMass, 1 / mass);
    const { chance } = yield* this.chances.within(this.tailAt(x, side));
    return { chance, inTail, inTailError: 0, atMass: mass > 0 ? atMass : undefined };
  }

  /** The listed mass nearest to x that lies between `low` and `high`, and is neither. */
  near(x: number, low: number, high: number): number | undefined {
    const [a, b] = this.chances.listing.positions;
    const [from, to] = [this.rangeAt(low)[1], this.rangeAt(high)[0]];
    let [best, least] = [0, Infinity];
    for (let i = 0; i < a.length; i++) {
      const next = countUpTo(b, Math.min(Math.max(x, from), to) - a[i]);
      for (let j = Math.max(0, next - 1); j <= next && j < b.length; j++) {
        const sum = a[i] + b[j];
        if (sum > from && sum < to && Math.abs(sum - x) < least) [best, least] = [sum, Math.abs(sum - x)];
      }
    }
    return least < Infinity ? tidy(best, Math.abs(best) + this.cancelled) : undefined;
  }

  /** Each listed mass in ascending order, for a total of one part. */
  list(): { at: number; chance: number }[] {
    const half = this.chances.listing.halves[0].factors.length > 0 ? 0 : 1;
    const values = this.chances.values[0][half];
    return Array.from(this.chances.listing.positions[half], (at, i) => ({ at: tidy(at), chance: values[2 * i] }));
  }
}
