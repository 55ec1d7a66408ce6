/** The rows' parts at a reading, from those in the lattices' bands and those in the point masses. */
import type { Estimate, Reading, Shares } from "./solver";

/** What the point masses add for each of the table's rows Y. */
export interface MassRows {
  /** Theirs in the reading's tail, and E[Y; in that tail] with its error. */
  readonly chance: number;
  readonly inTail: readonly number[];
  readonly inTailError: number;
  /** E[Y | W = x] at a mass. */
  readonly atMass?: readonly number[];
  /** Where they are smoothed: their density at x, and that of each Y. */
  readonly near?: { readonly density: number; readonly rows: readonly number[] };
}

/** `rows` are the bands' figures of each row less its centre. */
export function sharesOf(
  reading: Reading,
  centres: readonly number[],
  rows: readonly Estimate[],
  masses?: MassRows,
): Shares {
  const { chance = 0, inTail = [], inTailError = 0, atMass, near } = masses ?? {};
  const worst = (error: (row: Estimate) => number): number => rows.reduce((most, row) => Math.max(most, error(row)), 0);
  const density = reading.density + (near?.density ?? 0);
  const offCentre = (row: Estimate, i: number): number =>
    row.density + (near ? near.rows[i] - centres[i] * near.density : 0);
  const densityError = (row: Estimate): number =>
    row.errors.density + (Math.abs(row.density) * reading.errors.density) / density;
  return {
    reading,
    inTail: rows.map(({ tail }, i) => (inTail[i] ?? 0) + tail + centres[i] * (reading.tail - chance)),
    atPoint: atMass ?? rows.map((row, i) => centres[i] + offCentre(row, i) / density),
    inTailError: inTailError + worst(({ errors }) => errors.tail),
    atPointError: atMass || near ? 0 : worst(densityError) / density,
  };
}
