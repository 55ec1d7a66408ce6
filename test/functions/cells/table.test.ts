import assert from "node:assert/strict";
import { assertClose, assertRefused, call, number } from "../support";

const GUMBEL = ["gumbel", 1, 40, 12, ""];
const cdf = (...rows) => call("SUM.CDF", 70, rows);

describe("tables", () => {
  it("skips a header and blank rows, and takes 0 for a blank", async () => {
    const table = [
      [0, 0, 0, 0, 0],
      ["", "Weight", "P1", "P2", "P3"],
      [" GUMBEL", "1", 40, 12, 0],
      ["", null, "", "", ""],
      ["Gamma", 2, "1,5", 4, null],
    ];
    assertClose(await number("SUM.CDF", 70, table), 0.7638030855881234);
  });

  it("reads a name with accents", async () => {
    assertClose(await number("PRODUCT.CDF", 3, [["Fréchet", 1, 2, 1.5]]), Math.exp(-0.25));
  });

  it("tells optional parameters that are left out from one that is 0", async () => {
    const mean = async (...cells) => (await call("SUM.STATS", [["lambertchisq", 1, 2, ...cells]]))[0][1];
    const euler = 0.5772156649015329;
    assertClose(await mean(0, 0, 0), 2 * euler);
    assertClose(await mean(0, 1, 1), 2 + euler - Math.LN2);
    await assertRefused(cdf(["lambertchisq", 1, 2, 1, "", 1]), /row 1, theta2 of lambertchisq, is blank/);
  });

  it("names the row, as the user counts it, and the parameter", async () => {
    const header = ["Name", "Weight", "", "", ""];
    await assertRefused(cdf(header, GUMBEL, ["", "", "", "", ""], ["gamma", 1, 2, -4, ""]), /row 4.*scale.*-4/);
    await assertRefused(cdf(GUMBEL, ["gamma", 1, 2, "", ""]), /row 2, scale of gamma, is blank/);
    await assertRefused(cdf(GUMBEL, ["gamma", "", 2, 4, ""]), /row 2, weight of gamma, is blank/);
    await assertRefused(cdf(["gamma", 1, 2]), /row 1, scale of gamma, is blank/);
    await assertRefused(cdf(["exponential", 1, 2, 4]), /row 1, column 4, is 4.*takes only rate/);
  });

  it("does not take a mistyped first row for a header", async () => {
    await assertRefused(cdf(["gumble", 1, 40, 12, ""], GUMBEL), /row 1, name, is "gumble".*gumbel, gumbelmin/);
    await assertRefused(cdf(["gumbel", "l", 40, 12, ""], GUMBEL), /row 1, weight of gumbel, is "l"/);
    await assertRefused(cdf(["constructor", 1, 2]), /name, is "constructor"/);
  });

  it("refuses a table with no terms, or too many", async () => {
    await assertRefused(cdf(["Name", "Weight"]), /^table has no terms/);
    await assertRefused(call("SUM.CDF", 70, new Array(10_001).fill(GUMBEL)), /10,000/);
  });

  it("reads the rectangle that TERMS writes", async () => {
    const model = [[[2, 3]], [[5, 6]], null, "near-exact", 4];
    const terms = await call("GUMBELSUM.TERMS", ...model);
    assert.equal(new Set(terms.map((cells) => cells.length)).size, 1);
    assertClose(await number("SUM.CDF", 10, terms), await number("GUMBELSUM.CDF", 10, ...model));
  });
});
