import fs from "node:fs";
import path from "node:path";
import { serve } from "../../tools/server";

export const projectDir = path.resolve(__dirname, "../..");
export const builtDir = path.resolve(projectDir, process.env.NEX_DIST ?? "dist");

/** Serves the build. `url` ends in a slash and opens the playground; the add-in's page is `${url}taskpane.html`. */
export function serveBuilt() {
  return serve({ directory: builtDir, port: 0 });
}

export function readBuilt(name: string) {
  return fs.readFileSync(path.join(builtDir, name), "utf8");
}
