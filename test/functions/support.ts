import assert from "node:assert/strict";
import { cached } from "../../functions/calls/cache";
import { CellError, type Result } from "../../functions/cells/types";
import { evaluate } from "../../functions/evaluate";

export { assertClose } from "../src/support";

export const row = (...cells) => [cells];
export const column = (...cells) => cells.map((cell) => [cell]);
export const repeated = (cell, count) => Array.from({ length: count }, () => [cell]);

export async function call(name: string, ...args): Promise<Result> {
  return evaluate(name, args);
}

/** The one number that a call gives. */
export async function number(name: string, ...args): Promise<number> {
  const result = await call(name, ...args);
  assert.equal(typeof result[0][0], "number", `${name} gave ${JSON.stringify(result[0][0])}`);
  assert.deepEqual([result.length, result[0].length], [1, 1]);
  return result[0][0] as number;
}

export function assertError(cell, code: string, message: RegExp) {
  assert.ok(cell instanceof CellError, `expected ${code} ${message}, got ${JSON.stringify(cell)}`);
  assert.match(cell.message, message);
  assert.equal(cell.code, code, cell.message);
}

/** Asserts that the whole call is one error. */
export async function assertRefused(result: Promise<Result>, message: RegExp, code = "#VALUE!") {
  const cells = (await result).flat();
  assertError(cells[0], code, message);
  assert.equal(cells.length, 1);
}

/** Pushes every prepared distribution out of the cache. */
export function forgetDistributions() {
  for (const [count, weight] of [
    [100, 1],
    [5, 100_000],
  ]) {
    const make = cached(
      "filler",
      () => 0,
      () => weight,
    );
    for (let i = 0; i < 2 * count; i++) make([i % count]);
  }
}
