import fs from "node:fs";
import path from "node:path";
import { chromium, type Browser } from "playwright-core";

const COMMANDS = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "microsoft-edge"];
const MAC_APPLICATIONS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_PROGRAMS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

function installedBrowsers() {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  const under = (folders: (string | undefined)[], names: string[]) =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? [path.join(folder, name)] : [])));
  return [
    ...under(PATH.split(path.delimiter), COMMANDS),
    ...MAC_APPLICATIONS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...under([PROGRAMFILES, process.env["PROGRAMFILES(X86)"], LOCALAPPDATA], WINDOWS_PROGRAMS),
  ].filter((file) => fs.existsSync(file));
}

function launch(executablePath: string) {
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

async function launchPackaged() {
  if (process.platform !== "linux" || process.arch !== "x64") throw new Error("it runs on x64 Linux only");
  // The package unpacks the libraries and fonts that a bare machine lacks only if it believes itself to be on Lambda.
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
  const { default: packaged } = await import("@sparticuz/chromium");
  return launch(await packaged.executablePath());
}

/**
 * An installed Chrome, Edge or Chromium, else the Linux binary in @sparticuz/chromium. With neither it throws, so that
 * no browser test passes unrun. NEX_BROWSER chooses: the path of a browser, or "packaged".
 */
export async function launchBrowser(): Promise<Browser> {
  const choice = process.env.NEX_BROWSER;
  const candidates = choice ? [choice] : [...installedBrowsers(), "packaged"];
  const failures = [];
  for (const candidate of candidates) {
    try {
      return await (candidate === "packaged" ? launchPackaged() : launch(candidate));
    } catch (error) {
      failures.push(`${candidate}: ${(error as Error).message}`);
    }
  }
  throw new Error(`No browser starts. Install Chrome, Edge or Chromium, or set NEX_BROWSER.\n${failures.join("\n")}`);
}
