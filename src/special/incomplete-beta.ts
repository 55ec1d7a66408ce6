/** The regularized incomplete beta function at a point given by its log-odds, which can lie nearer to 0 or 1 than a double. */
import betainc from "@stdlib/math-base-special-betainc";
import type { Tails } from "./incomplete-gamma";

/** Both tails of Beta(a, b) at x = 1/(1 + e^(−logOdds)), given `weight` = xᵃ·(1 − x)ᵇ/B(a, b). */
export function betaTailsWith(weight: number, a: number, b: number, logOdds: number): Tails {
  if (logOdds > 0) {
    const { lower, upper } = betaTailsWith(weight, b, a, -logOdds);
    return { lower: upper, upper: lower };
  }
  const x = 1 / (1 + Math.exp(-logOdds));
  // The series' first term is then all of it.
  if (x * (a + b + 1) < 1e-17) return { lower: weight / a, upper: 1 - weight / a };
  return { lower: betainc(x, a, b), upper: betainc(x, a, b, true, true) };
}
