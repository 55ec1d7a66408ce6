/** The columns of a family's grid of terms, and the edits that it allows. */
import type { ArgumentEntry, FamilyEntry } from "../../functions/catalog/types";
import { FACTORS, SUMMANDS } from "../../src";
import type { Grid } from "../compute";
import type { CellValue } from "../workbook/workbook";
import { isBlank, isSameWord } from "./grids";

export interface TermTable {
  readonly argument: ArgumentEntry;
  readonly multiplier: "weight" | "exponent";
  readonly names: readonly string[];
  /** The names of the parameters of the variable that a row's first cell names. */
  parametersOf(name: CellValue): readonly string[];
  requiredOf(name: CellValue): number;
}

export function listsOf(family: FamilyEntry): ArgumentEntry[] {
  return family.arguments.filter(({ kind }) => kind === "list");
}

export function tableOf(family: FamilyEntry): TermTable | undefined {
  const argument = family.arguments.find(({ kind }) => kind === "table");
  if (!argument) return undefined;
  const variables = Object.entries(family.isProduct ? FACTORS : SUMMANDS);
  const named = (name: CellValue): (typeof variables)[number][1] | undefined =>
    variables.find(([known]) => isSameWord(known, name))?.[1];
  return {
    argument,
    multiplier: family.isProduct ? "exponent" : "weight",
    names: variables.map(([name]) => name),
    parametersOf: (name) => named(name)?.parameters ?? [],
    requiredOf: (name) => named(name)?.required ?? 0,
  };
}

export function hasTerms(family: FamilyEntry): boolean {
  return listsOf(family).length > 0 || tableOf(family) !== undefined;
}

/** How many cells of a table's row matter: those that its variable takes, and any stray ones after them. */
export function widthOfRow(table: TermTable, row: Grid[number]): number {
  const stray = row.reduce<number>((last, cell, i) => (isBlank(cell) || cell === 0 ? last : i + 1), 0);
  return Math.max(2 + table.parametersOf(row[0]).length, stray);
}

export function columnsOf(family: FamilyEntry, terms: Grid): string[] {
  const table = tableOf(family);
  if (!table) return ["label", ...listsOf(family).map(({ name }) => name)];
  const width = terms.reduce((most, row) => Math.max(most, widthOfRow(table, row)), 3);
  return ["name", table.multiplier, ...Array.from({ length: width - 2 }, (_, i) => `parameter ${i + 1}`)];
}

/** A new term starts as a copy of the last, so that the plot never goes blank. */
export function withTermAdded(family: FamilyEntry, terms: Grid): Grid {
  const table = tableOf(family);
  const [name, ...rest] = terms.at(-1) ?? (table ? withVariable(table, ["", 1], table.names[0]) : [""]);
  return [...terms, [table ? name : "", ...rest]];
}

const STARTING_VALUES: Readonly<Record<string, number>> = {
  mu: 0,
  mean: 0,
  rho: 0.3,
  n: 10,
  shape: 2,
  df: 5,
  df1: 5,
  df2: 10,
};

/** The row for another variable. It keeps the weight, and the parameters of the same name. */
export function withVariable(table: TermTable, row: Grid[number], name: string): CellValue[] {
  const before = table.parametersOf(row[0]);
  const parameters = table.parametersOf(name).slice(0, table.requiredOf(name));
  const kept = (parameter: string): CellValue | undefined =>
    before.includes(parameter) ? row[2 + before.indexOf(parameter)] : undefined;
  return [name, row[1], ...parameters.map((parameter) => kept(parameter) ?? STARTING_VALUES[parameter] ?? 1)];
}
