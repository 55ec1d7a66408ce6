/** The licences of the packages that a bundle holds, which those licences require to travel with it. */
import fs from "node:fs";
import path from "node:path";

const PACKAGE_ROOT = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const RULE = `\n\n${"-".repeat(80)}\n\n`;

function describe(root: string): { title: string; text: string } {
  const { name, version, license } = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
  const texts = fs
    .readdirSync(root, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => fs.readFileSync(path.join(root, entry.name), "utf8").trim());
  return {
    title: `${name} ${version}${license ? ` (${license})` : ""}`,
    text: texts.join("\n\n") || "These packages carry no licence file. Each names its licence in its package.json.",
  };
}

/** `files` are the bundle's sources. Packages with the same licence text share one copy of it. */
export function thirdPartyNotices(files: readonly string[]): string {
  const roots = new Set(files.flatMap((file) => PACKAGE_ROOT.exec(file)?.[0] ?? []));
  const titlesByText = new Map<string, string[]>();
  for (const { title, text } of [...roots].sort().map(describe)) {
    titlesByText.set(text, [...(titlesByText.get(text) ?? []), title]);
  }
  const sections = [...titlesByText].map(([text, titles]) => `${titles.join("\n")}\n\n${text}`);
  return `${["This part of NEX holds the following packages.", ...sections].join(RULE)}\n`;
}
