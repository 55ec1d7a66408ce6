/** What grains are made of: a part's atoms, and its stretches if they are narrow, as those of a nearly fixed impact are. */
import type { Model } from "../model";
import { type Atom, endsOf, widthOf } from "../rows/outcome";
import { atomChance, pointsUnder, type Sample, sampleOf, type Span, spansOf, type Tie } from "../rows/sample";
import { type Lattice, panelWidth, transform } from "../spectra/transform";
import { Recent } from "../work";

/** A narrow stretch under one tie, about its mean. */
export interface Leeway {
  readonly variance: number;
  /** No value lies further from the mean. */
  readonly reach: number;
  /** That of its distribution, with the whole chance 1. */
  readonly transform: (lattice: Lattice) => Float64Array;
}

export interface Placed {
  readonly at: number;
  readonly chance: number;
  readonly leeway?: Leeway;
}

export type Piece = (tie: Tie) => Placed;

/** The pieces of each part. */
export interface Pieces {
  readonly ofParts: readonly (readonly Piece[])[];
  /** The chance of all the sums of them. */
  readonly chance: number;
  /** The size of the terms that cancel in a sum. */
  readonly cancelled: number;
  /** With narrow stretches: the least width of one, the most that they add to a sum, and whether there is one mass at most. */
  readonly narrow?: { readonly least: number; readonly reach: number; readonly isOneMass: boolean };
}

export function pieceOf(atom: Atom): Piece {
  return (tie) => ({ at: atom.at, chance: atomChance(atom, tie) });
}

/** All totals share this room, of 16 MB. */
const TRANSFORMS = new Recent<Float64Array>(2 ** 20);
let made = 0;

function narrowPiece(span: Span, spread: number | undefined): Piece {
  const ends = endsOf(span.stretch).map(span.stretch.value);
  const id = made++;
  const samples = new Map<number, Sample>();
  const sampleFor = (width: number): Sample => {
    const sample = samples.get(width) ?? sampleOf([], [span], { width, spread });
    samples.set(width, sample);
    return sample;
  };
  return (tie) => {
    const [sample, middle] = [sampleFor(Infinity), (ends[0] + ends[1]) / 2];
    const { count, places, chances } = pointsUnder(sample, tie);
    let [chance, first, second] = [0, 0, 0];
    for (let j = 0; j < count; j++) {
      const gap = sample.values[places[j]] - middle;
      chance += chances[j];
      first += chances[j] * gap;
      second += chances[j] * gap * gap;
    }
    if (!(chance > 0)) return { at: middle, chance: 0 };
    const at = middle + first / chance;
    const name = `${id} ${tie.shift}`;
    const transformOn = (lattice: Lattice): Float64Array => {
      const key = `${name} ${lattice.period} ${lattice.size}`;
      const values = TRANSFORMS.get(key, () => {
        const out = new Float64Array(2 * lattice.size);
        transform(
          sampleFor(panelWidth(lattice)),
          lattice,
          { tie, origin: at, isWhole: false, mark: () => 1 / chance },
          out,
        );
        return out;
      });
      TRANSFORMS.reweigh(key, lattice.size);
      return values;
    };
    // A close tie leaves only some of the stretch, up to the first points beyond it.
    const outer = [sample.values[places[0] - 1] ?? ends[0], sample.values[places[count - 1] + 1] ?? ends[1]];
    const reach = Math.max(...outer.map((end) => Math.abs(end - at)));
    return {
      at,
      chance,
      leeway: {
        variance: Math.max(second / chance - (first / chance) ** 2, 1e-12 * reach ** 2),
        reach,
        transform: transformOn,
      },
    };
  };
}

/** Of the whole total, if no part is counted and no stretch is wider than `widest`. */
export function narrowPieces({ parts, spreads }: Model, widest: number, cancelled: number): Pieces | undefined {
  const widths = parts.map(({ stretches }) => stretches.map(widthOf));
  if (parts.some(({ count }) => count) || !widths.flat().every((width) => width > 0 && width <= widest))
    return undefined;
  const ofParts = parts.map((part, i) => [
    ...part.atoms.map(pieceOf),
    ...spansOf(part).map((span) => narrowPiece(span, spreads[i])),
  ]);
  const reach = widths.reduce((sum, own) => sum + Math.max(0, ...own), 0);
  const isOneMass = parts.every(({ atoms }) => atoms.length <= 1) || parts.some(({ atoms }) => atoms.length === 0);
  return { ofParts, chance: 1, cancelled, narrow: { least: Math.min(...widths.flat()), reach, isOneMass } };
}
