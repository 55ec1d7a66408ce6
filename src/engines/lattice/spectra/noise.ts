/**
 * Where many parts leap between points that a lattice cannot resolve, what its series leaves out is noise. Most of that
 * comes from a few high peaks of the transform, which the series' own check may not meet.
 */
import type { Figures } from "../solver";
import type { RoughPart } from "./rough";

/** In 880 readings of random registers, a tail's error was at most 3.1 times the larger of the two checks below. */
const SAFETY = 10;

/** The coarser check counts for no more than this many times the series' own, and for just that on the first lattice. */
const DEEPEST_TROUGH = 40;

/** With fewer leaping parts the transform has no troughs so deep that a check could lie in one. */
const FEWEST_LEAPING = 10;

/**
 * The errors to reckon with, from the series' own on a lattice and on the one with a quarter of its frequencies. The
 * noise goes on to `beyond` times the last frequency. A tail's falls with the root of the frequency, and a density's rises.
 */
export function noiseOf(own: Figures, coarser?: Figures, beyond = 1): Figures {
  const noise = (field: keyof Figures, times: number): number =>
    SAFETY * Math.max(own[field], Math.min(times * (coarser?.[field] ?? Infinity), DEEPEST_TROUGH * own[field]));
  return { tail: noise("tail", 1 / 2), density: Math.sqrt(beyond) * noise("density", 2), excess: SAFETY * own.excess };
}

/** How far such noise goes on beyond a lattice that ends at the frequency `top`; undefined if there is none. */
export function noiseBeyond(parts: readonly RoughPart[], top: number): number | undefined {
  const sharp = parts.map(({ humps }) => humps.filter(({ deviation }) => deviation * top < 1));
  const leaping = sharp.filter((humps) => humps.some(({ centre }) => Math.abs(centre - humps[0].centre) * top > 1));
  // A part that is always wide smooths all sums, but for its corners.
  const isSmoothed = parts.some(({ count }, i) => sharp[i].length === 0 && (!count || count.isFixed));
  if (isSmoothed || leaping.length < FEWEST_LEAPING) return undefined;
  return leaping.flat().reduce((most, { deviation }) => Math.max(most, deviation && 1 / (deviation * top)), 1);
}
