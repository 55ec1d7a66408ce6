import { createRoot } from "react-dom/client";
import type { Workbook } from "./workbook/workbook";

/** Fills `element` with the pane. */
export function mountPane(element: HTMLElement, _workbook: Workbook): void {
  createRoot(element).render(<h1>NEX</h1>);
}
