/**
 * Writes a site into a folder that may hold the user's own files. A record of digests tells which files are NEX's and
 * unchanged; no other is ever replaced or removed.
 */
import fs from "node:fs";
import path from "node:path";
import { CommandError } from "./errors";
import { digest, writeFile } from "./files";

const RECORD = ".nex-site.json";
const RECORD_VERSION = 1;
const CONFLICTS_SHOWN = 5;

function refusal(problem: string): CommandError {
  return new CommandError(`${problem} Nothing was written.`);
}

function readRecord(folder: string): Map<string, unknown> {
  const file = path.join(folder, RECORD);
  if (!fs.existsSync(file)) return new Map();
  try {
    const { version, files } = JSON.parse(fs.readFileSync(file, "utf8"));
    if (version === RECORD_VERSION) return new Map(Object.entries(files));
  } catch {
    // Refused below, like a record from a later release.
  }
  throw refusal(`${file} is damaged, or from a later release of NEX. Choose another folder.`);
}

/** The digest of the file `name`; "absent" if it can be created; "blocked" by a link or by the wrong kind of entry. */
function stateOf(folder: string, name: string): string {
  const parts = name.split("/");
  for (let depth = 1; depth <= parts.length; depth++) {
    const entry = fs.lstatSync(path.join(folder, ...parts.slice(0, depth)), { throwIfNoEntry: false });
    if (!entry) return "absent";
    if (depth < parts.length ? !entry.isDirectory() : !entry.isFile()) return "blocked";
  }
  return digest(fs.readFileSync(path.join(folder, name)));
}

export function updateSiteFolder(folder: string, files: ReadonlyMap<string, Buffer>): void {
  if (fs.existsSync(folder) && !fs.statSync(folder).isDirectory()) throw refusal(`${folder} is a file, not a folder.`);
  const before = readRecord(folder);
  const after = new Map([...files].map(([name, content]) => [name, digest(content)]));

  const conflicts = [...files.keys()].filter(
    (name) => !["absent", before.get(name), after.get(name)].includes(stateOf(folder, name)),
  );
  if (conflicts.length > 0) {
    const shown =
      conflicts.slice(0, CONFLICTS_SHOWN).join(", ") + (conflicts.length > CONFLICTS_SHOWN ? " and more" : "");
    throw refusal(`The site would replace files of yours in ${folder}: ${shown}. Move them, or choose another folder.`);
  }

  for (const [name, content] of files) writeFile(path.join(folder, name), content);
  for (const [name, written] of before) {
    const isOutdated = !files.has(name) && !name.includes("..") && stateOf(folder, name) === written;
    if (isOutdated) fs.rmSync(path.join(folder, name));
  }
  const record = { version: RECORD_VERSION, files: Object.fromEntries(after) };
  writeFile(path.join(folder, RECORD), `${JSON.stringify(record, null, 2)}\n`);
}
