import { isSameSheet } from "./address";

const LONGEST = 31;

function clipped(name: string, length: number): string {
  // A cut may leave half of a surrogate pair, and no name may start or end with an apostrophe.
  return name.slice(0, length).replace(/^[\s']+|[\s']*[\uD800-\uDBFF]?$/g, "");
}

/** The nearest name to `wanted` that Excel accepts and that is not `taken`: "Rain", then "Rain (2)". */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const base = clipped(wanted.replace(/[\\/?*[\]:\p{Cc}\s]+/gu, " ").trim(), LONGEST) || "Sheet";
  // Excel keeps "History" for itself.
  const used = [...taken, "History"];
  const numbered = used.map((_, index) => ` (${index + 2})`).map((end) => clipped(base, LONGEST - end.length) + end);
  // There is one candidate more than there are used names.
  return [base, ...numbered].find((name) => !used.some((other) => isSameSheet(name, other))) as string;
}
