import assert from "node:assert/strict";
import fc from "fast-check";
import { addressOf, columnName, parseAddress, quotedSheet } from "../../taskpane/workbook/address";

const area = (row, column, rows = 1, columns = 1, sheet = "Sheet1") => ({ sheet, row, column, rows, columns });

describe("A1 addresses", () => {
  it("names columns up to Excel's last", () => {
    assert.deepEqual([0, 25, 26, 701, 702, 16383].map(columnName), ["A", "Z", "AA", "ZZ", "AAA", "XFD"]);
  });

  it("quotes every sheet name that a formula would misread", () => {
    for (const name of ["Sheet1", "Rain_2024", "Cover"]) assert.equal(quotedSheet(name), name);
    for (const name of ["My data", "2024", "Q1", "xfd1", "R", "c", "RC", "R1C1", "R2D2", "a-b", "TRUE", "Année", "a!b"])
      assert.equal(quotedSheet(name), `'${name}'`);
    assert.equal(quotedSheet("Bob's"), "'Bob''s'");
  });

  it("writes cells, ranges, whole columns and whole rows", () => {
    assert.equal(addressOf(area(1, 1)), "Sheet1!B2");
    assert.equal(addressOf(area(1, 1, 8, 2), { from: "sheet1" }), "B2:C9");
    assert.equal(addressOf(area(1, 1, 8, 2, "My data"), { from: "Sheet1", absolute: true }), "'My data'!$B$2:$C$9");
    assert.equal(addressOf(area(2, 1), { from: "Sheet1", absolute: "rows" }), "B$3");
    assert.equal(addressOf(area(0, 0, 1048576, 1), { absolute: true }), "Sheet1!$A:$A");
    assert.equal(addressOf(area(2, 0, 3, 16384)), "Sheet1!3:5");
  });

  it("reads them, with $ signs, in either case and with corners in any order", () => {
    assert.deepEqual(parseAddress("$c$9:b2", "Sheet1"), area(1, 1, 8, 2));
    assert.deepEqual(parseAddress("'Bob''s ! data'!A1", "Sheet1"), area(0, 0, 1, 1, "Bob's ! data"));
    assert.deepEqual(parseAddress("Année!$B:$C", "Sheet1"), area(0, 1, 1048576, 2, "Année"));
    assert.deepEqual(parseAddress("$3:5", "Sheet1"), area(2, 0, 3, 16384));
  });

  it("takes nothing else for an address", () => {
    const others = ["", "A", "5", "mu", "A0", "XFE1", "A1048577", "A1#", "A1:B", "A:1", "A1:B2:C3", "A1,B2", "A1+1"];
    for (const text of [...others, "Rain[mm]", "[Book2]Sheet1!A1", "'[Book 2]Sheet1'!A1", "Jan:Dec!A1", "#REF!"])
      assert.equal(parseAddress(text, "Sheet1"), null, text);
  });

  it("reads back whatever it writes", () => {
    const sheets = fc.string({ minLength: 1, maxLength: 31 }).filter((name) => !/[[\]:]/.test(name));
    const sizes = fc.integer({ min: 1, max: 5000 });
    fc.assert(
      fc.property(fc.nat(1e6), fc.nat(1e4), sizes, sizes, sheets, fc.boolean(), (r, c, rs, cs, sheet, absolute) => {
        const original = area(r, c, rs, cs, sheet);
        assert.deepEqual(parseAddress(addressOf(original, { absolute }), "Other"), original);
      }),
      { seed: 1 },
    );
  });
});
