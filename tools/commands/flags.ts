import { parseArgs, type ParseArgsConfig } from "node:util";
import { CommandError } from "../errors";

type Flags = NonNullable<ParseArgsConfig["options"]>;
type Values<T extends Flags> = ReturnType<typeof parseArgs<{ options: T }>>["values"];

export function usageError(problem: string): CommandError {
  return new CommandError(`${problem} See nex --help.`);
}

/** Node's parser, with messages that do not assume a reader who knows it. */
export function readFlags<T extends Flags>(args: string[], options: T): Values<T> {
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind === "positional") {
      throw usageError(`"${token.value}" is not a flag. With npm, flags follow two hyphens: npm start -- --port 4000.`);
    }
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(options, token.name)) throw usageError(`This command has no flag ${token.rawName}.`);
    if (options[token.name].type === "boolean") {
      if (token.value !== undefined) throw usageError(`${token.rawName} takes no value.`);
    } else if (!token.value || (!token.inlineValue && token.value.startsWith("--"))) {
      throw usageError(`${token.rawName} needs a value.`);
    }
  }
  return parseArgs({ args, options, strict: false }).values as Values<T>;
}

export function readPort(text: string | undefined, usual: number): number {
  if (text === undefined) return usual;
  if (!/^\d+$/.test(text) || Number(text) > 65535) {
    throw usageError(`--port is "${text}": it must be a whole number up to 65535.`);
  }
  return Number(text);
}
