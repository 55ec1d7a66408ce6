/** The add-in's page. The pane loads apart from it, so that the functions never wait for the pane. */
import { excelWorkbook } from "./workbook/excel";

void Office.onReady(async () => {
  const { mountPane } = await import("./mount");
  mountPane(document.getElementById("pane")!, excelWorkbook());
});
