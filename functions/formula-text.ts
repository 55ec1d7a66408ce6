import { NAMESPACE } from "./catalog";
import type { Literal } from "./catalog/types";

/** A literal in English formula syntax: 0.5, "exact", {2,3;4,5}. An omitted argument is empty. */
export function literalText(literal: Literal): string {
  if (literal === null) return "";
  if (typeof literal === "number") return String(literal).toUpperCase();
  if (typeof literal === "string") return `"${literal.replace(/"/g, '""')}"`;
  return `{${literal.map((row) => row.map(literalText).join(",")).join(";")}}`;
}

/** The formula that calls a function: =NEX.GUMBELSUM.CDF(10,{2,3},{5,6}). */
export function formulaText(name: string, literals: readonly Literal[]): string {
  let given = literals.length;
  while (given > 0 && literals[given - 1] === null) given--;
  return `=${NAMESPACE}.${name}(${literals.slice(0, given).map(literalText).join(",")})`;
}
