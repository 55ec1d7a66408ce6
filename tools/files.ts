import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

/** The files under a directory, as sorted relative names with forward slashes. Hidden files are left out. */
export function listFiles(directory: string): string[] {
  return fs
    .readdirSync(directory, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith("."))
    .flatMap((entry) =>
      entry.isDirectory()
        ? listFiles(path.join(directory, entry.name)).map((name) => `${entry.name}/${name}`)
        : [entry.name],
    )
    .sort();
}

export function writeFile(file: string, content: string | Buffer): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}

export function digest(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex");
}
