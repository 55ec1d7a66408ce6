/** The `nex` command: chooses what to run, and turns a failure into a message and an exit code. */
import fs from "node:fs";
import path from "node:path";
import { version } from "../../package.json";
import { ADD_IN_PORT, MANIFEST } from "../addresses";
import { CommandError, errorCode, errorMessage } from "../errors";
import type { Machine } from "../machine";
import { excel } from "./excel";
import { usageError } from "./flags";
import { site } from "./site";
import { PLAYGROUND_PORT, start } from "./start";

const COMMANDS = new Map<string, (args: string[], built: string, machine: Machine) => Promise<void> | void>(
  Object.entries({ start, excel, site }),
);

const HELP = `NEX: exact distributions of sums and products of random variables, in Excel.

Usage:
  nex start [--port N] [--no-open]
      Serve the playground, a spreadsheet with NEX that needs no Excel, and open it.
      The port is ${PLAYGROUND_PORT} unless given; 0 takes any free one.

  nex excel [--port N] [--cert FILE --key FILE]
      Serve the add-in over HTTPS on port ${ADD_IN_PORT}, and register it with Excel on Windows or macOS.
      It trusts a development certificate for localhost, unless given one of your own.

  nex excel --remove
      Undo the registration.

  nex site --url https://host/path/ --out DIR
      Write a static site that serves the add-in to a team from that address.

  nex --help
  nex --version`;

async function dispatch([name, ...args]: string[], built: string, machine: Machine): Promise<void> {
  if (name === undefined || name === "help" || [name, ...args].some((arg) => arg === "--help" || arg === "-h")) {
    return console.log(HELP);
  }
  if (name === "--version") return console.log(version);
  const command = COMMANDS.get(name);
  if (!command) throw usageError(`There is no command "${name}": choose from ${[...COMMANDS.keys()].join(", ")}.`);
  if (!fs.existsSync(path.join(built, MANIFEST))) {
    throw new CommandError(`The built files are missing from ${built}. Run npm run build, or install NEX again.`);
  }
  await command(args, built, machine);
}

/** `built` is the folder of built files. */
export async function runCommand(args: string[], built: string, machine: Machine): Promise<void> {
  try {
    await dispatch(args, built, machine);
  } catch (error) {
    // A system error's message names its file. Anything else is a fault of NEX, and its stack is worth having.
    console.error(error instanceof CommandError || errorCode(error) ? `nex: ${errorMessage(error)}` : error);
    process.exitCode = 1;
  }
}
