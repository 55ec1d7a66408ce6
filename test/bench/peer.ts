/** Davies's method in C, through R's mgcv::psum.chisq, on the sum 0.5·χ²(1) + 1.5·χ²(3) + 5·χ²(4). */
import { spawnSync } from "node:child_process";

const SCRIPT = `
suppressMessages(library(mgcv))
x <- seq(1, 150, length.out = 1000); df <- c(1, 3, 4); lb <- c(0.5, 1.5, 5)
for (tol in c(2e-5, 1e-10)) {
  run <- function(q, weights, ...) suppressWarnings(psum.chisq(q, weights, df, tol = tol, ...))
  times <- sapply(1:(if (tol > 1e-6) 61 else 9), function(i) {
    start <- Sys.time(); run(x, lb * (1 + i * 1e-7), lower.tail = TRUE); as.numeric(Sys.time() - start) * 1e3
  })
  cat(sprintf("%.17g", c(median(times), run(25, lb, lower.tail = TRUE), run(500, lb))), "\\n")
}
cat(R.version.string, "and mgcv", as.character(packageVersion("mgcv")))
`;

/** Microseconds a value, CDF(25) and SF(500), at each tolerance; nothing where R or mgcv is missing. */
export function runPeer() {
  const { status, stdout } = spawnSync("Rscript", ["-"], { input: SCRIPT, encoding: "utf8", timeout: 120_000 });
  if (status !== 0) return undefined;
  const lines = stdout.trim().split("\n");
  const [usual, tight] = lines.slice(0, 2).map((line) => {
    const [micros, centre, tail] = line.trim().split(" ").map(Number);
    return { micros, centre, tail };
  });
  return { usual, tight, version: lines[2] };
}
