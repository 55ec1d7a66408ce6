import assert from "node:assert/strict";
import { assertClose, assertRefused, call, column, number, repeated, row } from "../support";

const CDF_AT_10 = 0.4960499551998373;
const cdf = (...lists) => call("GUMBELSUM.CDF", 10, ...lists);

describe("lists", () => {
  const CLEAN = {
    "a row beside a column": [row(2, 3), column(5, 6)],
    "a header on one list only": [column("mu", 2, 3), column(5, 6)],
    "a blank beside a header": [column("mu", 2, 3), column("", 5, 6)],
    "blanks above the headers": [column("", "mu", 2, 3), column(null, "σ", 5, 6)],
    "blank rows of every kind": [column(2, "", 3, null, " "), column(5, null, 6, "", "")],
    "blank rows that arrive as 0": [column("mu", 2, 0, 3, 0, 0), column("sigma", 5, 0, 6, 0, 0)],
    "zeros below a header on one list only": [column("mu", 2, 3, 0, 0), column(5, 6, 0, 0, 0)],
    "more blanks below one list": [column(2, 3, "", ""), column(5, 6)],
    "weights that point at a blank range": [row(2, 3), row(5, 6), row("", null)],
    "a method that points at a blank that arrives as 0": [row(2, 3), row(5, 6), null, 0],
    "a weight of 0": [row(2, 9, 3), row(5, 9, 6), row(1, 0, "100%")],
    "Excel's data types": [row({ type: "Double", basicValue: 2 }, { type: "String", basicValue: "3" }), row(5, 6)],
  };
  for (const [kind, lists] of Object.entries(CLEAN))
    it(`takes ${kind}`, async () => assertClose(await number("GUMBELSUM.CDF", 10, ...lists), CDF_AT_10));

  it("takes whole columns, whether blanks arrive empty or as 0", async () => {
    for (const blank of ["", 0]) {
      const whole = (...cells) => column(...cells).concat(repeated(blank, 2 ** 20 - cells.length));
      assertClose((await cdf(whole("mu", 2, 3), whole("sigma", 5, 6)))[0][0], CDF_AT_10);
    }
  });

  it("lets a single value stand for every term, and keeps the zeros of a lone list", async () => {
    const stats = await call("GUMBELSUM.STATS", column(0, 0, 0), 2);
    assertClose(stats[1][1], (3 * 4 * Math.PI ** 2) / 6);
  });

  const REFUSED: Record<string, [unknown[], RegExp]> = {
    "a header and one number for two terms": [[row(2, 3), row("sigma", 5)], /^sigma has 1 entry and mu has more/],
    "one number and a blank for two terms": [[row(2, 3), row(5, "")], /^sigma, entry 2, is blank where mu/],
    "a hole in the weights": [[row(2, 3), row(5, 6), row("", 1)], /^weights, entry 1, is blank/],
    "a bad value, by its place in the range": [
      [column("mu", 2, "", 3), column("sigma", 5, "", -6)],
      /^sigma, entry 4, is -6: it must be above 0$/,
    ],
    "a 0, as a possible blank": [[row(2, 3), row(5, 0)], /^sigma, entry 2, is 0.*blank/],
    "NA in the first cell": [[row("NA", 3), 5], /^mu, entry 1, is "NA"/],
    "text below the first cell": [[row("mu", "two", 3), 5], /^mu, entry 2, is "two": it must be a number/],
    "a header alone": [["mu", 5], /^mu is "mu"/],
    "nothing but headers and blanks": [[row("mu", ""), row("sigma", "")], /^mu holds nothing/],
    "a blank required list": [[null, 5], /^mu is blank/],
    "a block": [[[...row(1, 2), ...row(3, 4)], 5], /^mu is a 2×2 block/],
    "a lone list that runs on in zeros": [[repeated(0, 20_000), 5], /10,000.*Blank cells may arrive as 0/],
  };
  for (const [kind, [lists, message]] of Object.entries(REFUSED))
    it(`refuses ${kind}`, () => assertRefused(cdf(...lists), message));

  it("names the argument that holds an error, in any of its forms", async () => {
    for (const cell of [{ error: "#REF!" }, { code: "#REF!" }, { type: "Error", basicValue: "#REF!" }, "#REF!"])
      await assertRefused(cdf(row(cell, 3), 5), /^mu, entry 1, is the error #REF!/);
    await assertRefused(cdf(row(2, { error: "#N/A" }), 5), /^mu, entry 2/, "#N/A");
  });

  it("matches words whatever their case, spaces, hyphens and accents", async () => {
    const expected = await cdf(row(2, 3), row(5, 6), null, "near-exact", 2);
    assert.notDeepEqual(expected, await cdf(row(2, 3), row(5, 6)));
    for (const word of ["Near Exact", "NEAREXACT", " néar–exact ", "near_exact"])
      assert.deepEqual(await cdf(row(2, 3), row(5, 6), null, word, 2), expected);
    await assertRefused(cdf(2, 5, null, "near"), /^method is "near".*exact, near-exact, mean-shift, truncated$/);
  });
});
