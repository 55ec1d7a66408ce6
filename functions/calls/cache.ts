/** Prepared distributions, kept because a filled-down column repeats its parameters. */
import QuickLRU from "quick-lru";

/** An argument as it is read: a number, a word, a list, a matrix, a table, or undefined. */
export type Value = number | string | undefined | readonly Value[];

interface Kept {
  readonly maker: unknown;
  readonly values: readonly Value[];
  readonly made: unknown;
}

/** About how many terms a distribution holds. One that is heavier still is made anew for each call. */
const LIGHT = 2_000;
const HEAVY = 200_000;

/** A distribution keeps up to about 2 MB beside its terms, and a QuickLRU holds up to twice its maxSize. */
const light = new QuickLRU<number, Kept>({ maxSize: 24 });
const heavy = new QuickLRU<number, Kept>({ maxSize: 2 });

/** The last one used, which a filled-down column finds without a hash. */
let latest: Kept | undefined;

/** A light one is kept only when its key comes again, so a sweep over new parameters neither flushes the cache nor pays for it. */
const seenKeys = new Int32Array(4_096);

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function hashOf(values: readonly Value[], seed: number): number {
  let hash = seed;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value === "number") {
      double[0] = value;
      hash = mix(mix(hash, halves[0]), halves[1]);
    } else if (typeof value === "string") for (let j = 0; j < value.length; j++) hash = mix(hash, value.charCodeAt(j));
    else hash = mix(value ? hashOf(value, hash) : hash, 1);
  }
  return hash;
}

function equal(left: readonly Value[], right: readonly Value[]): boolean {
  if (left.length !== right.length) return false;
  for (let i = 0; i < left.length; i++) {
    const a = left[i];
    const b = right[i];
    if (typeof a === "object" && typeof b === "object" ? !equal(a, b) : a !== b) return false;
  }
  return true;
}

/** How many numbers and words the values hold. */
export function sizeOf(values: readonly Value[]): number {
  let size = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    size += typeof value === "object" ? sizeOf(value) : 1;
  }
  return size;
}

export type Maker<T> = (values: readonly Value[]) => T;

/** `make`, remembering its latest results. `weigh` gives about the number of terms that a result holds. */
export function cached<T>(name: string, make: Maker<T>, weigh: Maker<number> = sizeOf): Maker<T> {
  const seed = hashOf([name], 0);
  const matches = (kept: Kept | undefined, values: readonly Value[]): kept is Kept =>
    kept?.maker === make && equal(kept.values, values);
  return (values) => {
    if (matches(latest, values)) return latest.made as T;
    const weight = weigh(values);
    if (weight > HEAVY) return make(values);
    // 30 bits make a key that engines store without allocating.
    const key = hashOf(values, seed) >>> 2;
    const slot = key % seenKeys.length;
    const shelf = weight > LIGHT ? heavy : seenKeys[slot] === key ? light : undefined;
    seenKeys[slot] = key;
    const kept = shelf?.get(key);
    const used = matches(kept, values) ? kept : { maker: make, values: values.slice(), made: make(values) };
    if (used !== kept) shelf?.set(key, used);
    latest = used;
    return used.made as T;
  };
}
