/** Prepared distributions, kept because a filled-down column repeats its parameters. */
import QuickLRU from "quick-lru";

/** An argument as it is read: a number, a word, a list, a matrix, a table, or undefined. */
export type Value = number | string | undefined | readonly Value[];

interface Kept {
  readonly maker: unknown;
  readonly values: readonly Value[];
  readonly made: unknown;
}

/**
 * A distribution keeps up to about 2 MB beside its terms, and a QuickLRU holds up to twice its maxSize. So at most 48
 * light ones stay, and 4 heavy ones. One heavier still is made anew for each call.
 */
const SHELVES = [
  { heaviest: 2_000, kept: new QuickLRU<number, Kept>({ maxSize: 24 }) },
  { heaviest: 200_000, kept: new QuickLRU<number, Kept>({ maxSize: 2 }) },
];

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function hashOf(value: Value, seed: number): number {
  let hash = seed;
  if (typeof value === "number") {
    double[0] = value;
    return mix(mix(hash, halves[0]), halves[1]);
  }
  if (typeof value === "string") for (let i = 0; i < value.length; i++) hash = mix(hash, value.charCodeAt(i));
  else if (value) for (let i = 0; i < value.length; i++) hash = hashOf(value[i], hash);
  return mix(hash, 1);
}

function equal(left: Value, right: Value): boolean {
  if (typeof left !== "object" || typeof right !== "object") return left === right;
  if (left.length !== right.length) return false;
  for (let i = 0; i < left.length; i++) if (!equal(left[i], right[i])) return false;
  return true;
}

/** How many numbers and words a value holds. */
export function sizeOf(value: Value): number {
  if (typeof value !== "object") return 1;
  let size = 0;
  for (let i = 0; i < value.length; i++) size += sizeOf(value[i]);
  return size;
}

export type Maker<T> = (values: readonly Value[]) => T;

/** `make`, remembering its latest results. `weigh` gives about the number of terms that a result holds. */
export function cached<T>(name: string, make: Maker<T>, weigh: Maker<number> = sizeOf): Maker<T> {
  const seed = hashOf(name, 0);
  return (values) => {
    // 30 bits make a key that engines store without allocating.
    const key = hashOf(values, seed) >>> 2;
    for (const shelf of SHELVES) {
      const kept = shelf.kept.get(key);
      if (kept?.maker === make && equal(kept.values, values)) return kept.made as T;
    }
    const made = make(values);
    const weight = weigh(values);
    SHELVES.find(({ heaviest }) => weight <= heaviest)?.kept.set(key, { maker: make, values: values.slice(), made });
    return made;
  };
}
