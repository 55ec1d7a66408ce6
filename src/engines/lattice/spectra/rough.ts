/** A rough model of the parts, as a few humps each, whose transform is cheap at any frequency. */
import type { Count } from "../../../distribution/count";
import type { Extent } from "../../../distribution/marginal";
import { sampleOf, type Span } from "../rows/sample";
import type { Patch } from "./leaves";

/** An atom, or neighbouring spans as a bell, with the chance near its two ends making its transform last longer. */
interface Hump {
  readonly centre: number;
  readonly chance: number;
  readonly deviation: number;
  readonly extent: Extent;
  /** The share of the chance within that distance of an end, and what its corners add. */
  readonly edges: (distance: number) => number;
}

export interface RoughPart {
  readonly humps: readonly Hump[];
  readonly count?: Count;
  /** Given the common factors, a hump is this much narrower. */
  readonly narrowing: number;
}

export interface RoughModel {
  readonly parts: readonly RoughPart[];
  /** Whether each hump is in its own place, and not about its spot's position. */
  readonly isPlaced: boolean;
}

/** Whether one span goes on into the next with no jump in the density. */
function isContinued(a: Span, b: Span): boolean {
  const step = Math.min(1e-3, (a.to - a.from) / 2, (b.to - b.from) / 2);
  const [before, at, after] = [a.stretch.value(a.to - step), b.stretch.value(b.from), b.stretch.value(b.from + step)];
  return a.to === b.from && Math.abs(after - 2 * at + before) < 0.01 * Math.abs(after - before);
}

function humpOf(spans: readonly Span[], origin: number): Hump {
  const { values, chances } = sampleOf([], spans, { width: Infinity });
  const chance = chances.reduce((sum, one) => sum + one, 0);
  const at = (share: number): number => {
    let [j, sum] = [0, chances[0] / 2];
    while (j < values.length - 2 && sum + (chances[j] + chances[j + 1]) / 2 < share * chance)
      sum += (chances[j] + chances[++j]) / 2;
    const part = (2 * (share * chance - sum)) / (chances[j] + chances[j + 1]);
    return values[j] + Math.min(1, Math.max(0, part || 0)) * (values[j + 1] - values[j]);
  };
  const mean = values.reduce((sum, value, j) => sum + value * chances[j], 0) / chance;
  const variance = values.reduce((sum, value, j) => sum + (value - mean) ** 2 * chances[j], 0) / chance;
  // A bell that is too wide would hide a revival: by the quartiles that of a flat hump is, and by the variance that of a long one.
  const deviation = Math.min(Math.abs(at(0.75) - at(0.25)) / 1.35, Math.sqrt(variance) || Infinity);
  const last = spans[spans.length - 1];
  const ends = [spans[0].stretch.value(spans[0].from), last.stretch.value(last.to)];
  const edges = (distance: number): number => {
    let sum = 0;
    for (const [end, start, step] of [
      [ends[0], 0, 1],
      [ends[1], values.length - 1, -1],
    ])
      for (let j = start; j >= 0 && j < values.length; j += step) {
        const away = Math.abs(values[j] - end);
        sum += chances[j] * (away > distance ? (distance / away) ** 2 : 1);
        if (away > distance) break;
      }
    return sum / chance + (spans.length > 1 ? 0.4 * (distance / deviation) ** 2 : 0);
  };
  const extent: Extent = [Math.min(...ends) - origin, Math.max(...ends) - origin];
  return { centre: at(0.5) - origin, chance, deviation, extent, edges };
}

export function roughPart(
  patches: readonly (Patch & { readonly position?: number })[],
  count?: Count,
  narrowing = 1,
): RoughPart {
  const humps = patches.flatMap(({ atoms, spans, position = 0 }) => {
    const runs: Span[][] = [];
    spans.forEach((span, i) =>
      i > 0 && isContinued(spans[i - 1], span) ? runs[runs.length - 1].push(span) : runs.push([span]),
    );
    const points = atoms.map(({ at, chance }): Hump => ({
      centre: at - position,
      chance,
      deviation: 0,
      extent: [at - position, at - position],
      edges: () => 0,
    }));
    return [...points, ...runs.map((run) => humpOf(run, position))];
  });
  return { humps: humps.filter(({ chance }) => chance > 0), count, narrowing };
}

/** ln |E z^N|, or ln |z| for a part that is not counted. */
function logModulus(count: Count | undefined, re: number, im: number, phaseless: number): number {
  if (!count || count.isFixed) return (count?.mean ?? 1) * Math.log(Math.sqrt(re * re + im * im) + phaseless);
  const { mean, dispersion, power } = count;
  if (dispersion === 0) return mean * (re + phaseless - 1);
  return power * Math.log(Math.hypot(1 - dispersion * (re + phaseless - 1), dispersion * im));
}

/** Below this, agreement is none. */
const LOG_INCOHERENT = -7;

/** An octave ends below this many times its first frequency. */
const WIDEST_OCTAVE = 1.75;

export interface Octave {
  /** The modulus if all phases agreed, and that of the atoms alone. */
  readonly all: number;
  readonly atoms: number;
  /** Of the humps whose phases still count. */
  readonly deviation: number;
  /** The distances of the two likeliest humps from their own parts' chief ones. */
  readonly gaps: readonly number[];
  readonly coherence: (frequency: number) => number;
  /** The part of it from humps that have not yet turned against their chief ones. It is there all along, and is no comb. */
  readonly steady: number;
  /** For each part, what each of its humps adds to its modulus. */
  readonly moduli: readonly (readonly number[])[];
}

/** The parts at one frequency: each hump's bell, and the rest of the modulus, whose phase is not followed. */
export function octaveOf(parts: readonly RoughPart[], powers: readonly number[], frequency: number): Octave {
  let [logAll, logAtoms, logSteady, variance] = [0, 0, 0, 0];
  const apart: { gap: number; chance: number }[] = [];
  const moduli: number[][] = [];
  const turning = parts.flatMap(({ humps, count, narrowing }, i) => {
    const bells = humps.map(
      ({ chance, deviation }) => chance * Math.exp(-((frequency * narrowing * deviation) ** 2) / 2),
    );
    let [size, phaseless, atoms, mean, square] = [0, 0, 0, 0, 0];
    moduli[i] = humps.map(({ chance, centre, deviation, edges }, j) => {
      const rest = chance * (1 - bells[j] / chance) ** 4;
      const ends = rest > 0 ? Math.min(chance - bells[j], rest * Math.min(1, edges(1.3 / frequency))) : 0;
      phaseless += ends;
      if (deviation === 0) atoms += chance;
      size += bells[j];
      mean += bells[j] * centre;
      return bells[j] + ends;
    });
    const isRandom = count !== undefined && !count.isFixed;
    humps.forEach(({ centre }, j) => (square += bells[j] * (centre - (isRandom ? 0 : mean / size || 0)) ** 2));
    const logSize = logModulus(count, size, 0, phaseless);
    // Tied parts are at their atoms together more often than independent ones.
    const power = atoms > 0 ? powers[i] : 1;
    logAll += logSize / power;
    logAtoms += logModulus(count, atoms, 0, 0) / power;
    if (!(square > 0)) return [];
    const chief = isRandom ? 0 : humps[bells.reduce((best, bell, j) => (bell > bells[best] ? j : best), 0)].centre;
    const inPhase = humps.reduce((sum, { centre }, j) => {
      const phase = WIDEST_OCTAVE * frequency * Math.abs(centre - chief);
      return phase < Math.PI / 2 ? sum + bells[j] * Math.cos(phase) : sum;
    }, 0);
    logSteady += logModulus(count, inPhase, 0, 0) - logSize;
    humps.forEach(
      ({ centre }, j) =>
        centre !== chief && apart.push({ gap: Math.abs(centre - chief), chance: (count?.mean ?? 1) * bells[j] }),
    );
    variance += isRandom ? count.mean * count.ratio * square : ((count?.mean ?? 1) * square) / (size + phaseless);
    return [{ humps, count, bells, phaseless, logSize }];
  });
  /** The modulus at a frequency near this one, as a share of what it would be if all phases agreed. */
  const coherence = (at: number): number => {
    let log = 0;
    for (const { humps, count, bells, phaseless, logSize } of turning) {
      let [re, im] = [0, 0];
      for (let j = 0; j < humps.length; j++) {
        re += bells[j] * Math.cos(at * humps[j].centre);
        im += bells[j] * Math.sin(at * humps[j].centre);
      }
      if ((log += logModulus(count, re, im, phaseless) - logSize) < LOG_INCOHERENT) return 0;
    }
    return Math.exp(log);
  };
  const gaps = apart
    .sort((a, b) => b.chance - a.chance)
    .slice(0, 2)
    .map(({ gap }) => gap);
  return {
    gaps,
    all: Math.exp(logAll),
    atoms: Math.exp(logAtoms),
    deviation: Math.sqrt(variance),
    coherence,
    moduli,
    steady: Math.exp(logSteady),
  };
}

/** How well the parts' phases agree at that frequency, from 0 to 1. */
export function roughCoherence(parts: readonly RoughPart[], frequency: number): number {
  return octaveOf(
    parts,
    parts.map(() => 1),
    frequency,
  ).coherence(frequency);
}
