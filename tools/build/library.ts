/** Builds lib/: the numeric library for `require` and `import`, its types, and the `nex` command. */
import { createRequire } from "node:module";
import path from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { dependencies } from "../../package.json";
import { writeFile } from "../files";
import { thirdPartyNotices } from "./notices";

function writeDeclarations(root: string, out: string): void {
  const { config } = ts.readConfigFile(path.join(root, "tsconfig.json"), ts.sys.readFile);
  const program = ts.createProgram([path.join(root, "src/index.ts")], {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options,
    types: [],
    noCheck: true,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: path.join(root, "src"),
    outDir: out,
  });
  const faults = program.emit().diagnostics.map((fault) => ts.flattenDiagnosticMessageText(fault.messageText, "\n"));
  if (faults.length > 0) throw new Error(`The library's types cannot be written:\n${faults.join("\n")}`);
}

export async function buildLibrary(root: string, out: string): Promise<void> {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: { index: "src/index.ts", cli: "tools/cli.ts" },
    outdir: out,
    // Bundling lets `require` reach the packages that are ES modules only, and spares users hundreds of small ones.
    bundle: true,
    external: Object.keys(dependencies),
    platform: "node",
    mainFields: ["module", "main"],
    target: "node20",
    legalComments: "none",
    metafile: true,
  });
  const bundled = Object.keys(metafile.inputs).map((file) => path.resolve(root, file));
  writeFile(path.join(out, "licenses.txt"), thirdPartyNotices(bundled));

  // `import` shares the one copy of the code, so that `instanceof` holds for errors however each side loaded it.
  const names = Object.keys(createRequire(__filename)(path.join(out, "index.js")));
  writeFile(path.join(out, "index.mjs"), `export { ${names.join(", ")} } from "./index.js";\n`);
  writeFile(path.join(out, "index.d.mts"), 'export * from "./index.js";\n');
  writeDeclarations(root, out);
}
