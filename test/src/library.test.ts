import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import * as nex from "../../src";

/** What programs rely on. Add to it, and take nothing away. */
const RELEASED = `
  ArgumentError CORR_GAMMA_METHODS DEPTH_METHODS FACTORS GENVAR_METHODS INTERVAL_KINDS LAMBERT_BASES LIMITS NoResultError
  SUMMANDS corrGammaSum corrGammaSumFit discriminant gammaFit gammaSum genGammaProd genGumbelSum genLogisticSum genVar
  genVarInterval genVarTest gumbelFit gumbelSum lambert lambertSum logGenVar logisticFit logisticSum lrtPower
  lrtRegression lrtVarComp lrtVariance oneWayComponents product rainSum rainSumFit sum varianceInterval`;

describe("the library", () => {
  it("keeps every released export", () => {
    assert.deepEqual(Object.keys(nex).sort(), RELEASED.trim().split(/\s+/).sort());
  });

  it("gives the figures that its page shows", () => {
    const page = readFileSync(path.join(__dirname, "../../docs/library.md"), "utf8");
    const code = /```js\s+import.*([^]*?)```/.exec(page)[1].replace(/^(.*); \/\/ (.*)$/gm, 'shows($1, "$2");');
    let count = 0;
    new Function("nex", "shows", code)(nex, (value, text) => {
      count++;
      if (text.endsWith("…")) assert.equal(String(value).slice(0, text.length - 1), text.slice(0, -1));
      else assert.equal(Number(value.toPrecision(14)), Number(text));
    });
    assert.ok(count >= 5);
  });
});
