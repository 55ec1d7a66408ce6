import { coveredArea, LOOKS, numberFormatOf, refusals, type Look } from "../blocks";
import { freeSheetName } from "../sheet-name";
import type { Area, Block, CellInput } from "../workbook";
import { isOccupied } from "./occupancy";
import { bandsOf, rangeOf, run, runOn } from "./session";

/** Fewer than for reading: a cell may bring a long formula and a style. */
const CELLS_AT_ONCE = 5_000;

/** What Excel is to take as typed. It drops one leading apostrophe and keeps the rest as text; null leaves a cell alone. */
function entryOf(input: CellInput): string | number | null {
  if (!input) return null;
  if ("formula" in input) return input.formula;
  if ("number" in input) return input.number;
  return input.text === "" ? null : `'${input.text}`;
}

function applyLook({ format }: Excel.Range, { bold, italic, size, color, fill, isRightAligned }: Look): void {
  if (bold) format.font.bold = true;
  if (italic) format.font.italic = true;
  if (size) format.font.size = size;
  if (color) format.font.color = color;
  if (fill) format.fill.color = fill;
  if (isRightAligned) format.horizontalAlignment = "Right";
}

/** Styles each run of neighbours that share a style as one range. */
function styleRow(sheet: Excel.Worksheet, row: number, left: number, inputs: readonly CellInput[]): void {
  let start = 0;
  inputs.forEach((input, index) => {
    if (inputs[index + 1]?.style === input?.style) return;
    if (input?.style) applyLook(sheet.getRangeByIndexes(row, left + start, 1, index + 1 - start), LOOKS[input.style]);
    start = index + 1;
  });
}

async function writeBand(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  band: Area,
  { cells }: Block,
): Promise<void> {
  const range = rangeOf(sheet, band);
  const rows = cells.map((inputs) => Array.from({ length: band.columns }, (_, column) => inputs[column] ?? null));
  range.numberFormat = rows.map((inputs) => inputs.map((input) => input && numberFormatOf(input)));
  // Unlike VBA's Range.Formula, this adds no @: a formula set here spills.
  range.formulas = rows.map((inputs) => inputs.map(entryOf));
  rows.forEach((inputs, row) => styleRow(sheet, band.row + row, band.column, inputs));
  await context.sync();
}

/** A character of the default font is 7 pixels wide, a cell adds 5, and a pixel is 0.75 points. */
function widthInPoints(characters: number): number {
  return (characters * 7 + 5) * 0.75;
}

export function write(at: Area, block: Block): Promise<void> {
  return runOn(at.sheet, async (context, sheet) => {
    const area = coveredArea(at, block);
    const { protection } = sheet;
    const used = sheet.getUsedRangeOrNullObject(true);
    protection.load("protected");
    await context.sync();
    if (protection.protected) throw refusals.protected("sheet");
    if (await isOccupied(context, sheet, area)) throw refusals.occupied(area);

    if (used.isNullObject)
      block.columnWidths?.forEach((width, index) => {
        sheet.getRangeByIndexes(0, area.column + index, 1, 1).format.columnWidth = widthInPoints(width);
      });
    for (const band of bandsOf(area, CELLS_AT_ONCE)) {
      const top = band.row - area.row;
      await writeBand(context, sheet, band, { cells: block.cells.slice(top, top + band.rows) });
    }
  });
}

export function addSheet(wanted: string): Promise<string> {
  return run(async (context) => {
    const { worksheets, protection } = context.workbook;
    worksheets.load("items/name");
    protection.load("protected");
    await context.sync();
    if (protection.protected) throw refusals.protected("workbook");

    const taken = worksheets.items.map((sheet) => sheet.name);
    const name = freeSheetName(wanted, taken);
    worksheets.add(name).activate();
    await context.sync();
    return name;
  });
}
