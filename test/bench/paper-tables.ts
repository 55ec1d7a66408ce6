/** Prints the tables of docs/approximations.md: the papers' scenarios, recomputed by the built add-in. */
import { loadAddIn } from "../conformance/add-in";
import { printTable } from "./measure";

const call = loadAddIn();
const value = async (name, ...args) =>
  (await call(name, ...args.map((arg) => (Array.isArray(arg) ? [arg] : arg))))[0][0];
const bound = async (digits, ...args) => (await value(...args)).toExponential(digits - 1);

const GUMBEL = {
  I: [
    [2, 3],
    [5, 6],
    [1, 1],
  ],
  II: [
    [-4, -1, 2, 3],
    [0.1, 0.2, 0.3, 0.4],
    [1, 2, 3, 4],
  ],
  III: [
    [-10, 10, 20, 30, 40],
    [1, 2, 3, 4, 5],
    [0.5, 1, 0.75, 5, 1],
  ],
  "2 terms": [[2, 3], 0.01, 1],
  "4 terms": [[-4, -1, 2, 3], 5, 1],
  "5 terms": [[-10, 10, 20, 30, 40], 50, 1],
};
const LOGISTIC = {
  I: [
    [1, 2],
    [5, 6],
    [2, 3],
  ],
  II: [
    [-2, -1, 3],
    [1, 5, 3],
    [1, 2, 3],
  ],
  III: [
    [-10, -1, 1, 3],
    [1, 5, 3, 2],
    [10, 20, 30, 40],
  ],
};
const GENERALIZED = {
  IV: [
    [1, 2],
    [5, 6],
    [2, 3],
  ],
  V: [
    [1, 2, 3],
    [1, 5, 3],
    [4, 5, 6],
  ],
  VI: [
    [1, 1, 3, 10],
    [1, 5, 3, 2],
    [10, 20, 30, 40],
  ],
};
const PRODUCTS = {
  "example 1": [
    [1.2, 2.5, 3.8],
    [10 / 67, 5 / 28, 5 / 17],
    [0.2, 1, 3],
  ],
  "example 2": [[1.2, 0.3], [5 / 17, 5 / 28], -1],
};

/** `columns` maps each heading to what computes its cell in a row. */
async function table(title, corner, keys, columns) {
  const rows = keys.map((key) =>
    Promise.all([[key].flat().join(", "), ...Object.values(columns).map((cell) => cell(key))]),
  );
  printTable(title, [corner, ...Object.keys(columns)], await Promise.all(rows));
}

const columnsOf = (entries) => Object.fromEntries(entries);

function deltas(family, scenarios, methods) {
  return columnsOf(
    methods.flatMap((method) =>
      Object.entries(scenarios).map(([name, lists]) => [
        methods.length > 1 ? `${name}, ${method}` : name,
        (depth) => bound(2, `${family}.DELTA`, ...lists, method, depth),
      ]),
    ),
  );
}

async function main() {
  const both = ["mean-shift", "near-exact"];
  const deeper = [10, 16, 20, 30, 40, 50, 100, 500];
  await table("Gumbel", "depth", [4, 10, 15, 20, 50, 100, 500], deltas("GUMBELSUM", GUMBEL, ["near-exact"]));
  await table("Logistic", "depth", [4, ...deeper], deltas("LOGISTICSUM", LOGISTIC, both));
  await table("Generalized logistic", "depth", [6, ...deeper], deltas("GENLOGISTICSUM", GENERALIZED, both));

  const byDepth = (method, depths) => depths.map((depth) => [method, depth]);
  await table(
    "Products",
    "method, depth",
    [...byDepth("truncated", [5, 10, 20, 50, 100, 200]), ...byDepth("near-exact", [0, 1, 2, 5, 10, 20, 50])],
    columnsOf(
      Object.entries(PRODUCTS).flatMap(([name, lists]) =>
        ["DELTAPDF", "DELTA"].map((verb) => [
          `${name}, ${verb}`,
          (method) => bound(3, `GENGAMMAPROD.${verb}`, ...lists, ...method),
        ]),
      ),
    ),
  );

  await table(
    "Generalized variance",
    "method, depth",
    [["exact"], ...byDepth("near-exact", [0, 5, 10, 20]), ["saddlepoint"], ["normal"], ["hoel"]],
    columnsOf(
      [
        [5, 3],
        [50, 3],
        [7, 5],
        [52, 5],
        [12, 10],
        [57, 10],
      ].map(([n, p]) => [
        `n = ${n}, p = ${p}`,
        async (method) =>
          (await value("LOGGENVAR.QUANTILE", 0.05, n, p, p * Math.log(n - 1), ...method)).toFixed?.(7) ?? "none",
      ]),
    ),
  );

  await table(
    "Log-Lambert W",
    "probability",
    [0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 0.975, 0.99, 0.999, 0.9999],
    columnsOf(
      [1, 2, 3, 5, 10, 20, 30, 100].map((df) => [
        `df ${df}`,
        async (level) => (await value("LAMBERTSUM.QUANTILE", level, df)).toFixed(4),
      ]),
    ),
  );

  await table(
    "Correlated gammas",
    "n, shape, scale, rho",
    [
      [5, 1.92, 0.5, 0.2],
      [5, 1.94, 0.5, 0.3],
      [5, 2, 0.5, 0.5],
      [15, 0.151, 28.1, 0.332],
    ],
    columnsOf(
      [0.01, 0.05, 0.25, 0.75, 0.95, 0.99].map((level) => [
        `${100 * level}%`,
        async (days) => {
          const x = await value("CORRGAMMASUM.QUANTILE", level, ...days, "gamma");
          return (100 * (await value("CORRGAMMASUM.CDF", x, ...days))).toFixed(2);
        },
      ]),
    ),
  );
}

void main();
