/**
 * Both real branches of Lambert's W, as the two roots of t − 1 − ln t = gap: they are t = −W(−e^(−1 − gap)).
 * A library's W takes that argument itself, which rounds away a small gap and underflows for a large one.
 */
import { notConverged } from "../errors";
import { expm1mx } from "./elementary";

/** The logarithms of the two roots: lower ≤ 0 from the principal branch, and upper ≥ 0 from the other. */
export interface LambertRoots {
  readonly lower: number;
  readonly upper: number;
}

/** Newton's method on the convex eᵘ − 1 − u = gap. */
function polish(u: number, gap: number): number {
  for (let i = 0; i < 40; i++) {
    const step = (expm1mx(u) - gap) / Math.expm1(u);
    u -= step;
    if (Math.abs(step) <= 1e-9 * Math.min(Math.abs(u), 1) + 1e-15 * Math.abs(u)) return u;
  }
  throw notConverged("Lambert's W");
}

export function lambertRoots(gap: number): LambertRoots {
  if (gap > 1e18) return { lower: -gap, upper: Math.log(gap) };
  if (gap > 1) return { lower: polish(-1 - gap, gap), upper: polish(Math.log(1 + gap + Math.log(2 + gap)), gap) };
  // The series at the branch point, in p = ±√(2·gap).
  const p = Math.sqrt(2 * gap);
  const lower = -p * (1 + p / 6 + (p * p) / 36);
  const upper = p * (1 - p / 6 + (p * p) / 36);
  return p < 1e-5 ? { lower, upper } : { lower: polish(lower, gap), upper: polish(upper, gap) };
}
