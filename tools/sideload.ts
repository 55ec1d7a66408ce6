/** Tells desktop Excel of the add-in, in the places where Microsoft's office-addin-dev-settings does. */
import fs from "node:fs";
import path from "node:path";
import { CommandError } from "./errors";
import { writeFile } from "./files";
import type { Machine } from "./machine";

const WINDOWS_KEY = "HKCU\\SOFTWARE\\Microsoft\\Office\\16.0\\Wef\\Developer";
const MAC_FOLDER = "Library/Containers/com.microsoft.Excel/Data/Documents/wef";

function addInId(manifest: Buffer): string {
  const id = /<Id>([\da-f-]{36})<\/Id>/i.exec(manifest.toString())?.[1];
  if (!id) throw new CommandError("manifest.xml has no <Id> that is a GUID.");
  return id;
}

/** Outside the package, so that the registration outlives an upgrade or a rebuild. */
function savedManifest(machine: Machine): string {
  return path.join(machine.home, ".nex", "nex-manifest.xml");
}

function macManifest(manifest: Buffer, machine: Machine): string {
  return path.join(machine.home, MAC_FOLDER, `${addInId(manifest)}.manifest.xml`);
}

export function hasDesktopExcel({ platform }: Machine): boolean {
  return platform === "win32" || platform === "darwin";
}

/** Returns the file, which Excel on Windows reads and which Excel on the web takes as an upload. */
export function saveManifest(manifest: Buffer, machine: Machine): string {
  writeFile(savedManifest(machine), manifest);
  return savedManifest(machine);
}

export async function register(manifest: Buffer, machine: Machine): Promise<void> {
  if (machine.platform === "darwin") return writeFile(macManifest(manifest, machine), manifest);
  await machine.run("reg", [
    "add",
    WINDOWS_KEY,
    "/v",
    addInId(manifest),
    "/t",
    "REG_SZ",
    "/d",
    savedManifest(machine),
    "/f",
  ]);
}

async function removeRegistryValue(id: string, machine: Machine): Promise<boolean> {
  try {
    await machine.run("reg", ["query", WINDOWS_KEY, "/v", id]);
  } catch {
    return false;
  }
  await machine.run("reg", ["delete", WINDOWS_KEY, "/v", id, "/f"]);
  return true;
}

/** Removes NEX's own entries and no other add-in's. Returns whether there were any. */
export async function unregister(manifest: Buffer, machine: Machine): Promise<boolean> {
  const wasInRegistry = machine.platform === "win32" && (await removeRegistryValue(addInId(manifest), machine));
  const files = [macManifest(manifest, machine), savedManifest(machine)].filter((file) => fs.existsSync(file));
  for (const file of files) fs.rmSync(file);
  const folder = path.dirname(savedManifest(machine));
  if (fs.existsSync(folder) && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
  return wasInRegistry || files.length > 0;
}
