/** Loads the built functions.js as Excel does, and calls its functions with arguments shaped as Excel shapes them. */
import vm from "node:vm";
import { readBuilt } from "../support/site";

export class ExcelError {
  constructor(
    readonly code: string,
    readonly message: string,
  ) {}
}

export function loadAddIn() {
  const declared = new Map(JSON.parse(readBuilt("functions.json")).functions.map((entry) => [entry.name, entry]));
  const bodies = new Map();
  const host = {
    Error: ExcelError,
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    associate: (id, body) => bodies.set(id, body),
  };
  vm.runInThisContext(`(CustomFunctions) => {${readBuilt("functions.js")}\n}`, { filename: "functions.js" })(host);

  return async function call(name, ...args) {
    const { id, parameters } = declared.get(name);
    const shaped = parameters.map((_, i) => (Array.isArray(args[i]) ? args[i] : args[i] == null ? null : [[args[i]]]));
    try {
      return await bodies.get(id)(...shaped, {});
    } catch (error) {
      if (error instanceof ExcelError) return [[error]];
      throw error;
    }
  };
}
