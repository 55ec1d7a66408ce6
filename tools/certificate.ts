/** The certificate for https://localhost. Excel loads no add-in over plain HTTP. */
import fs from "node:fs";
import type { ServerOptions } from "node:https";
import path from "node:path";
import { createSecureContext } from "node:tls";
import { CommandError, errorMessage } from "./errors";
import type { Machine } from "./machine";

export function readCertificate(certificateFile: string, keyFile: string): ServerOptions {
  const missing = [certificateFile, keyFile].find((file) => !fs.existsSync(file));
  if (missing) throw new CommandError(`The certificate is missing: there is no file ${missing}.`);
  try {
    const certificate = { cert: fs.readFileSync(certificateFile), key: fs.readFileSync(keyFile) };
    createSecureContext(certificate);
    return certificate;
  } catch (error) {
    throw new CommandError(
      `${certificateFile} and ${keyFile} are not a PEM certificate and its key: ${errorMessage(error)}`,
    );
  }
}

/** Trusting takes a password or a confirmation. Without it the certificate still serves, once trusted by hand. */
export async function developmentCertificate(machine: Machine): Promise<ServerOptions> {
  try {
    return await machine.trustedCertificate();
  } catch (error) {
    const cause = errorMessage(error).trim();
    const folder = path.join(machine.home, ".office-addin-dev-certs");
    const [authority, certificate, key] = ["ca.crt", "localhost.crt", "localhost.key"].map((name) =>
      path.join(folder, name),
    );
    if (!fs.existsSync(certificate)) {
      throw new CommandError(`There is no certificate for https://localhost, and none could be made: ${cause}
Run npx office-addin-dev-certs install, or give your own with --cert FILE --key FILE. nex start needs none.`);
    }
    console.error(`The certificate for https://localhost is not trusted, and Excel will refuse NEX until it is.
  ${cause}
Start again and allow the change, or import ${authority} as an authority in your browser or system.
After an import, keep that certificate by starting with --cert "${certificate}" --key "${key}"
`);
    return readCertificate(certificate, key);
  }
}
