/** Finds worksheet functions by words in their names and descriptions. */
import { FAMILIES, FUNCTIONS, NAMESPACE } from "../functions/catalog";
import type { FunctionEntry } from "../functions/catalog/types";

function textOf({ name, description, definition, group }: FunctionEntry): string {
  const family = FAMILIES.find(({ title }) => title === group);
  return `${NAMESPACE}.${name} ${description} ${definition} ${group} ${family?.description ?? ""}`.toLowerCase();
}

/** The functions that match every word, by group. Those that match by name come first. */
export function searchFunctions(query: string): Map<string, FunctionEntry[]> {
  const words = query
    .toLowerCase()
    .split(/[\s=(]+/)
    .filter(Boolean);
  const hasAll = (text: string): boolean => words.every((word) => text.includes(word));
  const nameOf = ({ name }: FunctionEntry): string => `${NAMESPACE}.${name}`.toLowerCase();
  const rank = (entry: FunctionEntry): number =>
    words.some((word) => nameOf(entry) === word || nameOf(entry) === `${NAMESPACE.toLowerCase()}.${word}`)
      ? 0
      : hasAll(nameOf(entry))
        ? 1
        : 2;
  const groups = new Map<string, FunctionEntry[]>();
  for (const entry of FUNCTIONS.filter((each) => hasAll(textOf(each))).sort((a, b) => rank(a) - rank(b)))
    groups.set(entry.group, [...(groups.get(entry.group) ?? []), entry]);
  return groups;
}
