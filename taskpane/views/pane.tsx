/** The pane's four views, and the tabs between them. */
import { makeStyles, tokens, useId } from "@fluentui/react-components";
import { useCallback, useState, type ReactElement } from "react";
import type { Workbook } from "../workbook/workbook";
import { Tabs } from "./common/tabs";
import { ExamplesView } from "./examples-view";
import { FitView } from "./fit/fit-view";
import { FunctionsView } from "./functions-view";
import { ModelView } from "./model/model-view";

const TABS = ["Model", "Fit", "Examples", "Functions"] as const;

type TabName = (typeof TABS)[number];

const useStyles = makeStyles({
  pane: { display: "flex", flexDirection: "column", height: "100%" },
  tabs: { flexShrink: 0, borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  panel: { flexGrow: 1, minHeight: 0 },
});

export function Pane({ workbook }: { workbook: Workbook }): ReactElement {
  const styles = useStyles();
  const id = useId("nex-");
  const [tab, setTab] = useState<TabName>("Model");
  // A view is made when it is first shown and then kept, so that what the user did in it stays.
  const [opened, setOpened] = useState<readonly TabName[]>(["Model"]);
  // Someone who is choosing data to fit is left to it, even if that data comes from NEX formulas.
  const showModel = useCallback(() => setTab((shown) => (shown === "Fit" ? shown : "Model")), []);

  function open(name: TabName): void {
    setTab(name);
    setOpened([...new Set([...opened, name])]);
  }

  const views: Record<TabName, ReactElement> = {
    Model: <ModelView workbook={workbook} onFormulaSelected={showModel} />,
    Fit: <FitView workbook={workbook} />,
    Examples: <ExamplesView workbook={workbook} />,
    Functions: <FunctionsView workbook={workbook} />,
  };
  return (
    <div className={styles.pane}>
      <Tabs
        id={id}
        className={styles.tabs}
        aria-label="Views"
        value={tab}
        options={TABS.map((name) => [name, name])}
        onChoose={open}
      />
      {opened.map((name) => (
        <div key={name} className={styles.panel} role="tabpanel" aria-labelledby={id + name} hidden={name !== tab}>
          {views[name]}
        </div>
      ))}
    </div>
  );
}
