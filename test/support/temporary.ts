import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** Call it within `describe`. It returns a maker of empty folders, which are removed after that suite. */
export function temporaryFolders() {
  const folders: string[] = [];
  after(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));
  return () => {
    const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "nex test-")));
    folders.push(folder);
    return folder;
  };
}
