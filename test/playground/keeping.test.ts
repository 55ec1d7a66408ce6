import assert from "node:assert/strict";
import fs from "node:fs";
import { KEY } from "../../playground/storage/store";
import { assertClose } from "../src/support";
import { launchPlayground, Playground } from "./driver";
import { GUMBEL_CDF_10 } from "../taskpane/support/expected";

const V1 = JSON.stringify(JSON.parse(fs.readFileSync(`${__dirname}/fixtures/stored-v1.json`, "utf8")));

describe("keeping the playground's workbook", () => {
  let site: Awaited<ReturnType<typeof launchPlayground>>;
  let p: Playground;
  before(async () => void (site = await launchPlayground()));
  afterEach(async () => {
    await p.page.context().close();
    assert.deepEqual(p.errors, []);
  });
  after(() => site?.close());

  const openWith = (value: string) =>
    site.open({
      storageState: {
        cookies: [],
        origins: [{ origin: new URL(site.url).origin, localStorage: [{ name: KEY, value }] }],
      },
    });
  const stored = (): Promise<string> => p.page.evaluate((key) => localStorage.getItem(key), KEY);
  const saveState = (tab: Playground, state: string) => tab.page.locator("#save-state").getByText(state).waitFor();
  const press = (tab: Playground, name: string) => tab.page.getByRole("button", { name, exact: true }).click();

  async function downloaded(button: string) {
    const [download] = await Promise.all([p.page.waitForEvent("download"), press(p, button)]);
    return fs.readFileSync(await download.path(), "utf8");
  }

  async function assertIsVersion1() {
    assert.deepEqual(await p.sheetNames(), ["Bob's model"]);
    assertClose(await p.value("A5"), GUMBEL_CDF_10);
    assert.deepEqual(await p.values("A3:E4"), [
      ["=sigma", 5, 6, "", 10],
      ["007", 1 / 3, 43831, "", 2 / 3],
    ]);
    assert.deepEqual([await p.value("B5"), await p.value("C5"), await p.value("A8")], [11, true, "Rich text"]);
    assert.equal(await p.shown("C4"), "2020-01-01");
  }

  it("opens version 1, and keeps an edit made just before a reload, with its spills live", async () => {
    p = await openWith(V1);
    await assertIsVersion1();
    assert.equal(await stored(), V1);
    await p.addSheet("Second");
    await p.fill("A1", [[1, "=NEX.GAMMASUM.SF(A1*{1;2},1,1)"]]);
    await p.reload();
    assert.equal(await p.activeSheet(), "Second");
    assertClose(await p.value("B2"), Math.exp(-2));
    await p.fill("A1", [[3]]);
    assertClose(await p.value("B2"), Math.exp(-6));
  });

  it("leaves a newer workbook alone until it is told to replace it", async () => {
    const newer = '{"format":"nex-playground","version":2}';
    p = await openWith(newer);
    assert.match(await p.page.innerText("#notices"), /from a newer NEX/);
    await p.fill("H1", [[7]]);
    await p.page.evaluate("document.dispatchEvent(new Event('visibilitychange'))");
    assert.equal(await stored(), newer);
    await press(p, "Replace the stored one…");
    assert.equal(await downloaded("Download it, then replace"), newer);
    await saveState(p, "Saved in this browser");
    assert.equal(JSON.parse(await stored()).workbook.sheets.start.rows[0][7], 7);
  });

  it("says when the store is full, asks before leaving, and offers a download that opens again", async () => {
    p = await openWith(V1);
    await p.page.evaluate(`
      for (let size = 1 << 22, key = 0; size >= 1; key++)
        try { localStorage.setItem("other" + key, "x".repeat(size)); } catch { size >>= 1; }`);
    await p.type("G1", "mine");
    await saveState(p, "Not saved");
    assert.match(await p.page.innerText("#notices"), /store is full/);
    assert.equal(await stored(), V1);
    const asked = p.page.waitForEvent("dialog");
    await p.page.close({ runBeforeUnload: true });
    await (await asked).dismiss();

    const copy = await downloaded("Download this workbook");
    await p.page.evaluate("localStorage.clear()");
    await p.addSheet("Replaced");
    await p.chooseFile("nex-workbook.json", copy);
    await press(p, "Open");
    await p.until("univerAPI.getActiveWorkbook().getNumSheets() === 1");
    await saveState(p, "Saved in this browser");
    await assertIsVersion1();
    assert.match(await stored(), /"mine"/);
    await p.type("B3", "7");
    assert.equal(await p.value("B5"), 13);
  });

  it("lets no tab overwrite another's work unasked", async () => {
    p = await openWith(V1);
    const other = await Playground.open(p.page.context(), site.url);
    assert.equal(await p.page.innerText("#notices"), "");
    await other.fill("G1", [["theirs"]]);
    await saveState(p, "Not saved");
    assert.match(await p.page.innerText("#notices"), /Another tab/);
    await p.fill("G1", [["mine"]]);
    await p.page.evaluate("document.dispatchEvent(new Event('visibilitychange'))");
    assert.match(await stored(), /"theirs"/);
    await press(p, "Keep this tab's…");
    await press(p, "Replace");
    await saveState(other, "Not saved");
    assert.match(await stored(), /"mine"/);
  });

  it("opens a daily record of 45,000 rows, fits it, and keeps both", async () => {
    // Simulated: dry, 2 mm, dry, 4 mm, and then a day without a reading.
    const amounts = ["0", "2,0", "0", "4,0", ""];
    const lines = Array.from({ length: 45_000 }, (_, day) => {
      const [year, month, date] = new Date(Date.UTC(1900, 0, 1 + day)).toISOString().split(/[-T]/);
      return `${date}.${month}.${year};${amounts[day % 5]}`;
    });
    p = await site.open();
    assert.equal(await p.openCsv("Rain: 1900.csv", `\uFEFF=Simulated\ndate;mm\n${lines.join("\r\n")}`), "Rain 1900");
    assert.match(await p.page.innerText("#notices"), /45,002 rows\. .*decimal commas.*day first/);
    await p.fill("D1", [['=NEX.RAINSUM.FIT(IF(B1:B45002="","",B1:B45002),A1:A45002)'], ["=NEX.RAINSUM.FIT(B:B,A:A)"]]);
    await p.reload();
    assert.deepEqual(
      [await p.value("A1"), await p.shown("A3"), await p.shown("A45002")],
      ["=Simulated", "1900-01-01", "2023-03-16"],
    );
    // The 18,000 wet days have mean 3, and their squares about it sum to 18,000.
    const variance = 18_000 / 17_999;
    for (const [afterDry, afterWet, shape, scale] of await p.values("D1:G2")) {
      assert.deepEqual([afterDry, afterWet], [1, 0]);
      assertClose(shape, 9 / variance);
      assertClose(scale, variance / 3);
    }
  });
});
