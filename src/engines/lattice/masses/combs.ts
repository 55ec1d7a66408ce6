/** Most amounts of a register may be multiples of one step. Their sums then make a comb, which smoothing would hide. */
import type { Steps } from "../../../steps";
import { roughCoherence, type RoughPart } from "../spectra/rough";

export interface Comb {
  readonly spacing: number;
  /** How sharp its teeth may be anywhere in the total, from 0 to 1. */
  readonly sharpness: number;
}

/** Round amounts, as multiples of a power of ten. */
const ROUND = [5, 2.5, 2, 1];

/** Other spacings are looked for among so many divisors of each of so many gaps, on a sample of the gaps at first. */
const [DIVISORS, DIVIDED, SAMPLE] = [2 ** 13, 7, 24];

/** A comb finer than this share of the middle gap is of no account. */
const FINEST = 1e-7;

/** With counts, the masses' phases are compared where the gaps' agree this well. A tail may have the root of that modulus. */
const MOSTLY = 0.5;
const OF_SHARPNESS = 3;

/** Gaps agree by more than chance from this many deviations on. A finer comb must have a share more of them on it. */
const [BEYOND_CHANCE, MORE] = [4.6, 0.1];

/**
 * The gaps off a comb blunt it. In a tail or under a correlation few of them may be uncertain; but where all gaps
 * together leave more than this of the modulus, the masses are rough enough for any check to see.
 */
const UNSEEN_MODULUS = 1e-3;

/** From each part's likeliest atom to its others, in ascending order. */
function gapsOf(rough: readonly RoughPart[]): number[] {
  const gaps = rough.flatMap(({ humps, count }) => {
    const chief = count && !count.isFixed ? 0 : humps.reduce((a, b) => (b.chance > a.chance ? b : a), humps[0])?.centre;
    return humps.map(({ centre }) => Math.abs(centre - chief)).filter((gap) => gap > 0);
  });
  return gaps.sort((a, b) => a - b);
}

/** The mean cosine of the phases of the gaps that reach the next tooth, and how many those are. */
function agreementOf(gaps: readonly number[], spacing: number): [agreement: number, count: number] {
  let [sum, count] = [0, 0];
  for (let i = gaps.length - 1; i >= 0 && gaps[i] > spacing / 2; i--, count++) {
    const turns = gaps[i] / spacing;
    sum += Math.cos(2 * Math.PI * (turns - Math.round(turns)));
  }
  return [sum / count || 0, count];
}

const evenly = (values: readonly number[], count: number): readonly number[] =>
  values.length <= count
    ? values
    : Array.from({ length: count }, (_, i) => values[Math.floor(((i + 0.5) * values.length) / count)]);

/** The widest first, down to the masses' common `unit`, which is not among them. */
export function* combsOf(rough: readonly RoughPart[], unit: number): Steps<Comb[]> {
  const gaps = gapsOf(rough);
  if (gaps.length === 0) return [];
  const [widest, sample] = [gaps[gaps.length - 1], evenly(gaps, SAMPLE)];
  const least = Math.max(1.5 * unit, FINEST * gaps[gaps.length >> 1]);
  // Rare masses agree at any frequency, through the one outcome in which none occurs.
  const usual = Math.sqrt(roughCoherence(rough, (2 * Math.PI) / (Math.E * least)));
  const hasCount = rough.some(({ count }) => count);
  const found: (Comb & { agreement: number })[] = [];
  const look = (spacing: number, isRound: boolean): void => {
    const [agreement, count] = agreementOf(gaps, spacing);
    const isLikely = agreement * Math.sqrt(2 * count) > BEYOND_CHANCE;
    // A count repeats its few gaps, which then need not be many to make a comb.
    const coherence = hasCount && (isRound || agreement > MOSTLY) ? roughCoherence(rough, (2 * Math.PI) / spacing) : 0;
    const sharpness = Math.max(
      coherence > usual ? Math.sqrt(coherence) : 0,
      isLikely ? UNSEEN_MODULUS ** (1 - agreement) : 0,
    );
    if (sharpness > 0) found.push({ spacing, agreement, sharpness: Math.min(1, OF_SHARPNESS * sharpness) });
  };
  for (let power = Math.floor(Math.log10(widest)); 10 ** (power + 1) > least; power--) {
    for (const round of ROUND) if (round * 10 ** power >= least) look(round * 10 ** power, true);
    yield;
  }
  for (const gap of evenly(gaps, DIVIDED))
    for (let k = 1, best = 0; k <= DIVISORS && gap / k >= least && best < 1 - MORE; k++) {
      const before = found.length;
      if (agreementOf(sample, gap / k)[0] > Math.max(0.35, best)) look(gap / k, false);
      if (found.length > before) best = Math.max(best, found[before].agreement);
      if (k % 512 === 0) yield;
    }
  const combs: typeof found = [];
  for (const comb of found.sort((a, b) => b.spacing - a.spacing)) {
    const isHarmonic = ({ spacing, agreement, sharpness }: (typeof found)[0]): boolean =>
      Math.abs(spacing / comb.spacing - Math.round(spacing / comb.spacing)) < 0.01 &&
      comb.agreement < agreement + MORE &&
      comb.sharpness < 2 * sharpness;
    if (!combs.some(isHarmonic)) combs.push(comb);
  }
  return combs;
}

/** What combs up to that spacing may add to a tail, for each unit of the density. */
export function hiddenBy(combs: readonly Comb[], widest: number): number {
  let most = 0;
  for (const { spacing, sharpness } of combs) if (spacing <= widest) most = Math.max(most, spacing * sharpness);
  return most;
}
