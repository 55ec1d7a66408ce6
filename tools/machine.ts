/** All that the commands do to the computer outside their own files, so that tests can stand in for Windows or a Mac. */
import { execFile, spawn } from "node:child_process";
import type { ServerOptions } from "node:https";
import os from "node:os";
import { promisify } from "node:util";

export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly home: string;
  /** Runs a program to its end, without a shell. It rejects if the program fails. */
  run(program: string, args: readonly string[]): Promise<unknown>;
  /** Starts a program that may outlive this one. It rejects if the program fails. */
  launch(program: string, args: readonly string[]): Promise<void>;
  /** Microsoft's development certificate for localhost, made and trusted first if need be. */
  trustedCertificate(): Promise<ServerOptions>;
}

export const THIS_MACHINE: Machine = {
  platform: process.platform,
  home: os.homedir(),
  run: promisify(execFile),
  launch: (program, args) =>
    new Promise((resolve, reject) => {
      const child = spawn(program, args, { stdio: "ignore", detached: true });
      child.once("error", reject).once("exit", (code) => (code ? reject(new Error(`${program} failed`)) : resolve()));
      child.unref();
    }),
  trustedCertificate: async () => (await import("office-addin-dev-certs")).getHttpsServerOptions(),
};
