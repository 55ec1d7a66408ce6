/** The speed targets, as ratios to the peer and to smaller jobs. */
import { execFileSync } from "node:child_process";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { readBuilt } from "../support/site";
import { column, figure, micros, numbers, printTable, relativeError, spaced, unseen } from "./measure";
import { runPeer } from "./peer";

const SHAPES = [[0.5, 1.5, 2]];
/** From the 40-digit oracle. */
const CDF_AT_25 = 0.5858860497774294;
const SF_AT_500 = 1.7461810861768467e-20;

const scales = (factor = unseen()) => [[factor, 3 * factor, 10 * factor]];

export async function targets(call) {
  const points = spaced(1000, 1, 150);
  const levels = spaced(1000, 0.0005, 0.9995);
  const perValue = async (work) => (await micros(work, 900)) / 1000;
  const oneByOne = async (nextScales) => {
    for (const [x] of points) numbers(await call("GAMMASUM.CDF", x, SHAPES, nextScales()));
  };
  const days = (n) =>
    micros(async () => numbers(await call("CORRGAMMASUM.QUANTILE", 0.99, n, 0.151 * unseen(), 28.1, 0.332 * unseen())));
  const gumbels = (n) =>
    micros(async () => {
      const factor = unseen();
      numbers(
        await call(
          "GUMBELSUM.SF",
          0.87 * n + 2 * Math.sqrt(n),
          0,
          column(n, (i) => factor * (1 + i / n)),
        ),
      );
    });

  const peer = runPeer();
  const against = (name, ours, tolerance, least, aim) => {
    const ratio = peer && peer[tolerance].micros / ours;
    const label = tolerance === "usual" ? "default" : "tight";
    const result = peer ? `${figure(ratio)}× the ${label} peer` : "no peer";
    return [name, `${figure(ours)} µs a value`, result, `${least}×`, `${aim}×`, !peer || ratio >= least];
  };
  const growth = (name, small, large, most, aim) => [
    name,
    `${figure(large)} µs against ${figure(small)} µs`,
    `${figure(large / small)}× the time`,
    `at most ${most}×`,
    aim,
    large / small <= most,
  ];
  const megabytes = Number(
    execFileSync(process.execPath, ["--require", "tsx/cjs", path.join(__dirname, "million.ts")]),
  );
  const kilobytes = gzipSync(readBuilt("functions.js")).length / 1e3;

  const rows = [
    against(
      "1,000-point CDF in one call",
      await perValue(async () => numbers(await call("GAMMASUM.CDF", points, SHAPES, scales()))),
      "usual",
      2,
      10,
    ),
    against("One value, new parameters each call", await perValue(() => oneByOne(scales)), "tight", 3, 10),
    against(
      "A filled-down column of 1,000 calls",
      await perValue((factor = unseen()) => oneByOne(() => scales(factor))),
      "tight",
      15,
      50,
    ),
    against(
      "1,000 quantiles in one call",
      await perValue(async () => numbers(await call("GAMMASUM.QUANTILE", levels, SHAPES, scales()))),
      "tight",
      8,
      50,
    ),
    growth("CORRGAMMASUM quantile, n = 3,650 against 365", await days(365), await days(3650), 10, "1×"),
    growth("1,000 distinct Gumbel terms against 100", await gumbels(100), await gumbels(1000), 12, ""),
    [
      "A million points in one call",
      `${figure(megabytes)} MB, the whole process`,
      "",
      "under 300 MB",
      "",
      megabytes < 300,
    ],
    ["functions.js", `${figure(kilobytes)} kB gzipped`, "", "under 150 kB", "", kilobytes < 150],
  ];
  printTable(
    "Targets",
    ["Work", "NEX", "Ratio", "Must reach", "Aim"],
    rows.map((row) => row.slice(0, -1)),
  );

  const [[centre]] = await call("GAMMASUM.CDF", 25, SHAPES, scales(1));
  const [[tail]] = await call("GAMMASUM.SF", 500, SHAPES, scales(1));
  const accuracy = (name, time, values) => [
    name,
    time,
    relativeError(values.centre, CDF_AT_25),
    relativeError(values.tail, SF_AT_500),
    values.tail.toPrecision(4),
  ];
  printTable(
    "Accuracy beside the time",
    ["Method", "Time, 1,000 points in one call", "Relative error of CDF(25)", "Of SF(500)", "SF(500)"],
    [
      accuracy("NEX", rows[0][1], { centre, tail }),
      ...(peer
        ? [
            accuracy("Peer, default (2e-5)", `${figure(peer.usual.micros)} µs a value`, peer.usual),
            accuracy("Peer, tight (1e-10)", `${figure(peer.tight.micros)} µs a value`, peer.tight),
          ]
        : []),
    ],
  );
  console.log(peer ? `\nThe peer ran on ${peer.version}.` : "\nR with mgcv was not found, so the peer was not run.");
  return rows.filter((row) => !row.at(-1)).map(([name]) => name);
}
