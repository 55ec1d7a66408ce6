/** `npm run build`: makes dist/ and lib/ anew. With --if-stale it leaves a build that is up to date. */
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { errorMessage } from "../errors";
import { digest, listFiles, writeFile } from "../files";

const ROOT = path.resolve(__dirname, "../..");
const SOURCE_FOLDERS = ["src", "functions", "taskpane", "playground", "tools"];
const SOURCE_FILES = ["manifest.xml", "package.json", "package-lock.json", "tsconfig.json", "webpack.config.js"];
const OUTPUT_FOLDERS = ["dist", "lib"];
const STAMP = path.join(ROOT, "node_modules/.cache/nex-build");

/** Of contents and not of times, which a checkout or a copy does not keep in order. */
function fingerprint(folders: readonly string[], files: readonly string[] = []): string {
  const exists = (name: string): boolean => fs.existsSync(path.join(ROOT, name));
  const inFolders = folders
    .filter(exists)
    .flatMap((folder) => listFiles(path.join(ROOT, folder)).map((name) => `${folder}/${name}`));
  const names = [...files.filter(exists), ...inFolders];
  return digest(names.map((name) => name + digest(fs.readFileSync(path.join(ROOT, name)))).join());
}

async function build(): Promise<void> {
  for (const folder of OUTPUT_FOLDERS) fs.rmSync(path.join(ROOT, folder), { recursive: true, force: true });
  const webpack = [require.resolve("webpack/bin/webpack.js"), "--stats", "errors-only"];
  const { status } = spawnSync(process.execPath, webpack, { cwd: ROOT, stdio: "inherit" });
  if (status !== 0) throw new Error("The build failed.");
  // The compiler takes a second to load, which an up-to-date `npm start` need not spend.
  const { buildLibrary } = await import("./library");
  await buildLibrary(ROOT, path.join(ROOT, "lib"));
}

async function main(): Promise<void> {
  const sources = fingerprint(SOURCE_FOLDERS, SOURCE_FILES);
  const stamp = (): string => sources + fingerprint(OUTPUT_FOLDERS);
  if (process.argv.includes("--if-stale") && fs.existsSync(STAMP) && fs.readFileSync(STAMP, "utf8") === stamp()) return;
  // On the error stream, because `npm pack` prints the name of its file on the other.
  console.error("Building NEX…");
  await build();
  writeFile(STAMP, stamp());
  console.error("Built dist/ and lib/.");
}

main().catch((error) => {
  console.error(errorMessage(error));
  process.exitCode = 1;
});
