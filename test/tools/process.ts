import { spawn, type SpawnOptions } from "node:child_process";
import { projectDir } from "../support/site";

export interface Run {
  /** Both streams. */
  readonly output: string;
  /** Null while it is running. */
  readonly code: number | null;
  /** The address that it printed. */
  readonly url: string;
  /** Ends it, and returns all that it printed. */
  stop(): Promise<string>;
}

/** In milliseconds: a program that hangs is ended before Mocha gives up on its test, and so outlives no run. */
const LONGEST_RUN = 100_000;

/** Runs Node.js until it ends, or until it says that it is serving. */
export function runNode(args: string[], options: SpawnOptions): Promise<Run> {
  const child = spawn(process.execPath, args, { ...options, timeout: LONGEST_RUN });
  let output = "";
  const closed = new Promise((resolve) => child.once("close", resolve));
  const stop = () => {
    child.kill();
    return closed.then(() => output);
  };
  return new Promise((resolve) => {
    const settle = () =>
      resolve({ output, code: child.exitCode, url: /https?:\/\/localhost:\d+\//.exec(output)?.[0] ?? "", stop });
    const read = (text: Buffer) => (output += text).includes("Ctrl+C") && settle();
    child.stdout!.on("data", read);
    child.stderr!.on("data", read);
    void closed.then(settle);
  });
}

/** Call it within `describe`. It returns a runner of the simulated `nex`, whose servers stop after each test. */
export function simulatedNex() {
  const runs: Run[] = [];
  afterEach(() => Promise.all(runs.splice(0).map((run) => run.stop())));
  return async (args: string[], home: string, platform = "linux") => {
    const env = { ...process.env, NEX_TEST_HOME: home, NEX_TEST_PLATFORM: platform };
    const run = await runNode(["--require", "tsx/cjs", "test/tools/simulated-nex.ts", ...args], {
      cwd: projectDir,
      env,
    });
    runs.push(run);
    return run;
  };
}
