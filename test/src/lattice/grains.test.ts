/**
 * Impacts that are too many to list. Those of 1, 2, 4… times one amount are the binary digits of their total, so its
 * distribution has a closed form, and is rough at every scale. Random cases are in conformance/cases/lattice.jsonl.
 */
import assert from "node:assert/strict";
import { compound, sum } from "../../../src";
import { PAUSED, runUntil } from "../../../src/pausing";
import { normalCdf, normalDensity, normalQuantile } from "../../../src/special/normal";

const event = (chance, name, ...parameters) => ({ count: "event", countParameters: [chance], name, parameters });
const near = (got, want, rtol = 1e-5) => assert.ok(Math.abs(got - want) <= rtol * Math.abs(want), `${got} for ${want}`);
const chancesOf = (count) => Array.from({ length: count }, (_, i) => 0.05 + 0.04 * ((i * 7) % 9));
const digitOf = (whole, i) => Math.floor(whole / 2 ** i) % 2;

/** The chances of a total above that whole number, and of just it. With a `row`, that risk must occur too. */
function byDigits(chances, correlation, whole, row?) {
  const sums = { above: 0, at: 0 };
  const step = 0.01;
  for (let z = -8; z <= 8; z += step) {
    let [above, at, any] = [0, 1, 1];
    chances.forEach((chance, i) => {
      const occurs = normalCdf((normalQuantile(chance) + Math.sqrt(correlation) * z) / Math.sqrt(1 - correlation));
      const absent = i === row ? 0 : 1 - occurs;
      above = digitOf(whole, i) ? occurs * above : absent * above + occurs * any;
      at *= digitOf(whole, i) ? occurs : absent;
      any *= occurs + absent;
    });
    sums.above += above * normalDensity(z) * step;
    sums.at += at * normalDensity(z) * step;
  }
  return sums;
}

describe("impacts that are too many to list", () => {
  const chances = chancesOf(36);
  const amount = Math.PI;
  const rows = chances.map((chance, i) => event(chance, "constant", amount * 2 ** i));
  const wholes = [2 ** 35 + 2 ** 33 + 2 ** 12 + 5, 2 ** 36 - 2 ** 31 - 1, 2 ** 24 + 2 ** 17];

  for (const correlation of [0, 0.6, 0.99])
    it(`has the tail of 36 fixed impacts at a correlation of ${correlation}`, () => {
      const total = compound(rows, { correlation });
      for (const whole of wholes) {
        const { above } = byDigits(chances, correlation, whole);
        near(total.sf(amount * (whole + 0.5)), above);
        near(total.cdf(amount * (whole + 0.5)), 1 - above);
      }
    });

  it("has the same tail for gains, with a firm price beside them", () => {
    const gains = chances.map((chance, i) => ({
      name: "discrete",
      weight: -1,
      parameters: [0, 1 - chance, amount * 2 ** i, chance],
    }));
    const total = sum([...gains, { name: "constant", weight: 1, parameters: [1e10] }], { correlation: 0.6 });
    near(total.cdf(1e10 - amount * (wholes[0] + 0.5)), byDigits(chances, 0.6, wholes[0]).above);
  });

  it("gives a heavy mass as the quantile, with its own rows, and each row's part of the TVaR", () => {
    const correlation = 0.9;
    const whole = chances.reduce((total, chance, i) => total + (chance > 0.36 ? 2 ** i : 0), 0);
    const { above, at } = byDigits(chances, correlation, whole);
    assert.ok(at > 1e-4 * above);
    const total = compound(rows, { correlation });
    const level = 1 - above - at / 2;
    near(total.quantile(level), amount * whole, 1e-12);
    const tolerance = 1e-4 * total.statistic("standardDeviation");
    total.allocate(level).forEach(({ quantile, tvar }, i) => {
      const occurring = byDigits(chances, correlation, whole, i);
      assert.ok(Math.abs(quantile - amount * 2 ** i * digitOf(whole, i)) <= tolerance, `row ${i}: ${quantile}`);
      const part = (amount * 2 ** i * (occurring.above + occurring.at / 2)) / (1 - level);
      assert.ok(Math.abs(tvar - part) <= tolerance, `row ${i}: ${tvar} for ${part}`);
    });
  });

  it("places a quantile by the range of the impacts, and not by that of a heavy tail beside them", () => {
    const total = compound([...rows, event(1e-9, "pareto", 0.6, amount * 2 ** 37)]);
    const { above, at } = byDigits(chances, 0, 2 ** 34 + 2 ** 33);
    const gap = total.isf(above + at / 2 + 1e-9) - amount * (2 ** 34 + 2 ** 33);
    assert.ok(Math.abs(gap) <= 1e-5 * amount * 2 ** 36, `${gap}`);
  });

  it("follows the true shape of a heavy outcome among 32 nearly fixed impacts", () => {
    const own = chancesOf(32).map((chance) => chance / 4);
    const total = compound(own.map((chance, i) => event(chance, "uniform", 100 * 2 ** i - 1, 100 * 2 ** i + 1)));
    // One impact is uniform about its amount, and two are triangular.
    for (const [whole, share, density] of [
      [2 ** 23, 0.3, 0.5],
      [2 ** 23 + 2 ** 5, 0.32, 0.4],
    ]) {
      const { above, at } = byDigits(own, 0, whole);
      near(total.sf(100 * whole + 0.4), above + share * at);
      near(total.pdf(100 * whole + 0.4), density * at, 1e-3);
    }
  });

  it("gives the same values when paused at every step, and after other calls", () => {
    const [fresh, used] = [0, 1].map(() => compound(rows, { correlation: 0.6 }));
    const x = amount * wholes[0];
    used.sf(0.9 * x);
    let [pauses, value] = [0, runUntil(0, () => used.sf(x))];
    for (; value === PAUSED; pauses++) value = runUntil(0, () => used.sf(x));
    assert.ok(pauses > 10);
    assert.equal(value, fresh.sf(x));
  });
});
