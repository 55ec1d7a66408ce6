/**
 * A Gaussian copula as common factors, given which the parts are independent: one factor for all, and one more for each
 * group. The trapezoid rule integrates over them.
 */
import type { Correlation } from "../../distribution/row";
import { NoResultError } from "../../errors";
import { normalDensity } from "../../special/normal";
import type { Tie } from "./rows/sample";

export interface Group {
  readonly members: readonly number[];
  readonly within: number;
}

export interface Copula {
  readonly between: number;
  readonly groups: readonly Group[];
  /** The parts in no group. */
  readonly loose: readonly number[];
  /** −1 for a part that falls as the factors rise. */
  readonly signs: readonly number[];
}

/** Correlations that are this near are equal. */
export const SAME = 1e-12;

export function entryOf(correlation: Correlation, i: number, j: number): number {
  return typeof correlation !== "number" ? correlation[i][j] : i === j ? 1 : correlation;
}

/** The correlations among these rows, in their order. */
export function among(correlation: Correlation, rows: readonly number[]): Correlation {
  if (rows.length < 2) return 0;
  return typeof correlation === "number" ? correlation : rows.map((i) => rows.map((j) => correlation[i][j]));
}

/** Each row takes the sign of its correlation with the first row that it has one with. */
function signsOf(matrix: readonly (readonly number[])[]): number[] {
  const signs: number[] = [];
  matrix.forEach((row, i) => {
    const first = row.findIndex((value) => Math.abs(value) > SAME);
    signs.push(first < i ? signs[first] * Math.sign(row[first]) : 1);
  });
  return signs;
}

/** The factors of a correlation among `count` parts, none of which is 1 or −1; undefined if it has no such form. */
export function copulaOf(correlation: Correlation, count: number): Copula | undefined {
  const all = Array.from({ length: count }, (_, i) => i);
  if (typeof correlation === "number") {
    if (correlation < 0 && count > 2) return undefined;
    const signs = all.map((i) => (i > 0 && correlation < 0 ? -1 : 1));
    return { between: Math.abs(correlation), groups: [], loose: all, signs };
  }
  const signs = signsOf(correlation);
  const entry = (i: number, j: number): number => signs[i] * signs[j] * correlation[i][j];
  let between = 1;
  for (const i of all) for (let j = 0; j < i; j++) between = Math.min(between, entry(i, j));
  if (between < -SAME) return undefined;
  const [groups, loose]: [Group[], number[]] = [[], []];
  const leaders = all.map((i) => all.findIndex((j) => j === i || entry(i, j) > between + SAME));
  for (const i of all) {
    const members = all.filter((j) => leaders[j] === leaders[i]);
    const within = members.length > 1 ? entry(members[0], members[1]) : between;
    const expected = (j: number): number => (leaders[j] === leaders[i] ? within : between);
    if (all.some((j) => j !== i && Math.abs(entry(i, j) - expected(j)) > SAME)) return undefined;
    if (members.length === 1) loose.push(i);
    else if (members[0] === i) groups.push({ members, within });
  }
  return { between: between > SAME ? between : 0, groups, loose, signs };
}

/** For each part, the standard deviation of its score given the factors; undefined for one that nothing ties. */
export function spreadsOf({ between, groups, signs }: Copula): (number | undefined)[] {
  const spreads = signs.map(() => (between > 0 ? Math.sqrt(1 - between) : undefined));
  for (const { members, within } of groups) for (const i of members) spreads[i] = Math.sqrt(1 - within);
  return spreads;
}

/** A tie as one part meets it. */
export function tieOf({ signs }: Copula, part: number, tie: Tie): Tie {
  return signs[part] > 0 ? tie : { shift: -tie.shift, spread: tie.spread };
}

export interface GroupRule {
  readonly ties: readonly Tie[];
  /** For each node of the common factor: the first of `ties` that counts, and the weights from there on. */
  readonly mixtures: readonly { readonly first: number; readonly weights: readonly number[] }[];
}

export interface FactorRule {
  /** The loose parts' tie at each node of the common factor. */
  readonly ties: readonly Tie[];
  readonly weights: readonly number[];
  readonly groups: readonly GroupRule[];
}

/** The factors are followed to this score, beyond which lies a chance of BEYOND_FACTORS. */
export const FACTOR_DEPTH = 6.9;
export const BEYOND_FACTORS = 1e-11;

/**
 * Any chance, as a function of a factor, is a bounded function smoothed by a normal density of some width τ. The
 * trapezoid rule with the step STEP·τ then errs by at most 2·exp(−2π²/STEP²) of it, which is 6e-10.
 */
const STEP = 0.95;
const MOST_NODES = 40_000;

function nodesOf(step: number, reach: number): number[] {
  const half = Math.floor(reach / step + 0.5);
  if (2 * half > MOST_NODES)
    throw new NoResultError(
      "The correlation is so near 1, or near another group's, that it takes too much work: round it",
    );
  return Array.from({ length: 2 * half + 1 }, (_, i) => (i - half) * step);
}

/** The highest frequency that counts in a function of the common factor, with so many parts tied to it by `between`. */
export function bandwidthOf(between: number, parts: number): number {
  return ((2 * Math.PI) / STEP) * Math.sqrt(1 + (between * parts) / (1 - between));
}

/** `bandwidth` is one that the caller knows to be enough. */
export function factorRule({ between, groups, loose }: Copula, depth = FACTOR_DEPTH, bandwidth = Infinity): FactorRule {
  let precision = loose.length / (1 - between);
  for (const { members, within } of groups) precision += 1 / ((1 - within) / members.length + within - between);
  const step = Math.max(STEP / Math.sqrt(1 + between * precision), (2 * Math.PI) / bandwidth);
  const nodes = between > 0 ? nodesOf(step, depth) : [0];
  const ties = nodes.map((z) => ({ shift: Math.sqrt(between) * z, spread: Math.sqrt(1 - between) }));
  const rules = groups.map(({ members, within }): GroupRule => {
    const own = Math.sqrt(within - between);
    const gap = STEP / Math.sqrt(members.length / (1 - within) + 1 / own ** 2);
    const shifts = nodesOf(gap, depth * Math.sqrt(within));
    const mixtures = ties.map(({ shift: centre }) => {
      const first = Math.max(0, Math.ceil((centre - depth * own - shifts[0]) / gap));
      const near = shifts.slice(first, first + Math.ceil((2 * depth * own) / gap) + 1);
      return { first, weights: near.map((shift) => (normalDensity((shift - centre) / own) * gap) / own) };
    });
    return { ties: shifts.map((shift) => ({ shift, spread: Math.sqrt(1 - within) })), mixtures };
  });
  const weights = nodes.map((z) => (between > 0 ? normalDensity(z) * step : 1));
  return { ties, weights, groups: rules };
}

/**
 * Powers p with E Π fᵢ ≤ Π (E fᵢ^pᵢ)^(1/pᵢ) for any positive functions of the parts: Hölder's inequality for normal
 * scores, which holds when diag(p) exceeds the matrix. These are exact for normal parts of these sizes.
 */
export function holderPowers({ between, groups }: Copula, sizes: readonly number[]): number[] {
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const powers = sizes.map((size) => 1 + (between > 0 ? (between * (total - size)) / size : 0));
  for (const { members, within } of groups) {
    const own = members.reduce((sum, i) => sum + sizes[i], 0);
    for (const i of members) powers[i] += ((within - between) * (own - sizes[i])) / sizes[i];
  }
  return powers;
}
