/** The families of distributions. An entry's argument names are the keys that its maker in src/ takes. */
import * as nex from "../../src";
import { list, number, optional, row, table, word } from "./arguments";
import type { ArgumentEntry, FamilyEntry, Signature, TableRow } from "./types";
import { BASIC_VERBS, METHOD_VERBS, RISK_VERBS, SUM_VERBS, type VerbName } from "./verbs";

export interface Family extends FamilyEntry, Signature {
  /** The variable, as it reads within a sentence. */
  readonly variable: string;
  /** A typical value of the variable when the arguments are their examples. */
  readonly point: number;
  readonly verbs: readonly VerbName[];
  /** Takes the arguments by name. */
  readonly make: (parameters: never) => nex.Distribution;
}

interface Tabled {
  readonly table: readonly TableRow[];
}

const weights = optional(
  list("weights", "Multiplier of each term, of either sign; 0 drops the term. 1 if omitted.", row(1, 1)),
);

function method(words: readonly string[]): ArgumentEntry {
  const approximations = words.slice(1).map((name) => `"${name}"`);
  return optional(word("method", `"exact" if omitted, or an approximation: ${approximations.join(", ")}.`, words));
}

function depth(least: number): ArgumentEntry {
  const description = `Depth of a near-exact, mean-shift or truncated method, from ${least} to 1,000: deeper is closer. 10 if omitted.`;
  return optional(number("depth", description, 10));
}

const sampleSize = number("n", "Number of observations in the sample: a whole number above p.", 20);
const variables = number("p", "Number of variables measured in each observation, from 1 to 2,000.", 3);

export const FAMILIES: readonly Family[] = [
  {
    name: "GUMBELSUM",
    title: "Sum of Gumbel variables",
    variable: "a weighted sum of Gumbel variables",
    description: "Totals and differences of independent maxima, such as the yearly flood peaks of several rivers.",
    formula: "W = Σ weight·X, with P(X ≤ x) = exp(−exp(−(x − mu)/sigma))",
    isProduct: false,
    point: 10,
    arguments: [
      list("mu", "Location (the mode, not the mean) of each Gumbel term: a row or a column.", row(2, 3)),
      list("sigma", "Scale of each term, above 0. Its standard deviation is 1.28 times this.", row(5, 6)),
      weights,
      method(nex.DEPTH_METHODS),
      depth(2),
    ],
    verbs: [...SUM_VERBS, ...METHOD_VERBS],
    make: nex.gumbelSum,
  },
  {
    name: "GENGUMBELSUM",
    title: "Sum of generalized Gumbel variables",
    variable: "a sum of generalized Gumbel variables",
    description:
      "Totals of independent extremes that need not be the largest, such as each year's second-highest peak.",
    formula: "W = Σ weight·(mu − sigma·ln G), with G gamma of that shape and scale 1",
    isProduct: false,
    point: 10,
    arguments: [
      list("shape", "Shape of each term, above 0: 1 is the Gumbel, and k describes the k-th largest value.", row(1, 2)),
      list("mu", "Location of each term: a row or a column.", row(2, 3)),
      list("sigma", "Scale of each term, above 0.", row(5, 6)),
      weights,
      method(nex.DEPTH_METHODS),
      depth(0),
    ],
    verbs: [...SUM_VERBS, ...METHOD_VERBS],
    make: nex.genGumbelSum,
  },
  {
    name: "LOGISTICSUM",
    title: "Sum of logistic variables",
    variable: "a weighted sum of logistic variables",
    description: "Totals of independent symmetric quantities whose tails are heavier than the normal's.",
    formula: "W = Σ weight·X, with P(X ≤ x) = 1/(1 + exp(−(x − mu)/sigma))",
    isProduct: false,
    point: 10,
    arguments: [
      list("mu", "Location (the mean) of each logistic term: a row or a column.", row(1, 2)),
      list("sigma", "Scale of each term, above 0. Its standard deviation is 1.81 times this.", row(5, 6)),
      weights,
      method(nex.DEPTH_METHODS),
      depth(2),
    ],
    verbs: [...SUM_VERBS, ...METHOD_VERBS],
    make: nex.logisticSum,
  },
  {
    name: "GENLOGISTICSUM",
    title: "Sum of generalized logistic variables",
    variable: "a sum of generalized logistic variables",
    description: "Sums and differences of the log-odds of independent beta proportions, such as a log odds ratio.",
    formula: "W = Σ weight·ln(B/(1 − B)), with B ~ Beta(p, q)",
    isProduct: false,
    point: -2,
    arguments: [
      list("p", "First shape of each term's beta variable, above 0. A larger p moves the term up.", row(1, 2)),
      list("q", "Second shape of each term's beta variable, above 0. A larger q moves the term down.", row(5, 6)),
      weights,
      method(nex.DEPTH_METHODS),
      depth(1),
    ],
    verbs: [...SUM_VERBS, ...METHOD_VERBS],
    make: nex.genLogisticSum,
  },
  {
    name: "GENGAMMAPROD",
    title: "Product of generalized gamma variables",
    variable: "a product of generalized gamma variables",
    description: "Products and ratios of independent positive quantities: gamma, Weibull, Rayleigh and their kin.",
    formula: "W = Π (G/rate)^(1/power), with G gamma of that shape and scale 1",
    isProduct: true,
    point: 5,
    arguments: [
      list("shape", "Shape of each factor's gamma variable, above 0: a row or a column.", row(2, 3)),
      list("rate", "Rate (1 / scale) of each factor's gamma variable, above 0.", row(0.5, 2)),
      optional(
        list(
          "power",
          "Each factor is its gamma variable raised to 1 / power; below 0 it divides. 1 if omitted.",
          row(1, 1),
        ),
      ),
      method(nex.DEPTH_METHODS),
      depth(0),
    ],
    verbs: [...RISK_VERBS, ...METHOD_VERBS],
    make: nex.genGammaProd,
  },
  {
    name: "GENVAR",
    title: "Generalized variance",
    variable: "a sample's generalized variance",
    description:
      "The determinant of a normal sample's covariance matrix, for control limits on several variables' spread.",
    formula: "W = det S, with S the covariance matrix (divisor n − 1) of n normal vectors of p variables",
    isProduct: true,
    point: 1,
    arguments: [
      sampleSize,
      variables,
      optional(number("detSigma", "Determinant of the population's covariance matrix, above 0. 1 if omitted.", 1)),
      method(nex.GENVAR_METHODS),
      depth(0),
    ],
    verbs: [...RISK_VERBS, ...METHOD_VERBS],
    make: nex.genVar,
  },
  {
    name: "LOGGENVAR",
    title: "Logarithm of the generalized variance",
    variable: "a sample's log generalized variance",
    description:
      "The generalized variance in logarithms, for many variables, where the determinant does not fit a cell.",
    formula: "W = ln det S, with S the covariance matrix (divisor n − 1) of n normal vectors of p variables",
    isProduct: false,
    point: 0,
    arguments: [
      sampleSize,
      variables,
      optional(
        number(
          "logDetSigma",
          "Natural logarithm of the determinant of the population's covariance matrix. 0 if omitted.",
          0,
        ),
      ),
      method(nex.GENVAR_METHODS),
      depth(0),
    ],
    verbs: [...SUM_VERBS, ...METHOD_VERBS],
    make: nex.logGenVar,
  },
  {
    name: "DISCRIMINANT",
    title: "Discriminant of a sample",
    variable: "the discriminant of a sample",
    description: "The product of all squared differences within a normal or gamma sample: a measure of its spread.",
    formula: "W = Π over i < j of (Xᵢ − Xⱼ)², for n independent normal or gamma values",
    isProduct: true,
    point: 2,
    arguments: [
      number("n", "Number of values in the sample, from 2 to 100.", 3),
      optional(
        number("scale", "Standard deviation of normal values, or scale (not rate) of gamma values. 1 if omitted.", 1),
      ),
      optional(number("shape", "Shape of gamma values, above 0. If it is omitted, the values are normal.", null)),
    ],
    verbs: RISK_VERBS,
    make: nex.discriminant,
  },
  {
    name: "CORRGAMMASUM",
    title: "Total of correlated gamma variables",
    variable: "a total of correlated gamma variables",
    description:
      "The total over n days of an amount, such as precipitation, that is correlated from one day to the next.",
    formula: "W = X₁ + … + Xₙ, each gamma(shape, scale), with corr(Xᵢ, Xⱼ) = rho^|i − j|",
    isProduct: false,
    point: 100,
    arguments: [
      number("n", "Number of days, or other periods, in the total: from 1 to 40,000.", 15),
      number("shape", "Gamma shape of one day's amount, above 0: mean² / variance.", 0.151),
      number("scale", "Gamma scale (not rate) of one day's amount, above 0: variance / mean.", 28.1),
      number(
        "rho",
        "Correlation of consecutive days, from 0 to 1; or the n×n correlation matrix of all the days.",
        0.332,
      ),
      method(nex.CORR_GAMMA_METHODS),
    ],
    verbs: [...SUM_VERBS, ...METHOD_VERBS],
    make: nex.corrGammaSum,
    correlation: { matrix: "rho", size: "n" },
  },
  {
    name: "RAINSUM",
    title: "Rainfall total with wet and dry days",
    variable: "a rainfall total over wet and dry days",
    description:
      "The rain of n days that come in wet and dry spells, with the chance of none at all: use it for drought.",
    formula: "W = the sum of a gamma(shape, scale) amount for each wet day of n; wet days follow a Markov chain",
    isProduct: false,
    point: 20,
    arguments: [
      number("n", "Number of days in the total, from 1 to 3,660.", 31),
      number("pWetAfterDry", "Probability that a dry day is followed by a wet one, from 0 to 1.", 0.15),
      number("pWetAfterWet", "Probability that a wet day is followed by another, from 0 to 1.", 0.4),
      number("shape", "Gamma shape of a wet day's amount, above 0: mean² / variance.", 0.6),
      number("scale", "Gamma scale (not rate) of a wet day's amount, above 0: variance / mean.", 5),
    ],
    verbs: RISK_VERBS,
    make: nex.rainSum,
  },
  {
    name: "GAMMASUM",
    title: "Sum of gamma variables",
    variable: "a weighted sum of gamma variables",
    description:
      "Totals and differences of independent gamma, exponential or chi-squared amounts, such as losses or waits.",
    formula: "W = shift + Σ weight·scale·G, with G gamma of that shape and scale 1",
    isProduct: false,
    point: 25,
    arguments: [
      list("shape", "Shape of each gamma term, above 0: 1 for an exponential, df / 2 for a chi-squared.", row(1.5, 2)),
      list("scale", "Scale (1 / rate) of each term, above 0. A term's mean is shape × scale.", row(3, 10)),
      weights,
      optional(number("shift", "A constant added to the sum. 0 if omitted.", 0)),
    ],
    verbs: SUM_VERBS,
    make: nex.gammaSum,
  },
  {
    name: "LAMBERTSUM",
    title: "Sum of log-Lambert W chi-squared variables",
    variable: "a sum of log-Lambert W chi-squared variables",
    description: "The exact distribution of likelihood-ratio statistics for the variances of normal data.",
    formula: "W = Σ weight·(theta1 − theta2·ln Q + theta3·Q), with Q ~ χ²(df)",
    isProduct: false,
    point: 6,
    arguments: [
      list("df", "Degrees of freedom of each term's chi-squared variable Q, above 0: a row or a column.", row(4, 10)),
      optional(
        list("theta1", "Constant of each term. Omit all three thetas for the standard variable: df·(ln df − 1).", null),
      ),
      optional(list("theta2", "Multiplier of −ln Q in each term, above 0. It is df in the standard variable.", null)),
      optional(list("theta3", "Multiplier of Q in each term, above 0. It is 1 in the standard variable.", null)),
      weights,
    ],
    verbs: SUM_VERBS,
    make: nex.lambertSum,
  },
  {
    name: "LAMBERT",
    title: "Log-Lambert W variable",
    variable: "a log-Lambert W variable",
    description: "One likelihood-ratio statistic that is built on a gamma, inverse gamma or F variable.",
    formula: "W = theta1 − theta2·ln X + theta3·X, with X gamma, inverse gamma or F",
    isProduct: false,
    point: 2,
    arguments: [
      word("base", 'The distribution of X: "gamma", "invgamma" (inverse gamma) or "f".', nex.LAMBERT_BASES),
      number("a", "Shape of a gamma or inverse gamma X, or the numerator degrees of freedom of an F. Above 0.", 2.5),
      number(
        "b",
        "Scale (not rate) of a gamma or inverse gamma X, or the denominator degrees of freedom of an F. Above 0.",
        3,
      ),
      number("theta1", "The constant added.", 1),
      number("theta2", "Multiplier of −ln X, above 0.", 2),
      number("theta3", "Multiplier of X, above 0.", 0.5),
    ],
    verbs: BASIC_VERBS,
    make: nex.lambert,
  },
  {
    name: "SUM",
    title: "Sum of mixed variables",
    variable: "a weighted sum of the variables in a table",
    description:
      "A total of independent terms of different kinds: Gumbel, gamma, normal, logistic, chi-squared and more.",
    formula: "W = Σ weight·X, with a table row for each X: name, weight, parameters",
    isProduct: false,
    point: 70,
    arguments: [
      table(
        "table",
        "A row per term: name, weight, parameters. For example gumbel, 1, mu, sigma or gamma, 1, shape, scale.",
        [
          ["gumbel", 1, 40, 12],
          ["gamma", 2, 1.5, 4],
          ["normal", -1, 10, 3],
        ],
      ),
    ],
    verbs: SUM_VERBS,
    make: ({ table }: Tabled) => nex.sum(table.map(([name, weight, parameters]) => ({ name, weight, parameters }))),
    table: { multiplier: "weight", kinds: nex.SUMMANDS },
  },
  {
    name: "PRODUCT",
    title: "Product of mixed variables",
    variable: "a product of the variables in a table",
    description: "A product or ratio of independent positive factors: gamma, Weibull, lognormal, Rayleigh, F and more.",
    formula: "W = Π X^exponent, with a table row for each X: name, exponent, parameters",
    isProduct: true,
    point: 10,
    arguments: [
      table(
        "table",
        "A row per factor: name, exponent (−1 divides), parameters. For example weibull, 1, shape, scale.",
        [
          ["weibull", 1, 2, 3],
          ["lognormal", 1, 0, 0.25],
          ["gamma", 1, 4, 0.5],
        ],
      ),
    ],
    verbs: RISK_VERBS,
    make: ({ table }: Tabled) =>
      nex.product(table.map(([name, exponent, parameters]) => ({ name, exponent, parameters }))),
    table: { multiplier: "exponent", kinds: nex.FACTORS },
  },
];
