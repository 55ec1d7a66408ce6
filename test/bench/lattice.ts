/** Totals with point masses, layers or a correlation, beside a simulation and beside the tilted FFT in R. */
import { spawnSync } from "node:child_process";
import {
  againstFirst,
  figure,
  longestTurn,
  median,
  micros,
  MOST_HELD_MILLIS,
  numbers,
  printTable,
  relativeError,
  spaced,
  unseen,
} from "./measure";
import { riskRegister } from "./totals";

const rows = (n, row) => Array.from({ length: n }, (_, i) => row(i));
const estimate = (size) => ["pert", 0.9 * size, size, 1.4 * size];
const items = (n, k) => rows(n, (i) => ["fixed", 1, 0, ...estimate(k * 1000 * 1.13 ** (i % 30))]);
const falling = (n) => rows(n, (i) => rows(n, (j) => 0.6 ** Math.abs(i - j)));
const claims = (k) => [[["poisson", 100, 0, "lognormal", 8, 1.5]], null, [[0, 50000 * k]]];

/** The most time that each P80 may take, as a multiple of the simulation's, and its arguments for a scale k. */
const MODELS: Record<string, [number, (k: number) => unknown[]]> = {
  "40 unlikely risks": [
    3,
    (k) => [rows(40, (i) => ["event", 0.1, 0, "triangular", ...[10, 15, 30].map((v) => k * v * 1.25 ** i)])],
  ],
  "A base cost and 60 small risks": [
    3,
    (k) => [
      [
        ["fixed", 1, 0, "triangular", 14e6, 18e6, 38e6],
        ...rows(60, (i) => ["event", 0.05, 0, ...estimate(k * 500 * 1000 ** (i / 60))]),
      ],
    ],
  ],
  "20 nearly fixed impacts": [
    5,
    (k) => [rows(20, (i) => ["event", 0.2, 0, "uniform", ...[-1, 1].map((v) => v + k * (110000 + 11573 * i))])],
  ],
  "200 fixed impacts": [
    3,
    (k) => [rows(200, (i) => ["event", 0.02 + (i % 9) * 0.03, 0, "constant", k * 5000 * (1 + ((i * i) % 37))])],
  ],
  "30 estimates at 0.3": [3, (k) => [items(30, k), 0.3]],
  "300 estimates at 0.3": [3, (k) => [items(300, k), 0.3]],
  "40 estimates in four groups": [
    5,
    (k) => [items(40, k), rows(40, (i) => rows(40, (j) => (i === j ? 1 : i % 4 === j % 4 ? 0.6 : 0.2)))],
  ],
  "20 estimates, any matrix": [10, (k) => [items(20, k), falling(20)]],
  "100 claims under a limit": [1, claims],
};

const unround = (n, k) => rows(n, (i) => ["event", 0.1 + (i % 5) * 0.05, 0, "constant", k * Math.sqrt(2 + 1.37 * i)]);

/** Each has the longest steps of one of the engine's methods. */
const LARGEST: Record<string, (k: number) => unknown[]> = {
  "1,000 risks": (k) => [riskRegister(1000, k)],
  "1,000 estimates at 0.3": (k) => [items(1000, k), 0.3],
  "400 estimates, any matrix": (k) => [items(400, k), falling(400)],
  "34 fixed impacts with no unit": (k) => [unround(34, k)],
  "80 of them": (k) => [unround(80, k)],
  "26 of them at 0.3": (k) => [unround(26, k), 0.3],
  "40 of them at 0.9": (k) => [unround(40, k), 0.9],
};

/** Returns those that hold the thread too long. */
async function largest(call): Promise<string[]> {
  const [lines, missed] = [[], []];
  for (const [name, model] of Object.entries(LARGEST)) {
    const [times, turns] = [[], []];
    for (let run = 0; run < 5; run++) {
      const [args, start] = [model(unseen()), performance.now()];
      turns.push(await longestTurn(async () => numbers(await call("COMPOUND.ALLOCATE", 0.8, ...args))));
      times.push(performance.now() - start);
    }
    lines.push([name, figure(median(times)), figure(median(turns))]);
    if (median(turns) > MOST_HELD_MILLIS) missed.push(`the longest turn of ${name}`);
  }
  printTable("The largest registers", ["Model", "P80 and ALLOCATE, ms", "Longest turn, ms of CPU"], lines);
  return missed;
}

/** 100,000 draws. It is generous to the peer: every amount is triangular, and nothing is correlated. */
function simulate(table) {
  const chances = table.flatMap(([kind, count]) => (kind === "poisson" ? Array(count).fill(1) : [count]));
  const totals = new Float64Array(100_000);
  for (let draw = 0; draw < totals.length; draw++)
    for (const chance of chances) {
      if (Math.random() >= chance) continue;
      const u = Math.random();
      totals[draw] += u < 0.2 ? Math.sqrt(0.2 * u) : 1 - Math.sqrt(0.8 * (1 - u));
    }
  totals.sort();
}

/**
 * Claims rounded to n buckets, with the limit on one of them, and tilted against wrapping round. It times the fewest
 * buckets whose quantile is within 1e-5 of the tail, judged by 2^20 of them.
 */
const FFT = `
run <- function(n, lambda = 100) {
  h <- 50000 / (n / 32)
  mass <- c(diff(c(0, plnorm((0:(n / 32 - 1) + 0.5) * h, 8, 1.5), 1)), rep(0, n - n / 32 - 1))
  tilt <- exp(-10 * (0:(n - 1)) / n)
  cdf <- cumsum(Re(fft(exp(lambda * (fft(mass * tilt) - 1)), inverse = TRUE)) / n / tilt)
  k <- which(cdf >= 0.995)[1]
  c((k - 1.5 + (0.995 - cdf[k - 1]) / (cdf[k] - cdf[k - 1])) * h, (cdf[k] - cdf[k - 1]) / h)
}
exact <- run(2^20)
n <- 2^10
while (abs(run(n)[1] - exact[1]) * exact[2] > 1e-5 * 0.005) n <- 2 * n
times <- sapply(1:21, function(i) {
  start <- Sys.time(); run(n, 100 + i * 1e-7); as.numeric(Sys.time() - start) * 1e3
})
cat(sprintf("%.17g", c(median(times), run(n)[1], exact[1], n)))
`;

/** Returns the measures that fall short of their target. */
export async function lattice(call): Promise<string[]> {
  const work = (verb, first, model) => async () => numbers(await call(`COMPOUND.${verb}`, first, ...model(unseen())));
  const [lines, missed] = [[], []];
  for (const [name, [most, model]] of Object.entries(MODELS)) {
    const [[low], [high]] = await call("COMPOUND.QUANTILE", [[0.01], [0.99]], ...model(unseen()));
    const [one, ...others] = await againstFirst([
      work("QUANTILE", 0.8, model),
      work("CDF", spaced(101, low, high), model),
      work("ALLOCATE", 0.8, model),
    ]);
    const ratio = one / (await micros(() => simulate(model(1)[0])));
    lines.push([name, figure(one / 1e3), figure(ratio), most, ...others.map(figure)]);
    if (ratio > most) missed.push(name);
    if (Math.max(...others) > 3) missed.push(`the curve or ALLOCATE of ${name}`);
  }
  const header = ["Model", "P80, ms", "Over 100,000 draws", "At most", "101-point curve, in P80s", "ALLOCATE, in P80s"];
  printTable("Registers and correlated totals", header, lines);
  missed.push(...(await largest(call)));

  const own = (await micros(work("QUANTILE", 0.995, claims))) / 1e3;
  const { status, stdout } = spawnSync("Rscript", ["-"], { input: FFT, encoding: "utf8", timeout: 120_000 });
  if (status !== 0) return missed;
  const [peer, value, exact, buckets] = stdout.split(" ").map(Number);
  const [[got]] = await call("COMPOUND.QUANTILE", 0.995, ...claims(1));
  printTable(
    "The 99.5% quantile of 100 limited claims",
    ["Method", "Time, ms", "Speed", "Relative error"],
    [
      ["NEX", figure(own), `${figure(peer / own)}×`, relativeError(got, exact)],
      [`The tilted FFT in R, ${buckets} buckets`, figure(peer), "1×", relativeError(value, exact)],
    ],
  );
  return peer < own ? [...missed, "the limited claims' quantile"] : missed;
}
