// npm's `prepare` step, which builds the package for `npm pack` and for an install from git or from a folder.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");

// npm also runs it whenever it installs a checkout's own dependencies, where nobody is waiting for a build.
const { INIT_CWD = ".", npm_command: command, npm_config_global: global } = process.env;
const isCheckout = fs.realpathSync(INIT_CWD) === fs.realpathSync(".");
if (!(isCheckout && ["install", "ci"].includes(command) && global !== "true")) {
  process.exitCode = spawnSync("npm run -s build -- --if-stale", { shell: true, stdio: "inherit" }).status ?? 1;
}
