import assert from "node:assert/strict";

/** From the 40-digit oracle. */
export const GUMBEL_CDF_10 = 0.496049955199837;
export const GUMBEL_SF_400 = 1.427294514897572e-28;

export function assertClose(actual: unknown, expected: number, tolerance = 1e-11) {
  const isClose = typeof actual === "number" && Math.abs(actual / expected - 1) <= tolerance;
  assert.ok(isClose, `${JSON.stringify(actual)} is not ${expected}`);
}
