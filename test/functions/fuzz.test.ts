import assert from "node:assert/strict";
import fc from "fast-check";
import { FUNCTIONS } from "../../functions/catalog";
import { CellError } from "../../functions/cells/types";
import { call } from "./support";

/** NEX_RUNS and NEX_SEED widen the search. */
const SETTINGS = {
  seed: Number(process.env.NEX_SEED ?? 1),
  numRuns: Number(process.env.NEX_RUNS ?? 25),
  endOnFailure: true,
};

const EDGES = [
  0,
  -0,
  1,
  -1,
  2,
  0.5,
  1e-300,
  1e-200,
  1e-17,
  1 - 1e-16,
  1e15,
  1e200,
  1.7e308,
  -1.7e308,
  5e-324,
  NaN,
  Infinity,
];
const TEXTS = [
  "",
  " ",
  "NA",
  "#N/A",
  "header",
  "1,234",
  "2,5",
  "50%",
  "1e999",
  "gamma",
  "exact",
  "normal",
  "2024-01-31",
  "__proto__",
];
const OBJECTS = [
  null,
  undefined,
  true,
  {},
  [],
  { error: "#N/A" },
  { code: "#NUM!" },
  { type: "Double", basicValue: 3 },
];

const cell = fc.oneof(
  fc.constantFrom(...EDGES),
  fc.constantFrom(...TEXTS, ...OBJECTS),
  fc.integer({ min: -3, max: 12 }),
  fc.double(),
  fc.string({ unit: "binary", maxLength: 6 }),
);
const range = fc.array(fc.array(cell, { maxLength: 3 }), { maxLength: 4 });

/** An argument's example, as it is, with one cell replaced, or replaced whole. */
function mutated(example) {
  const rows = Array.isArray(example) ? example : [[example]];
  const oneCell = fc
    .tuple(fc.nat(rows.length - 1), fc.nat(rows[0].length - 1), cell)
    .map(([i, j, value]) => rows.with(i, rows[i].with(j, value)));
  return fc.oneof(
    { arbitrary: fc.constant(example), weight: 7 },
    { arbitrary: oneCell, weight: 3 },
    { arbitrary: range, weight: 1 },
  );
}

function assertFitForCells(result) {
  assert.ok(result.length > 0 && result[0].length > 0);
  for (const cells of result) {
    assert.equal(cells.length, result[0].length);
    for (const value of cells) {
      if (value instanceof CellError) {
        assert.ok(value.code === "#N/A" || (value.code === "#VALUE!" && value.argument), value.message);
        assert.match(value.message, /^.{10,255}$/s);
        // This start marks an exception that no code expected.
        assert.doesNotMatch(value.message, /^This could not be computed|undefined|\[object/);
      } else if (typeof value === "string") assert.doesNotMatch(value, /NaN|Infinity/i);
      else assert.ok(Object.is(value, 0) || (Number.isFinite(value) && Math.abs(value) >= 2 ** -1022), String(value));
    }
  }
}

describe("any input ends in numbers that fit a cell, or in an error with a message", () => {
  for (const prefix of new Set(FUNCTIONS.map(({ name }) => name.split(".")[0])))
    it(prefix, async () => {
      for (const { name, example, arguments: entries } of FUNCTIONS.filter(({ name }) => name.startsWith(`${prefix}.`)))
        await fc.assert(
          fc.asyncProperty(
            fc.constant(name),
            fc.tuple(...entries.map((_, i) => mutated(example[i] ?? null))),
            async (_, args) => assertFitForCells(await call(name, ...args)),
          ),
          SETTINGS,
        );
    });
});
