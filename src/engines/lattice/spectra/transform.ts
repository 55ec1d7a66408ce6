/**
 * A sample's transform E exp(−s·(Y − origin)) at the frequencies of a lattice. Each point is spread over eight cells by a
 * B-spline, which keeps its first seven moments, and the spline's own transform is divided out. So a row may be far
 * narrower than a cell, and lie anywhere in one.
 */
import type { Extent } from "../../../distribution/marginal";
import { scoreInside } from "../rows/outcome";
import { atomChance, pointsUnder, type Sample, type Tie } from "../rows/sample";
import { lowFrequencies } from "./fft";

/** The transform is taken at s = tilt + 2πi·k/period for k below `size`, on a lattice of CELLS·size cells. */
export interface Lattice {
  readonly size: number;
  readonly period: number;
  readonly tilt: number;
  /** Points beyond these distances from the origin are left out. */
  readonly kept: Extent;
}

/** Cells for each frequency. What the spline folds back is then 2e-7 halfway up, and falls as the eighth power. */
export const CELLS = 4;

/** The transform at s = i·TINY alone is chance − i·TINY·moment, and products of such numbers keep that form. */
export const TINY = 1e-100;
export const MOMENTS: Lattice = { size: 1, period: (2 * Math.PI) / TINY, tilt: 0, kept: [-Infinity, Infinity] };

/** Twelve points follow this many cells of the highest frequency that counts to 1e-9. */
export function panelWidth({ size, period }: Lattice): number {
  return (14 * period) / (CELLS * size);
}

export interface Weighing {
  readonly tie: Tie;
  readonly origin: number;
  /** Whether the sample is a whole outcome, whose chances are then made to add up to 1. */
  readonly isWhole: boolean;
  /** A factor on each point's chance. */
  readonly mark?: (value: number, score: number) => number;
  /** Whether to give the transform less 1, with the digits that a large count needs. */
  readonly lessOne?: boolean;
  /** Zeros for a second transform, with each chance times its point's value. Not with `mark`, `lessOne` or MOMENTS. */
  readonly byValue?: Float64Array;
}

/** Chances that miss 1 by more than this belong to a tie that reaches beyond the sample, and are left as they are. */
const MOST_MENDED = 1e-4;

/** Up to this many atoms are quicker by their own exponentials. */
const FEW_ATOMS = 4;

/** Terms of exp(−s·y) − 1 for |s·y| ≤ 1. */
const TERMS = 18;

const UNSPLINES = new Map<number, Float64Array>();
let cells = new Float64Array(0);
let valuedCells = new Float64Array(0);
const masses: number[] = [];
const moments = new Float64Array(TERMS + 1);

function unsplineOf(size: number): Float64Array {
  let factors = UNSPLINES.get(size);
  if (factors) return factors;
  const angle = Math.PI / (CELLS * size);
  factors = new Float64Array(size).map((_, k) => (k === 0 ? 1 : ((k * angle) / Math.sin(k * angle)) ** 8));
  UNSPLINES.set(size, factors);
  return factors;
}

/** The spline's eight pieces, in pairs that mirror each other about the middle of the cell. `valued` gets them times `value`. */
function spread(
  to: Float64Array,
  mask: number,
  place: number,
  chance: number,
  valued: Float64Array | undefined,
  value: number,
): void {
  const cell = Math.floor(place);
  const u = place - cell - 0.5;
  const v = u * u;
  const scale = chance / 645120;
  const odd = scale * u;
  const e0 = scale * (1 + v * (84 + v * (560 + v * 448)));
  const o0 = odd * (14 + v * (280 + v * (672 + v * 128)));
  const e1 = scale * (2179 + v * (19740 + v * (10640 - v * 2240)));
  const o1 = odd * (10094 + v * (20440 + v * (672 - v * 896)));
  const e2 = scale * (60657 + v * (101556 + v * (-35280 + v * 4032)));
  const o2 = odd * (137494 + v * (1400 + v * (-12768 + v * 2688)));
  const e3 = scale * (259723 + v * (-121380 + v * (24080 - v * 2240)));
  const o3 = odd * (182070 + v * (-108360 + v * (30240 - v * 4480)));
  to[(cell - 3) & mask] += e0 - o0;
  to[(cell - 2) & mask] += e1 - o1;
  to[(cell - 1) & mask] += e2 - o2;
  to[cell & mask] += e3 - o3;
  to[(cell + 1) & mask] += e3 + o3;
  to[(cell + 2) & mask] += e2 + o2;
  to[(cell + 3) & mask] += e1 + o1;
  to[(cell + 4) & mask] += e0 + o0;
  if (!valued) return;
  valued[(cell - 3) & mask] += value * (e0 - o0);
  valued[(cell - 2) & mask] += value * (e1 - o1);
  valued[(cell - 1) & mask] += value * (e2 - o2);
  valued[cell & mask] += value * (e3 - o3);
  valued[(cell + 1) & mask] += value * (e3 + o3);
  valued[(cell + 2) & mask] += value * (e2 + o2);
  valued[(cell + 3) & mask] += value * (e1 + o1);
  valued[(cell + 4) & mask] += value * (e0 + o0);
}

function fromCells(grid: Float64Array, size: number, out: Float64Array): void {
  lowFrequencies(grid, CELLS * size, out);
  const factors = unsplineOf(size);
  for (let k = 0; k < size; k++) {
    out[2 * k] *= factors[k];
    out[2 * k + 1] *= factors[k];
  }
}

/** Adds chance × exp(−2πi·(start + k·turns)) for each k below `size`. */
export function addAtom(out: Float64Array, size: number, turns: number, chance: number, start = 0): void {
  const angle = -2 * Math.PI * (turns - Math.round(turns));
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const first = -2 * Math.PI * start;
  for (let k = 0, re = chance * Math.cos(first), im = chance * Math.sin(first); k < 2 * size; k += 2) {
    out[k] += re;
    out[k + 1] += im;
    const turned = re * cos - im * sin;
    im = re * sin + im * cos;
    re = turned;
  }
}

/** Adds Σ moments[m]·(−s/top)^m/m! from m = 1, less `rest`. */
function addSeries(out: Float64Array, { size, period, tilt }: Lattice, top: number, rest: number): void {
  for (let m = 1, factorial = 1; m <= TERMS; m++) moments[m] /= factorial *= m;
  const a = -tilt / top;
  for (let k = 0; k < size; k++) {
    const b = (-2 * Math.PI * k) / (period * top);
    let re = 0;
    let im = 0;
    for (let m = TERMS; m > 0; m--) {
      const sum = re + moments[m];
      re = sum * a - im * b;
      im = sum * b + im * a;
    }
    out[2 * k] += re - rest;
    out[2 * k + 1] += im;
  }
}

/** Writes the transform into `out`, which holds 2·size zeros. */
export function transform(sample: Sample, lattice: Lattice, weighing: Weighing, out: Float64Array): void {
  const { atoms, values, scores } = sample;
  const { size, period, tilt } = lattice;
  const lowest = lattice.kept[0];
  const highest = lattice.kept[1];
  const { tie, origin, isWhole, mark, lessOne, byValue } = weighing;
  const { count: active, places, chances } = pointsUnder(sample, tie);
  let continuous = 0;
  let left = 1;
  for (let j = 0; j < active; j++) continuous += chances[j];
  for (let j = 0; j < atoms.length; j++) left -= masses[j] = atomChance(atoms[j], tie);
  // Beside atoms of nearly all the chance, what they leave has lost its digits.
  const isMended = isWhole && left > MOST_MENDED && Math.abs(continuous / left - 1) < MOST_MENDED;
  const mending = isMended ? left / continuous : 1;
  const count = CELLS * size;
  if (cells.length < count) cells = new Float64Array(count);
  const grid = cells.fill(0, 0, count);
  if (byValue && valuedCells.length < count) valuedCells = new Float64Array(count);
  const valued = byValue && valuedCells.fill(0, 0, count);
  const perCell = count / period;
  const top = lessOne ? Math.hypot(tilt, (2 * Math.PI * size) / period) : 0;
  const nearest = lessOne ? 1 / top : 0;
  let rest = isWhole ? 0 : left - continuous;
  let isSpread = false;
  const exact: number[] = [];
  if (lessOne) moments.fill(0);
  for (let j = -atoms.length; j < active; j++) {
    const value = j < 0 ? atoms[~j].at : values[places[j]];
    let chance = j < 0 ? masses[~j] : chances[j] * mending;
    if (chance === 0) continue;
    if (mark) chance *= mark(value, j < 0 ? scoreInside(atoms[~j]) : scores[places[j]]);
    const y = value - origin;
    if (size === 1) {
      out[0] += chance;
      out[1] -= TINY * chance * y;
    } else if (Math.abs(y) < nearest) {
      for (let m = 1, term = chance; m <= TERMS; m++) moments[m] += term *= y * top;
    } else {
      rest += chance;
      if (y < lowest || y > highest) continue;
      if (tilt !== 0) chance *= Math.exp(-tilt * y);
      if (j < 0 && atoms.length <= FEW_ATOMS) exact.push(y / period, chance, value);
      else {
        spread(grid, count - 1, y * perCell, chance, valued, value);
        isSpread = true;
      }
    }
  }
  if (isSpread) fromCells(grid, size, out);
  if (isSpread && valued) fromCells(valued, size, byValue);
  for (let i = 0; i < exact.length; i += 3) {
    addAtom(out, size, exact[i], exact[i + 1]);
    if (byValue && exact[i + 2] !== 0) addAtom(byValue, size, exact[i], exact[i + 1] * exact[i + 2]);
  }
  if (lessOne && size === 1) out[0] -= 1;
  else if (lessOne) addSeries(out, lattice, top, rest);
}
