/** The gamma function's relatives for positive real arguments, each built on the part that Stirling's formula leaves. */
import { zetaExcess } from "./power-sums";

/** From this modulus on, eight terms of Stirling's series reach double precision. */
export const STIRLING_FROM = 10;

/** B₂ₖ/(2k(2k − 1)), the coefficient of x^(1 − 2k) in Stirling's series. */
export const STIRLING_SERIES: readonly number[] = [
  1 / 12,
  -1 / 360,
  1 / 1260,
  -1 / 1680,
  1 / 1188,
  -691 / 360360,
  1 / 156,
  -3617 / 122400,
];

export const HALF_LOG_TWO_PI = 0.9189385332046728;

/** Binet's function μ(x) = ln Γ(x) − (x − ½)·ln x + x − ½·ln 2π. */
export function binet(x: number): number {
  let sum = 0;
  for (; x < STIRLING_FROM; x++) sum += binetDrop(x);
  const square = 1 / (x * x);
  let series = 0;
  for (let k = STIRLING_SERIES.length - 1; k >= 0; k--) series = series * square + STIRLING_SERIES[k];
  return sum + series / x;
}

/** μ(x) − μ(x + 1) = (x + ½)·ln(1 + 1/x) − 1 = v²/3 + v⁴/5 + …, with v = 1/(2x + 1). */
function binetDrop(x: number): number {
  if (x < 1) return (x + 0.5) * (Math.log1p(x) - Math.log(x)) - 1;
  const square = 1 / (2 * x + 1) ** 2;
  let series = 0;
  for (let k = x < 3 ? 37 : 21; k >= 3; k -= 2) series = (series + 1 / k) * square;
  return series;
}

/** ln Γ(x), with a small absolute error near its zeros at 1 and 2. */
export function logGamma(x: number): number {
  return (x - 0.5) * Math.log(x) - x + HALF_LOG_TWO_PI + binet(x);
}

/** ln Γ(1 + x), with a small relative error near x = 0. */
export function logGamma1p(x: number): number {
  if (x > 0.1) return logGamma(1 + x);
  let series = 0;
  for (let k = 17; k >= 2; k--) series = (zetaExcess(k, 1) + 1 / (k - 1)) / k - x * series;
  return x * (x * series - logMinusDigamma(1));
}

/** ln x − ψ(x), which tends to 1/(2x). */
export function logMinusDigamma(x: number): number {
  let sum = 0;
  let shifted = x;
  for (; shifted < STIRLING_FROM + 2; shifted++) sum += 1 / shifted;
  const square = 1 / (shifted * shifted);
  let series = 0;
  for (let k = STIRLING_SERIES.length - 1; k >= 0; k--) series = (series + (2 * k + 1) * STIRLING_SERIES[k]) * square;
  return sum + Math.log(x / shifted) + 0.5 / shifted + series;
}

export function digamma(x: number): number {
  return Math.log(x) - logMinusDigamma(x);
}

export function trigamma(x: number): number {
  return (zetaExcess(2, x) / x + 1) / x;
}
