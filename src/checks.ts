/** Checks of parameters. Each returns the value that it passed, or throws an ArgumentError that names the cause. */
import { ArgumentError } from "./errors";
import { grouped, LIMITS } from "./limits";

/** One entry per term; a single number stands for every term. */
export type List = number | readonly number[];

export type Check = (argument: string, value: number, entry?: number) => number;

export function refuse(argument: string, value: unknown, rule: string, entry?: number): never {
  const shown = typeof value === "string" ? `"${value}"` : String(value);
  throw new ArgumentError(argument, `is ${shown}: it must be ${rule}`, { entry, value });
}

export const finite: Check = (argument, value, entry) =>
  Number.isFinite(value) ? value : refuse(argument, value, "a finite number", entry);

export const positive: Check = (argument, value, entry) =>
  finite(argument, value, entry) > 0 ? value : refuse(argument, value, "above 0", entry);

export const nonNegative: Check = (argument, value, entry) =>
  finite(argument, value, entry) >= 0 ? value : refuse(argument, value, "0 or more", entry);

export const nonZero: Check = (argument, value, entry) =>
  finite(argument, value, entry) !== 0 ? value : refuse(argument, value, "above or below 0", entry);

export const probability: Check = (argument, value, entry) =>
  finite(argument, value, entry) >= 0 && value <= 1 ? value : refuse(argument, value, "between 0 and 1", entry);

/** A check for a whole number from `least` to `most`. */
export function whole(least: number, most: number = Number.MAX_SAFE_INTEGER): Check {
  return (argument, value, entry) => {
    if (!Number.isInteger(value)) refuse(argument, value, "a whole number", entry);
    if (value < least) refuse(argument, value, `at least ${grouped(least)}`, entry);
    if (value > most) refuse(argument, value, `at most ${grouped(most)}`, entry);
    return value;
  };
}

export function oneOf<Word extends string>(
  argument: string,
  word: string,
  known: readonly Word[],
  entry?: number,
): Word {
  return known.find((candidate) => candidate === word) ?? refuse(argument, word, `one of ${known.join(", ")}`, entry);
}

export function withinTermLimit(argument: string, count: number): void {
  if (count > LIMITS.terms)
    throw new ArgumentError(argument, `has ${grouped(count)} entries: the limit is ${grouped(LIMITS.terms)} terms`);
}

/** A list with its argument's name and the check for its entries. */
export type Column = readonly [argument: string, values: List, check: Check];

/** Checks lists that belong together and returns a row per term, in the order of the columns. */
export function rowsOf(...columns: readonly Column[]): number[][] {
  let longest: Column | undefined;
  let count = 1;
  for (const column of columns) {
    const [argument, values] = column;
    if (typeof values === "number") continue;
    if (typeof values?.length !== "number") refuse(argument, values, "a number or a list of numbers");
    withinTermLimit(argument, values.length);
    if (values.length === 0) throw new ArgumentError(argument, "is empty: it needs at least one number");
    if (longest && values.length !== count)
      throw new ArgumentError(
        argument,
        `has ${values.length} ${values.length === 1 ? "entry" : "entries"} and ${longest[0]} has ${count}: they must be as long as each other`,
      );
    longest = column;
    count = values.length;
  }
  const rows: number[][] = [];
  for (let i = 0; i < count; i++) {
    const row: number[] = [];
    for (const [argument, values, check] of columns)
      row.push(typeof values === "number" ? check(argument, values) : check(argument, values[i], i + 1));
    rows.push(row);
  }
  return rows;
}
