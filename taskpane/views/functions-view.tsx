/** The searchable list of the worksheet functions, with an example of each. */
import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Button,
  Link,
  makeStyles,
  SearchBox,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import { useCallback, useMemo, useState, type ReactElement } from "react";
import { NAMESPACE } from "../../functions/catalog";
import type { FunctionEntry } from "../../functions/catalog/types";
import type { ResultCell } from "../../functions/cells/types";
import { formulaText } from "../../functions/formula-text";
import { call } from "../compute";
import { counted, formatNumber } from "../format";
import { searchFunctions } from "../function-search";
import { exampleInsertion } from "../insert/function-example";
import type { Workbook } from "../workbook/workbook";
import { Hint, Page, useSharedStyles } from "./common/layout";
import { useComputed } from "./common/use-computed";
import { useInsert, type Inserter } from "./common/use-insert";

const useStyles = makeStyles({
  search: { maxWidth: "none" },
  list: { margin: "0 -12px" },
  group: { margin: 0 },
  functions: { margin: "0 0 8px" },
  entry: { margin: 0, "& button": { padding: "4px 12px 4px 38px" } },
  name: {
    ...typographyStyles.caption1Strong,
    display: "block",
    color: tokens.colorBrandForeground1,
    overflowWrap: "anywhere",
  },
  description: { ...typographyStyles.caption1, display: "block" },
  details: { margin: "4px 12px 12px 38px" },
});

/** With this few matches, their groups open by themselves. */
const FEW = 40;
const PREVIEW_ROWS = 6;

function cellText(cell: ResultCell): string {
  return typeof cell === "number" ? formatNumber(cell, 8) : typeof cell === "string" ? cell : cell.code;
}

function Details({ entry, inserter }: { entry: FunctionEntry; inserter: Inserter }): ReactElement {
  const shared = useSharedStyles();
  const result =
    useComputed(useCallback((signal: AbortSignal) => call(entry.name, entry.example, signal), [entry])).value ?? [];
  const rows = result.slice(0, PREVIEW_ROWS).map((row) => row.map(cellText).filter(Boolean).join(" · "));
  return (
    <div className={shared.stack} style={{ rowGap: 6 }}>
      <Hint>{entry.definition}</Hint>
      {entry.arguments.map(({ name, description, optional }) => (
        <Hint key={name}>
          <b>{optional ? `[${name}]` : name}</b>: {description}
        </Hint>
      ))}
      <div className={shared.code} style={{ whiteSpace: "pre-line" }}>
        <code style={{ fontFamily: "inherit" }}>{formulaText(entry.name, entry.example)}</code>
        {[...rows, ...(result.length > PREVIEW_ROWS ? ["…"] : [])].map((row) => `\n→ ${row}`)}
      </div>
      <div className={shared.row} style={{ justifyContent: "space-between" }}>
        <Button
          size="small"
          disabledFocusable={inserter.isBusy}
          onClick={() => inserter.insert(() => exampleInsertion(entry), "selection")}
        >
          Insert example
        </Button>
        <Link href={`reference.html#${entry.name}`} target="_blank" rel="noreferrer" style={{ fontSize: 12 }}>
          Reference
        </Link>
      </div>
    </div>
  );
}

export function FunctionsView({ workbook }: { workbook: Workbook }): ReactElement {
  const styles = useStyles();
  const inserter = useInsert(workbook);
  const [query, setQuery] = useState("");
  const groups = useMemo(() => searchFunctions(query), [query]);
  const count = [...groups.values()].flat().length;
  const names = [...groups.keys()];
  return (
    <Page footer={inserter.notice}>
      <SearchBox
        className={styles.search}
        aria-label="Search the functions"
        placeholder="Search: quantile, rainfall, test…"
        value={query}
        onChange={(_, { value }) => setQuery(value)}
      />
      <div role="status">
        <Hint>{count > 0 ? counted(count, "function") : "No function matches. Try fewer or other words."}</Hint>
      </div>
      <Accordion
        key={query}
        className={styles.list}
        multiple
        collapsible
        defaultOpenItems={count <= FEW ? names : names.slice(0, query.trim() ? 1 : 0)}
      >
        {[...groups].map(([group, entries]) => (
          <AccordionItem key={group} value={group}>
            <AccordionHeader as="h2" className={styles.group} size="medium">
              {group}
            </AccordionHeader>
            <AccordionPanel className={styles.functions}>
              <Accordion collapsible defaultOpenItems={count === 1 ? entries[0].name : []}>
                {entries.map((entry) => (
                  <AccordionItem key={entry.name} value={entry.name}>
                    <AccordionHeader as="h3" className={styles.entry} expandIconPosition="end">
                      <span>
                        <span className={styles.name}>
                          {NAMESPACE}.{entry.name}
                        </span>{" "}
                        <span className={styles.description}>{entry.description}</span>
                      </span>
                    </AccordionHeader>
                    <AccordionPanel className={styles.details}>
                      <Details entry={entry} inserter={inserter} />
                    </AccordionPanel>
                  </AccordionItem>
                ))}
              </Accordion>
            </AccordionPanel>
          </AccordionItem>
        ))}
      </Accordion>
    </Page>
  );
}
