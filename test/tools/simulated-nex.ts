/**
 * The `nex` command on a simulated computer, so that no test changes a real registry or trust store. NEX_TEST_HOME is
 * its home folder, which also holds its registry, and NEX_TEST_PLATFORM its system. Trusting a certificate fails.
 */
import fs from "node:fs";
import path from "node:path";
import { runCommand } from "../../tools/commands";
import { builtDir } from "../support/site";

const home = process.env.NEX_TEST_HOME!;
const registryFile = path.join(home, "registry.json");

void runCommand(process.argv.slice(2), builtDir, {
  home,
  platform: process.env.NEX_TEST_PLATFORM as NodeJS.Platform,
  async run(program, [verb, key, ...options]) {
    const option = (name: string) => options[options.indexOf(name) + 1];
    const registry = JSON.parse(fs.readFileSync(registryFile, "utf8"));
    const value = `${key}\\${option("/v")}`;
    if (program !== "reg" || (verb !== "add" && !(value in registry))) throw new Error("failed");
    if (verb === "add") registry[value] = option("/d");
    if (verb === "delete") delete registry[value];
    fs.writeFileSync(registryFile, JSON.stringify(registry));
  },
  async launch(program, args) {
    console.log(`launched ${program} ${args.join(" ")}`);
  },
  async trustedCertificate() {
    throw new Error("The password was refused.");
  },
});
