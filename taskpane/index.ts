/** The add-in's page. The pane is a chunk of its own, so that the functions never wait for it. */
import { isDarkColour } from "./colour";
import { excelWorkbook } from "./workbook/excel";

const element = document.getElementById("pane")!;

async function start(): Promise<void> {
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel) {
    element.textContent = "This page is the task pane of NEX. Open it in Excel, with the NEX button on the ribbon.";
    return;
  }
  const { mountPane } = await import("./mount");
  mountPane(element, excelWorkbook(), { isDark: isDarkColour(Office.context.officeTheme?.bodyBackgroundColor) });
}

start().catch(() => {
  element.textContent = "The pane could not load. Check your connection, then reload the add-in.";
});
