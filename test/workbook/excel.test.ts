import assert from "node:assert/strict";
import { setImmediate as tick } from "node:timers/promises";
import { addressOf, parseAddress } from "../../taskpane/workbook/address";
import { excelWorkbook } from "../../taskpane/workbook/excel";
import { installExcel, removeExcel, type MockSetup } from "./excel-mock";

const at = (address: string) => parseAddress(address, "Sheet1");

function excel(setup?: MockSetup) {
  const { sent, fire } = installExcel(setup);
  return { book: excelWorkbook(), sent, fire, got: () => Object.fromEntries(sent) };
}

const SPILL = {
  B2: { formula: "=NEX.GAMMASUM.CDF({1;2;3},2,3)", value: 0.1, spill: "B2:B4" },
  B3: { value: 0.2, spill: "B2:B4" },
  B4: { value: "", spill: "B2:B4" },
};

describe("the workbook on Excel", () => {
  afterEach(removeExcel);

  describe("reading", () => {
    it("gives the selection, a whole column too", async () => {
      const { book } = excel({ selection: "'Bob''s rain'!B:C" });
      assert.deepEqual(await book.selection(), { sheet: "Bob's rain", row: 0, column: 1, rows: 1048576, columns: 2 });
    });

    it("asks for one block when several are selected", async () => {
      await assert.rejects(excel({ failure: "InvalidSelection" }).book.selection(), /Select a single block/);
    });

    it("ends an area at the last used cell", async () => {
      const { book } = excel({ sheets: ["Sheet1", "Empty"], cells: { B3: 1, C9: 2 } });
      assert.deepEqual(await book.usedPart(at("B:D")), at("B1:C9"));
      for (const unused of ["A:A", "E:E", "B10:B20", "1:2", "Empty!A:A"])
        assert.equal(await book.usedPart(at(unused)), null);
    });

    it("tells errors from text that looks like them", async () => {
      const rich = { value: "#VALUE!", type: "RichValue" };
      const cells = { A1: 1 / 3, C1: "#N/A", D1: { value: "#N/A", type: "Error" }, E1: { value: true }, F1: rich };
      assert.deepEqual(await excel({ cells }).book.read(at("A1:F1")), [
        [1 / 3, "", "#N/A", { error: "#N/A" }, true, { error: "#VALUE!" }],
      ]);
    });

    it("reads a large area whole, in pieces that Excel accepts", async () => {
      const cells = { A1: 1, B2500: 2, B2501: 3, A10001: 4, B12000: 5 };
      const rows = await excel({ cells, mostCellsRead: 6000 }).book.read(at("A1:B12000"));
      assert.equal(rows.length, 12000);
      assert.deepEqual([rows[0][0], rows[2499][1], rows[2500][1], rows[10000][0], rows[11999][1]], [1, 2, 3, 4, 5]);
    });

    it("gives a cell's formula, or the one that spills into it", async () => {
      const { book } = excel({ cells: { ...SPILL, C1: "=looks like one", C2: 7 } });
      for (const address of ["B2", "B4:C9"]) assert.equal(await book.formula(at(address)), SPILL.B2.formula);
      for (const address of ["C1", "C2", "C3"]) assert.equal(await book.formula(at(address)), null);
      assert.equal(await excel({ cells: SPILL, minor: 9 }).book.formula(at("B3")), null);
    });

    it("restores the names of functions that Excel has not bound yet", async () => {
      const formula = '=[1]!_xldudf_NEX_SUM_CDF(1,A_B)&"_xldudf_NEX_X"&_xldudf_NEX_LRT_POWER(1)';
      const { book } = excel({ cells: { A1: { formula, value: "#NAME?" } } });
      assert.equal(await book.formula(at("A1")), '=NEX.SUM.CDF(1,A_B)&"_xldudf_NEX_X"&NEX.LRT.POWER(1)');
    });

    it("says when a sheet is gone", async () => {
      await assert.rejects(excel().book.read(at("Gone!A1")), { fault: "other", message: /no sheet named "Gone"/ });
    });
  });

  describe("resolving", () => {
    const setup = {
      sheets: ["Sheet1", "My data"],
      cells: SPILL,
      names: { mu: "'My data'!A1:A3", "My data!mu": "'My data'!C1", rate: null },
      tables: { Rain: { address: "D5:F15", columns: ["date", "mm", "a[1]#"], showTotals: true } },
    };
    const references = {
      "B2#": "Sheet1!B2:B4",
      "Sheet1!$B$2#": "Sheet1!B2:B4",
      mu: "'My data'!A1:A3",
      "'My data'!mu": "'My data'!C1",
      Rain: "Sheet1!D6:F14",
      "Rain[MM]": "Sheet1!E6:E14",
      "Rain[a'[1']'#]": "Sheet1!F6:F14",
      "Rain[#All]": "Sheet1!D5:F15",
      "Rain[[date]:[mm]]": "Sheet1!D6:E14",
      "Rain[[#Headers],[#Data],[mm]]": "Sheet1!E5:E14",
      "Rain[[#Totals],[mm]]": "Sheet1!E15",
    };
    for (const [reference, address] of Object.entries(references))
      it(`finds ${reference}`, async () => {
        assert.equal(addressOf(await excel(setup).book.resolve(reference, "Sheet1")), address);
      });

    it("finds nothing for what stands for no fixed cells", async () => {
      const others = [
        "B3#",
        "rate",
        "other",
        "Gone!mu",
        "Rain[x]",
        "Rain[@mm]",
        "Rain[@[mm]]",
        "Rain[[#This Row],[mm]]",
      ];
      for (const reference of others)
        assert.equal(await excel(setup).book.resolve(reference, "Sheet1"), null, reference);
      assert.equal(await excel({ ...setup, minor: 9 }).book.resolve("B2#", "Sheet1"), null);
    });
  });

  describe("writing", () => {
    const twoByTwo = { cells: [[{ number: 1 }, null], Array(2).fill(null)], columnWidths: [10] };

    it("keeps text as text, and leaves the cells of a spill alone", async () => {
      const texts = ["=1+1", "'tis", "+44", "007", "1/2/2020", "TRUE"];
      const { book, got } = excel();
      const second = [{ formula: "=NEX.X(A1)", numberFormat: "0%" }, { text: "", numberFormat: "0%" }, { number: 2 }];
      await book.write(at("B2"), { cells: [texts.map((text) => ({ text })), second] });
      assert.deepEqual(got()["Sheet1!B2:G3.formulas"], [
        ["'=1+1", "''tis", "'+44", "'007", "'1/2/2020", "'TRUE"],
        ["=NEX.X(A1)", null, 2, null, null, null],
      ]);
      assert.deepEqual(got()["Sheet1!B2:G3.numberFormat"][1], ["0%", "0%", "General", null, null, null]);
      // A formula entered in a cell that is still formatted as Text would stay text.
      assert.deepEqual(Object.keys(got()), ["Sheet1!B2:G3.numberFormat", "Sheet1!B2:G3.formulas"]);
    });

    it("styles the cells that ask for it", async () => {
      const { book, got } = excel();
      const heading = { text: "a", style: "heading" } as const;
      await book.write(at("B2"), { cells: [[heading, heading, { text: "b" }, { number: 1, style: "note" }]] });
      const fonts = Object.keys(got()).filter((key) => /bold|italic/.test(key));
      assert.deepEqual(fonts, ["Sheet1!B2:C2.format.font.bold", "Sheet1!E2.format.font.italic"]);
      await book.write(at("B3"), { cells: [[heading, { text: "b", style: "numberHeading" }]] });
      const alignments = Object.entries(got()).filter(([key]) => /Alignment/.test(key));
      assert.deepEqual(alignments, [["Sheet1!C3.format.horizontalAlignment", "Right"]]);
    });

    it("sets column widths on an empty sheet only", async () => {
      const empty = excel();
      await empty.book.write(at("C3"), twoByTwo);
      assert.equal(empty.got()["Sheet1!C1.format.columnWidth"], 56.25);
      const used = excel({ cells: { A1: 1 }, merges: ["A2:B5", "C1:D2"] });
      await used.book.write(at("C3"), twoByTwo);
      assert.deepEqual(Object.keys(used.got()), ["Sheet1!C3:D4.numberFormat", "Sheet1!C3:D4.formulas"]);
    });

    const inUse: Record<string, MockSetup> = {
      "a zero": { cells: { C5: 0 } },
      'a formula that shows ""': { cells: { C5: { formula: '=""', value: "" } } },
      'a spilled ""': { cells: SPILL },
      'a spilled "", without ExcelApi 1.12': { cells: SPILL, minor: 9 },
      "a spilled cell that reads as empty": { cells: { B4: { spill: "B2:B4" } } },
      "a merge inside it": { merges: ["C5:D6"] },
      "a merge that reaches in": { merges: ["A2:B4"] },
    };
    for (const [name, setup] of Object.entries(inUse))
      it(`writes nothing over ${name}`, async () => {
        const { book, sent } = excel(setup);
        await assert.rejects(book.write(at("B4"), twoByTwo), { fault: "occupied", message: /B4:C5/ });
        assert.deepEqual(sent, []);
      });

    it("needs no more than ExcelApi 1.9", async () => {
      const { book, got } = excel({ minor: 9 });
      await book.write(at("A1"), twoByTwo);
      assert.deepEqual(got()["Sheet1!A1:B2.formulas"][0], [1, null]);
    });

    it("writes a long block in pieces, after checking all of it", async () => {
      const block = { cells: Array.from({ length: 12000 }, (_, number) => [{ number }]) };
      const { book, sent } = excel();
      await book.write(at("A2"), block);
      const pieces = sent.filter(([what]) => what.endsWith("formulas"));
      assert.equal(pieces.at(-1)[0], "Sheet1!A10002:A12001.formulas");
      assert.deepEqual(pieces.map(([, rows]) => rows).flat(2), [...block.cells.keys()]);
      const blocked = excel({ cells: { A12001: "mine" } });
      await assert.rejects(blocked.book.write(at("A2"), block), { fault: "occupied" });
      assert.deepEqual(blocked.sent, []);
    });

    it("says why Excel refused", async () => {
      const refusal = (setup) => excel(setup).book.write(at("A1"), twoByTwo);
      await assert.rejects(refusal({ protect: "sheet" }), { fault: "protected" });
      await assert.rejects(refusal({ failure: "AccessDenied" }), { fault: "protected" });
      await assert.rejects(refusal({ failure: "InvalidOperationInCellEditMode" }), { fault: "editing" });
      await assert.rejects(refusal({ failure: "GeneralException" }), { fault: "other", message: /GeneralException/ });
      await assert.rejects(excel().book.write(at("XFD1"), twoByTwo), { fault: "other", message: /edge/ });
    });

    it("adds and shows a sheet under a valid, free name", async () => {
      const long = "Rain and snow at the old station";
      const sheets = ["cover", "Cover (2)", long.slice(0, 31)];
      const names = { Cover: "Cover (3)", "'a/b: [c]?'": "a b c", "***": "Sheet", History: "History (2)" };
      for (const [wanted, name] of [...Object.entries(names), [long, "Rain and snow at the old st (2)"]]) {
        const { book, got } = excel({ sheets });
        assert.equal(await book.addSheet(wanted), name);
        assert.deepEqual(got(), { "worksheets.add": name, activate: name });
      }
      await assert.rejects(excel({ protect: "workbook" }).book.addSheet("A"), { fault: "protected" });
    });

    it("charts each column against the first", async () => {
      const { book, got } = excel({ cells: { A1: "x", B1: "Exact", C1: "Gamma" } });
      await book.addChart({ data: at("A1:C9"), title: "Tail", logX: false, logY: true, place: at("E2:K20") });
      assert.deepEqual(got(), {
        "charts.add": ["XYScatterSmoothNoMarkers", "Sheet1!A1:C9", "Columns"],
        "series Guess": "deleted",
        "series Exact x": "Sheet1!A2:A9",
        "series Exact y": "Sheet1!B2:B9",
        "series Gamma x": "Sheet1!A2:A9",
        "series Gamma y": "Sheet1!C2:C9",
        "chart.title.text": "Tail",
        "chart.legend.visible": true,
        "chart.legend.position": "Bottom",
        "chart.axes.categoryAxis.title.text": "x",
        "chart.axes.categoryAxis.tickLabelPosition": "Low",
        "chart.axes.valueAxis.scaleType": "Logarithmic",
        "chart.axes.valueAxis.tickLabelPosition": "Low",
        "chart.position": "Sheet1!E2 Sheet1!K20",
      });
    });
  });

  it("tells each listener of its events once, until it unsubscribes", async () => {
    const { book, fire } = excel();
    const heard = [];
    book.onSelectionChanged(() => heard.push("selection"));
    await tick();
    const stop = book.onChanged(() => heard.push("first"));
    book.onChanged(() => heard.push("second"));
    await tick();
    for (const name of ["onSelectionChanged", "onActivated", "onChanged"]) await fire(name);
    stop();
    await fire("onCalculated");
    assert.deepEqual(heard, ["selection", "selection", "first", "second", "second"]);
  });
});
