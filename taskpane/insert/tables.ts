/** The tables of live formulas for one distribution. */
import type { FamilyEntry } from "../../functions/catalog/types";
import type { PlotKind } from "../plot/curves";
import type { Area, CellInput, ChartRequest } from "../workbook/workbook";
import { cellAt, columnAt, formula, headings, input, nexCall, note, numberHeadings, type Layout } from "./layout";

/** A distribution as the formulas of one block write it. */
export interface Source {
  readonly family: FamilyEntry;
  readonly args: readonly string[];
}

export function verbCall({ family, args }: Source, verb: string, ...own: (string | number)[]): string {
  return nexCall(`${family.name}.${verb}`, ...own, ...args);
}

export function verbCell(source: Source, verb: string, ...own: (string | number)[]): CellInput {
  return formula(verbCall(source, verb, ...own));
}

/** Returns the cell of the first formula. */
export function drawKeyFigures(
  layout: Layout,
  source: Source,
  { x, level, hasMoments }: { x: number; level: number; hasMoments: boolean },
): Area {
  layout.gap();
  layout.add(headings("Key figures", "Value"));
  const amount = layout.addInput("Amount x", x);
  const chances = layout.add(
    ["P(W ≤ x)", verbCell(source, "CDF", amount)],
    ["P(W > x)", verbCell(source, "SF", amount)],
  );
  const probability = layout.addInput("Level", level);
  layout.add(["Quantile", verbCell(source, "QUANTILE", probability)]);
  if (hasMoments) {
    layout.add(["TVAR", verbCell(source, "TVAR", probability)]);
    layout.put(layout.reserve(5, 2), [[verbCell(source, "STATS")]]);
  }
  return cellAt(chances, 0, 1);
}

const LEVELS = [0.001, 0.01, 0.05, 0.1, 0.25, 0.5, 0.8, 0.9, 0.95, 0.98, 0.99, 0.995, 0.998, 0.999];

/** A column of probabilities and one of their return periods, with room for that many columns of results. */
export function periodRows(layout: Layout, levels: readonly number[], results: number): Area {
  const area = layout.reserve(levels.length, 2 + results);
  const period = (row: number): CellInput => formula(`1/(1-${layout.ref(cellAt(area, row, 0), false)})`, "#,##0.0");
  layout.put(
    area,
    levels.map((level, row) => [input(level), period(row)]),
  );
  return area;
}

export function drawQuantiles(layout: Layout, source: Source, hasMoments: boolean): void {
  const verbs = hasMoments ? ["QUANTILE", "TVAR"] : ["QUANTILE"];
  layout.gap();
  layout.add(numberHeadings("Probability", "Return period", "Quantile", ...verbs.slice(1)));
  const area = periodRows(layout, LEVELS, verbs.length);
  layout.put(cellAt(area, 0, 2), [verbs.map((verb) => verbCell(source, verb, layout.ref(columnAt(area, 0))))]);
}

const CURVE_POINTS = 100;

const CURVES: Readonly<Record<PlotKind, readonly [heading: string, verb: string]>> = {
  density: ["Density", "PDF"],
  cdf: ["P(W ≤ x)", "CDF"],
  exceedance: ["P(W > x)", "SF"],
};

/** In cells. */
const CHART = { rows: 18, columns: 6 };

export interface CurveOptions {
  readonly kind: PlotKind;
  readonly isLog: boolean;
  /** The probabilities left out below and above. */
  readonly tails: readonly [number, number];
  /** The chart's title, or null where the workbook has no charts. */
  readonly chartTitle: string | null;
}

/** The x values run between two live quantiles, so the curve keeps the distribution in sight when a parameter changes. */
export function drawCurve(
  layout: Layout,
  source: Source,
  { kind, isLog, tails, chartTitle }: CurveOptions,
): ChartRequest | undefined {
  layout.gap();
  const ends = layout.add(
    ["Curve from", verbCell(source, "QUANTILE", tails[0])],
    ["Curve to", verbCell(source, "ISF", tails[1])],
  );
  if (chartTitle === null)
    layout.add([note("The playground has no native charts. In Excel, a chart stands beside this table.")]);
  const curves = [CURVES[kind], ...Object.values(CURVES).filter((curve) => curve !== CURVES[kind])];
  const head = layout.add(numberHeadings("x", ...curves.map(([heading]) => heading)));
  const area = layout.reserve(CURVE_POINTS, head.columns);

  const [from, to] = [0, 1].map((row) => layout.ref(cellAt(ends, row, 1)));
  // Midpoints, since the density may be infinite at the very start.
  const share = `(SEQUENCE(${CURVE_POINTS})-0.5)/${CURVE_POINTS}`;
  const x = isLog ? `EXP(LN(${from})+(LN(${to})-LN(${from}))*${share})` : `${from}+(${to}-${from})*${share}`;
  layout.put(area, [[formula(x), ...curves.map(([, verb]) => verbCell(source, verb, layout.ref(columnAt(area, 0))))]]);
  if (chartTitle === null) return undefined;

  const place = { ...cellAt(head, 0, head.columns + 1), ...CHART };
  // The block claims the chart's cells too, so that the chart hides nothing of the user's.
  layout.put(cellAt(place, CHART.rows - 1, CHART.columns - 1), [[null]]);
  return {
    data: { ...head, rows: CURVE_POINTS + 1, columns: 2 },
    title: chartTitle,
    logX: isLog,
    logY: kind === "exceedance",
    place,
  };
}
