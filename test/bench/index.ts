/** `npm run bench`: times the built functions.js, and prints the tables of docs/speed.md. `targets` runs the first two alone. */
import os from "node:os";
import { loadAddIn } from "../conformance/add-in";
import { families } from "./families";
import { monteCarlo } from "./monte-carlo";
import { targets } from "./targets";

async function main() {
  const call = loadAddIn();
  console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}`);
  const missed = await targets(call);
  if (!process.argv.includes("targets")) {
    await families(call);
    await monteCarlo(call);
  }
  if (missed.length > 0) {
    console.log(`\nShort of its target: ${missed.join("; ")}.`);
    process.exitCode = 1;
  }
}

void main();
