/** What each verb does with a distribution. */
import { whole } from "../../src/checks";
import type { Approximation, Statistic, SumDistribution } from "../../src/distribution";
import { inSteps, type Steps } from "../../src/fitting/steps";
import { LIMITS } from "../../src/limits";
import type { VerbName } from "../catalog/verbs";
import { toCellError } from "../cells/errors";
import type { Result, ResultCell } from "../cells/types";
import { Pace } from "../scheduler";
import { complexText, fading, figure } from "./results";

/** Every verb's method. A family lists only the verbs that its distributions have. */
export type Law = SumDistribution & Approximation;

export type Action =
  | { readonly at: (law: Law, point: number) => ResultCell }
  | { readonly spill: (law: Law, own: readonly number[]) => Steps<Result> };

const STATISTICS: readonly (readonly [label: string, name: Statistic])[] = [
  ["mean", "mean"],
  ["variance", "variance"],
  ["standard deviation", "standardDeviation"],
  ["skewness", "skewness"],
  ["excess kurtosis", "excessKurtosis"],
];

const checkCount = whole(1, LIMITS.resultCells);

function* draws(law: Law, [count, seed]: readonly number[]): Steps<Result> {
  const result: Result = new Array(checkCount("count", count));
  const draw = yield* inSteps(() => law.sampler(seed));
  const pace = new Pace();
  for (let i = 0; i < count; i++) {
    if (i > 0 && pace.isDue()) yield;
    try {
      result[i] = [fading(draw())];
    } catch (error) {
      result[i] = [toCellError(error)];
    }
  }
  return result;
}

function* statistics(law: Law): Steps<Result> {
  const result: Result = [];
  for (const [label, name] of STATISTICS) {
    yield;
    try {
      result.push([label, figure(yield* inSteps(() => law.statistic(name)))]);
    } catch (error) {
      const cell = toCellError(error);
      if (cell.code === "#VALUE!") throw cell;
      result.push([label, cell]);
    }
  }
  return result;
}

function* termTable(law: Law): Steps<Result> {
  const terms = yield* inSteps(() => law.terms());
  const width = terms.reduce((most, { parameters }) => Math.max(most, parameters.length), 0);
  return terms.map(({ name, weight, parameters }) => [
    name,
    figure(weight),
    ...Array.from({ length: width }, (_, j) => (j < parameters.length ? figure(parameters[j]) : "")),
  ]);
}

export const ACTIONS: Readonly<Record<VerbName, Action>> = {
  PDF: { at: (law, x) => fading(law.pdf(x)) },
  CDF: { at: (law, x) => fading(law.cdf(x)) },
  SF: { at: (law, x) => fading(law.sf(x)) },
  QUANTILE: { at: (law, probability) => figure(law.quantile(probability)) },
  ISF: { at: (law, probability) => figure(law.isf(probability)) },
  RANDOM: { spill: draws },
  STOPLOSS: { at: (law, x) => fading(law.stopLoss(x)) },
  DEFICIT: { at: (law, x) => fading(law.deficit(x)) },
  TVAR: { at: (law, probability) => figure(law.tvar(probability)) },
  STATS: { spill: statistics },
  CUMULANT: { at: (law, order) => figure(law.cumulant(order)) },
  CF: {
    at: (law, t) => {
      const { re, im } = law.cf(t);
      return complexText(re, im);
    },
  },
  DELTA: { at: (law) => fading(law.delta()) },
  DELTAPDF: { at: (law) => fading(law.deltaPdf()) },
  TERMS: { spill: termTable },
};
