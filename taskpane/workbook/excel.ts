/** The pane's workbook, on Excel. It needs ExcelApi 1.9, and uses 1.12 (spills) and 1.13 (merged cells) where it finds them. */
import { addChart } from "./excel/chart";
import { eventSource } from "./excel/events";
import { formula, read, selection, usedPart } from "./excel/read";
import { resolve } from "./excel/resolve";
import { addSheet, write } from "./excel/write";
import type { Workbook } from "./workbook";

export function excelWorkbook(): Workbook {
  return {
    hasCharts: true,
    selection,
    usedPart,
    read,
    formula,
    resolve,
    write,
    addSheet,
    addChart,
    // Showing another sheet changes the selection without an event of that name.
    onSelectionChanged: eventSource((sheets) => [sheets.onSelectionChanged, sheets.onActivated]),
    onChanged: eventSource((sheets) => [sheets.onChanged, sheets.onCalculated]),
  };
}
