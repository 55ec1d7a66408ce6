// Installs the packages in the lock file unless they are there already. It is plain JavaScript because it runs first.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { engines } = require("../package.json");

const ROOT = path.resolve(__dirname, "..");

function packagesIn(lockFile) {
  const file = path.join(ROOT, lockFile);
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, "utf8")).packages : {};
}

function isInstalled() {
  // npm writes its own record last, so an interrupted install does not pass for a whole one.
  const installed = packagesIn("node_modules/.package-lock.json");
  const wanted = Object.entries(packagesIn("package-lock.json")).filter(
    ([folder, { optional }]) => folder && !optional,
  );
  return (
    wanted.length > 0 &&
    wanted.every(
      ([folder, { version }]) => installed[folder]?.version === version && fs.existsSync(path.join(ROOT, folder)),
    )
  );
}

const oldestNode = engines.node.replace(">=", "");
if (process.versions.node.localeCompare(oldestNode, "en", { numeric: true }) < 0) {
  console.error(`NEX needs Node.js ${oldestNode} or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

if (!isInstalled()) {
  console.error("Installing the packages that NEX is built with…");
  // The last three flags override what an outer npm, such as `npm install --global`, hands down.
  const command = "npm install --no-save --ignore-scripts --no-audit --no-fund --include=dev --no-global --no-dry-run";
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: ["ignore", process.stderr, process.stderr] });
  if (status !== 0) {
    console.error("The packages could not be installed. Check the connection to the npm registry, then try again.");
    process.exit(1);
  }
}
