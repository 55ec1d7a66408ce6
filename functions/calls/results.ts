/** Numbers as cells can hold them. Excel has no NaN, no infinity and no subnormal numbers. */
import { grouped, LIMITS } from "../../src/limits";
import { SMALLEST_NORMAL } from "../../src/special/elementary";
import { fault } from "../cells/cell";
import { CellError } from "../cells/types";

/** A value of the variable, or a figure in its units, which must not pass for 0. */
export function figure(value: number): number | CellError {
  const size = Math.abs(value);
  if ((size >= SMALLEST_NORMAL && size < Infinity) || size === 0) return value + 0;
  if (Number.isNaN(value)) return new CellError("#N/A", "The result could not be computed for these arguments");
  const problem = size < 1 ? "too close to 0" : "infinite, or too large";
  return new CellError("#N/A", `The result is ${problem} to fit a cell: use other units`);
}

/** A probability, or another quantity that fades away in the tails, where what is too small for a cell is 0. */
export function fading(value: number): number | CellError {
  return Math.abs(value) < SMALLEST_NORMAL ? 0 : figure(value);
}

/** As COMPLEX writes it: 0.5-1.25E-7i. */
export function complexText(real: number, imaginary: number): string | CellError {
  const [re, im] = [fading(real), fading(imaginary)];
  if (re instanceof CellError) return re;
  if (im instanceof CellError) return im;
  return `${re}${im < 0 ? "" : "+"}${im}`.toUpperCase() + "i";
}

export function withinCellLimit(argument: string, rows: number, columns: number): void {
  if (rows * columns <= LIMITS.resultCells) return;
  const problem = `makes a result of ${grouped(rows)}×${grouped(columns)} cells: the limit is ${grouped(LIMITS.resultCells)}`;
  throw fault(argument, "", problem);
}
