/** The Fit and Examples views in the playground, checked by what lands in cells. */
import assert from "node:assert/strict";
import { launchPlayground, type Playground } from "../playground/driver";
import { assertClose } from "../src/support";
import { eventually } from "./support/eventually";
import {
  assertGumbelFit,
  gumbel,
  mean,
  rainCdf,
  rainParameters,
  simulatedRecord,
  sum,
  variance,
} from "./support/expected";
import { Pane } from "./support/pane";

describe("fits and examples in the playground", () => {
  let site: Awaited<ReturnType<typeof launchPlayground>>;
  let grid: Playground;
  let pane: Pane;
  before(async () => {
    site = await launchPlayground();
    grid = await site.open();
    pane = new Pane(grid.page);
  });
  afterEach(() => assert.deepEqual(grid.errors, []));
  after(() => site?.close());

  async function fit(sheet: string, csv: unknown[][]) {
    await grid.openCsv(`${sheet}.csv`, csv.map((row) => row.join(",")).join("\n"));
    await grid.page.getByText(`is on the sheet "${sheet}"`).waitFor();
    await pane.tab("Fit");
    await pane.button("Fit selection").click();
  }

  async function insertFit() {
    await pane.button("Insert the fit on a new sheet").click();
    await pane.says("Inserted at");
  }

  /** Adds the example, and waits until none of its cells holds an error. */
  async function example(title: string) {
    await pane.tab("Examples");
    await pane.button(`Add sheet: ${title}`).click();
    await pane.says(`Inserted at '${title}'!A1`);
    await eventually(async () =>
      assert.deepEqual(
        (await grid.values("A1:H40")).flat().filter((cell) => typeof cell === "object"),
        [],
      ),
    );
  }

  const column = async (address: string) => (await grid.values(address)).flat();

  it("fits the chosen months of a daily record, and inserts the fit with its blanks kept blank", async () => {
    const record = simulatedRecord(3652).map(
      ([serial, mm]) => [new Date((serial - 25_569) * 86_400_000).toISOString().slice(0, 10), mm] as const,
    );
    await fit("Rain gauge", [["date", "mm"], ...record]);
    await pane.field("First month").selectOption("July");
    await pane.field("Last month").selectOption("July");
    // The Julys of 2001 and 2009 each miss a day.
    await pane.plot(/^Histogram of 8 observed values: July totals/).waitFor();
    await pane.plot(/^Q–Q plot/).waitFor();

    const julys = Array.from({ length: 10 }, (_, i) =>
      record.filter(([date]) => date.startsWith(`${2001 + i}-07`)).map(([, mm]) => mm),
    );
    const parameters = rainParameters(julys);
    const chances = julys
      .filter((days) => !days.includes(null))
      .map((days) => rainCdf(sum(days as number[]), 31, parameters));
    const counts = [chances.filter((p) => p < 0.05).length, chances.filter((p) => p > 0.95).length];
    assert.deepEqual(
      await pane.view
        .getByRole("row", { name: /Wet\/dry chain/ })
        .getByRole("cell")
        .allInnerTexts(),
      ["Wet/dry chain", ...counts.map((count) => `${((100 * count) / 8).toFixed(1)}% (${count})`)],
    );

    await insertFit();
    assert.match((await grid.formula("B9"))!, /^=NEX.RAINSUM.FIT\(IF\('Rain gauge'!\$B\$1:\$B\$3653="","",/);
    await eventually(async () => {
      (await column("B9:E9")).forEach((value, i) => assertClose(value, parameters[i]));
      const days = julys.flat().filter((mm): mm is number => mm !== null);
      assertClose(await grid.value("C12"), variance(days) / mean(days));
      for (const [level, , quantile] of await grid.values("A15:C22"))
        assertClose(rainCdf(quantile, 31, parameters), level, 1e-10);
    });
  });

  it("fits annual maxima without their total, and the inserted fit follows the data", async () => {
    const peaks = Array.from({ length: 30 }, (_, i) =>
      Math.round(gumbel(400, 90).quantile((((i * 7) % 30) + 0.5) / 30)),
    );
    await fit("Peaks", [["year", "peak"], ...peaks.map((peak, i) => [1990 + i, peak]), [], ["Total", sum(peaks)]]);
    await pane.says("The rows from “Total” down");
    await pane.plot(/^Histogram of 30 observed values: peak.*Gumbel, Gamma and Logistic/).waitFor();
    await insertFit();
    for (const first of [peaks[0], 900]) {
      await grid.fill("Peaks!B2", [[first]]);
      await eventually(async () => {
        const [mu, sigma] = await column("B5:C5");
        assertGumbelFit([first, ...peaks.slice(1)], mu, sigma);
        assertClose(await grid.value("C20"), gumbel(mu, sigma).quantile(0.99));
      });
    }
  });

  it("prices a rainfall cover", async () => {
    await example("Rainfall cover");
    assert.match(await grid.value("A2"), /simulated/);
    const amounts = await column("H6:H1385");
    const parameters = rainParameters(
      Array.from({ length: 15 }, (_, year) => amounts.slice(92 * year, 92 * year + 92)),
    );
    [0.2, 0.45, 0.8, 7].forEach((truth, i) => assertClose(parameters[i], truth, 0.25));
    await eventually(async () => {
      const [excess, , drought, price] = await column("B18:B21");
      assertClose(excess, 1 - rainCdf(180, 92, parameters), 1e-10);
      assertClose(drought, rainCdf(90, 92, parameters), 1e-10);
      // The shortfall below the strike is the integral of the CDF, here by the midpoint rule.
      assertClose(price, 100 * sum(Array.from({ length: 90 }, (_, mm) => rainCdf(mm + 0.5, 92, parameters))), 1e-3);
    });
  });

  it("sums flood peaks", async () => {
    await example("Sum of flood peaks");
    assert.match(await grid.value("A2"), /simulated/);
    const [peaks, terms] = [await grid.values("F6:H45"), await grid.values("B6:C8")];
    terms.forEach(([mu, sigma], river) =>
      assertGumbelFit(
        peaks.map((year) => year[river]),
        mu,
        sigma,
      ),
    );
    await grid.fill("D6", [[0], [2], [0]]);
    await eventually(async () =>
      assertClose(await grid.value("C21"), 2 * gumbel(terms[1][0], terms[1][1]).quantile(0.99)),
    );
  });

  it("sets control limits", async () => {
    await example("Control limits");
    assert.match(await grid.value("A2"), /simulated/);
    // From mpmath, by quadrature: 11³·det S/detSigma is χ²(9)·χ²(20)²/4.
    const limits = [0.01694102800769907, 0.282362836400639, 2.413040238281758];
    (await column("B12:B14")).forEach((value, i) => assertClose(value, limits[i]));
    assertClose(await grid.value("B18"), 0.4674664791800169);
    for (const [value, signal] of await grid.values("E6:F25"))
      assert.equal(signal, value > limits[2] ? "high" : value < limits[0] ? "low" : "");
  });

  it("tests variance components", async () => {
    await example("Variance components");
    assert.match(await grid.value("A2"), /simulated/);
    const [values, components] = [await column("G6:G35"), await grid.values("A11:D15")];
    assertClose(sum(components.map(([, , squares]) => squares)), 29 * variance(values));
    const terms = components.map(([eigenvalue, df, squares]) => [df, squares / (df * (0.25 * eigenvalue + 1))]);
    await eventually(async () => {
      const [statistic, , critical] = await column("B18:B20");
      assertClose(statistic, sum(terms.map(([df, ratio]) => df * (ratio - 1 - Math.log(ratio)))));
      // From the high-precision oracle, for df 1, 1, 1, 1 and 25.
      assertClose(critical, 13.18333172381446);
    });
  });

  it("tabulates the near-exact method's accuracy as the Gumbel paper prints it", async () => {
    await example("Near-exact accuracy");
    assertClose(await grid.value("B9"), 0.496049955199837);
    const rows = await grid.values("A13:D18");
    assert.deepEqual(
      rows.map(([, , , delta]) => Number(delta.toPrecision(2))),
      [1.4e-4, 8.0e-6, 9.4e-7, 5.8e-8, 7.1e-9, 5.6e-11],
    );
    for (const [, , error, delta] of rows) assert.ok(error > 0 && error < delta);
  });
});
