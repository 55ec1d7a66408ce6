/** `nex start`: serves the playground and opens it. */
import type { Machine } from "../machine";
import { serve } from "../server";
import { readFlags, readPort } from "./flags";

/** Not the add-in's port, so that both can run at once. */
export const PLAYGROUND_PORT = 3100;

function openBrowser(url: string, machine: Machine): Promise<void> {
  if (machine.platform === "win32") return machine.launch("rundll32", ["url.dll,FileProtocolHandler", url]);
  return machine.launch(machine.platform === "darwin" ? "open" : "xdg-open", [url]);
}

export async function start(args: string[], built: string, machine: Machine): Promise<void> {
  const flags = readFlags(args, { port: { type: "string" }, "no-open": { type: "boolean" } });
  const { url } = await serve({ directory: built, port: readPort(flags.port, PLAYGROUND_PORT) });
  console.log(`The NEX playground is at ${url}\nPress Ctrl+C to stop.`);
  if (flags["no-open"]) return;
  await openBrowser(url, machine).catch(() => console.log("No browser could be started: open that address in one."));
}
