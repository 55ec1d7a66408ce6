/**
 * Where many parts leap between points that a lattice cannot resolve, what its series leaves out is noise. Most of that
 * comes from a few high peaks of the transform, which the series' own check may not meet.
 */
import type { Figures } from "../solver";
import type { RoughPart } from "./rough";

/** In 880 readings of random registers, the error was at most 3.1 times the larger of the two checks below. */
const SAFETY = 10;

/** The first lattice has no coarser one, and its own check counts this many times for it. */
const FIRST = 40;

/** With fewer leaping parts the transform has no troughs so deep that a check could lie in one. */
const FEWEST_LEAPING = 10;

/** The errors to reckon with, from the series' own on a lattice and on the one with a quarter of its frequencies. */
export function noiseOf(own: Figures, coarser?: Figures): Figures {
  const tail = Math.max(own.tail, coarser ? coarser.tail / 2 : FIRST * own.tail);
  return { tail: SAFETY * tail, density: SAFETY * own.density, excess: SAFETY * own.excess };
}

/** Whether a lattice that ends at the frequency `top` leaves out such noise. */
export function isNoisy(parts: readonly RoughPart[], top: number): boolean {
  const leaps = ({ humps }: RoughPart): boolean => {
    const sharp = humps.filter(({ deviation }) => deviation * top < 1).map(({ centre }) => centre);
    return (Math.max(...sharp) - Math.min(...sharp)) * top > 1;
  };
  return parts.filter(leaps).length >= FEWEST_LEAPING;
}
