import assert from "node:assert/strict";
import { loadAddIn } from "./add-in";
import { argumentsOf, CASE_FILES, passes, readCases } from "./cases";

for (const file of CASE_FILES)
  describe(`the built add-in on ${file}`, () => {
    let call;
    before(() => (call = loadAddIn()));

    const cases = readCases(file);
    for (const name of new Set(cases.map(({ fn }) => fn))) {
      const own = cases.filter(({ fn }) => fn === name);
      it(`${name}, ${own.length} cases`, async () => {
        const misses = [];
        for (const test of own) {
          const result = await call(name, ...argumentsOf(test));
          if (!passes(result, test))
            misses.push(`${JSON.stringify(test).slice(0, 400)} gave ${JSON.stringify(result)}`);
        }
        assert.deepEqual(misses, []);
      });
    }
  });
