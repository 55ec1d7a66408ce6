/** Every family and the near-exact methods, on parameters not seen before. */
import { column, figure, micros, numbers, printTable, spaced, unseen } from "./measure";

const byDepth = (family, parameters) =>
  [10, 500].map((depth) => [
    `${family}, near-exact, depth ${depth}`,
    family,
    (f) => [...parameters(f), "near-exact", depth],
  ]);

const MODELS = [
  ["GUMBELSUM, 2 terms", "GUMBELSUM", (f) => [[[2, 3]], [[5 * f, 6]]]],
  ["GENGUMBELSUM, 3 terms", "GENGUMBELSUM", (f) => [[[0.3, 2, 40]], [[0, 1, -2]], [[f, 2, 5]]]],
  ["LOGISTICSUM, 2 terms", "LOGISTICSUM", (f) => [[[1, 2]], [[5 * f, 6]], [[2, 3]]]],
  ["GENLOGISTICSUM, 2 terms", "GENLOGISTICSUM", (f) => [[[f, 2]], [[5, 6]], [[2, 3]]]],
  ["GENGAMMAPROD, 3 factors", "GENGAMMAPROD", (f) => [[[2 * f, 6, 1]], [[1, 0.5, 3]], [[1, -1, 2]]]],
  ["GENVAR, p = 3", "GENVAR", (f) => [20, 3, f]],
  ["LOGGENVAR, p = 200", "LOGGENVAR", (f) => [1000, 200, f]],
  ["DISCRIMINANT, n = 5", "DISCRIMINANT", (f) => [5, f]],
  ["CORRGAMMASUM, 365 days", "CORRGAMMASUM", (f) => [365, 0.2 * f, 14, 0.25]],
  ["RAINSUM, 31 days", "RAINSUM", (f) => [31, 0.15 * f, 0.4, 0.6, 5]],
  ["RAINSUM, 365 days", "RAINSUM", (f) => [365, 0.15 * f, 0.4, 0.6, 5]],
  ["GAMMASUM, 3 terms", "GAMMASUM", (f) => [[[0.5, 1.5, 2]], [[f, 3, 10]]]],
  ["LAMBERTSUM, 2 terms", "LAMBERTSUM", (f) => [[[f, 100]]]],
  ["LAMBERT, gamma", "LAMBERT", (f) => ["gamma", 2.5 * f, 3, 1, 2, 0.5]],
  [
    "SUM, 3 rows",
    "SUM",
    (f) => [
      [
        ["gumbel", 1, 40, 12 * f],
        ["gamma", 2, 1.5, 4],
        ["normal", -1, 10, 3],
      ],
    ],
  ],
  [
    "PRODUCT, 3 rows",
    "PRODUCT",
    (f) => [
      [
        ["weibull", 2, 1.5 * f, 3],
        ["lognormal", 1, 0.3, 0.4],
        ["f", 1, 5, 20],
      ],
    ],
  ],
  ...byDepth("GUMBELSUM", (f) => [[[2, 3]], [[5 * f, 6]], null]),
  ...byDepth("LOGISTICSUM", (f) => [[[1, 2]], [[5 * f, 6]], [[2, 3]]]),
];

export async function families(call) {
  const levels = spaced(1000, 0.01, 0.9995);
  const time = (name, first, parameters) =>
    micros(async () => numbers(await call(name, first, ...parameters(unseen()))), 200);
  const rows = [];
  for (const [label, family, parameters] of MODELS) {
    const points = numbers(await call(`${family}.QUANTILE`, levels, ...parameters(1)));
    rows.push([
      label,
      figure(await time(`${family}.CDF`, points[900][0], parameters)),
      figure(await time(`${family}.QUANTILE`, 0.99, parameters)),
      figure((await time(`${family}.CDF`, points, parameters)) / 1000),
      figure((await time(`${family}.QUANTILE`, levels, parameters)) / 1000),
    ]);
  }
  printTable("Families, in µs a value", ["Model", "One CDF", "One quantile", "1,000 CDFs", "1,000 quantiles"], rows);

  const days = [column(100, (i) => 10 + 3 * i).flat()];
  const amounts = spaced(100, 20, 2000);
  const table = await micros(async () =>
    numbers(await call("CORRGAMMASUM.SF", amounts, days, 0.151 * unseen(), 28.1, 0.332)),
  );
  console.log(`\nA 100×100 what-if table of CORRGAMMASUM.SF, amounts against days: ${figure(table / 1e3)} ms.`);
}
