/** Prints the table of docs/accuracy.md: the built add-in's errors on the given case files, which come from test/oracle. */
import path from "node:path";
import { loadAddIn } from "../conformance/add-in";
import { argumentsOf, passes, readCases } from "../conformance/cases";
import { printTable } from "./measure";

/** A case with a wider tolerance is one where rounding x alone moves the answer by more than 1e-11. */
const WELL_CONDITIONED = 2e-11;

const at = (errors, share) =>
  errors.toSorted((a, b) => a - b)[Math.floor(share * (errors.length - 1))]?.toExponential(0) ?? "";

async function main() {
  const call = loadAddIn();
  const families = new Map();
  for (const test of process.argv.slice(2).flatMap((file) => readCases(path.resolve(file)))) {
    const [name, verb] = test.fn.split(".");
    if (!families.has(name)) families.set(name, { cases: 0, misses: 0, centre: [], tails: [] });
    const family = families.get(name);
    const result = await call(test.fn, ...argumentsOf(test));
    family.cases++;
    if (!passes(result, test)) family.misses++;
    if ((verb === "CDF" || verb === "SF") && test.tol <= WELL_CONDITIONED * test.expect)
      family[test.expect < 1e-10 ? "tails" : "centre"].push(Math.abs(result[0][0] / test.expect - 1));
  }
  const rows = [...families].map(([name, { cases, misses, centre, tails }]) => [
    name,
    cases,
    misses,
    at(centre, 0.5),
    at(centre, 1),
    at(tails, 0.5),
    at(tails, 1),
  ]);
  printTable(
    "Relative error of CDF and SF",
    ["Family", "Cases", "Missed", "Centre, median", "Centre, worst", "Tails, median", "Tails, worst"],
    rows,
  );
}

void main();
