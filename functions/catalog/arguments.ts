/** Short ways to write an argument's entry. */
import type { ArgumentEntry, ArgumentKind, Literal } from "./types";

type Entry = (name: string, description: string, example: Literal) => ArgumentEntry;

function ofKind(kind: ArgumentKind): Entry {
  return (name, description, example) => ({ name, description, kind, optional: false, example });
}

export const number = ofKind("number");
export const list = ofKind("list");
export const table = ofKind("table");
export const data = ofKind("data");

/** One of `words`. The example is the first, which for an optional argument is the default. */
export function word(name: string, description: string, words: readonly string[]): ArgumentEntry {
  return { name, description, kind: "word", optional: false, words, example: words[0] };
}

export function optional(argument: ArgumentEntry): ArgumentEntry {
  return { ...argument, optional: true };
}

export function row(...values: (number | string)[]): Literal {
  return [values];
}

export function column(...values: (number | string)[]): Literal {
  return values.map((value) => [value]);
}

/** A call's arguments: `chosen` where it names one, else the example of a required argument. Others are omitted. */
export function exampleCall(
  entries: readonly ArgumentEntry[],
  chosen: Readonly<Record<string, Literal>> = {},
): Literal[] {
  const call = entries.map((entry) => chosen[entry.name] ?? (entry.optional ? null : entry.example));
  while (call.length > 0 && call[call.length - 1] === null) call.pop();
  return call;
}
