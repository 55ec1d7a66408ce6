import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { OfficeAddinManifest } from "office-addin-manifest";
import { NAMESPACE } from "../../functions/catalog";
import { BUILT_URL } from "../../tools/addresses";
import { builtDir, readBuilt } from "../support/site";

describe("manifest.xml", () => {
  const all = (pattern: RegExp) => [...readBuilt("manifest.xml").matchAll(pattern)].map((match) => match.slice(1));
  const resources = () => new Map(all(/<bt:\w+ id="(.*?)" DefaultValue="(.*?)"/g) as [string, string][]);
  const builtFile = (address: string) => path.join(builtDir, address.slice(BUILT_URL.length));

  it("is read by Microsoft's parser as an Excel add-in that may write", async () => {
    const manifest = await OfficeAddinManifest.readManifestFile(path.join(builtDir, "manifest.xml"));
    assert.deepEqual(
      [manifest.officeAppType, manifest.hosts, manifest.permissions],
      ["TaskPaneApp", ["Workbook"], "ReadWriteDocument"],
    );
  });

  it("keeps the identity by which saved workbooks find their functions", () => {
    assert.deepEqual(all(/<Id>(.*)<\/Id>/g), [["568da994-ad2d-4c4e-9c67-8678fb3cd664"]]);
    assert.equal(resources().get(all(/<Namespace resid="(.*?)"/g)[0][0]), NAMESPACE);
  });

  it("has a built file at every address", () => {
    const addresses = all(/DefaultValue="(\w+:\/\/.*?)"/g).flat();
    assert.ok(addresses.length > 0);
    for (const address of addresses) {
      assert.ok(address.startsWith(BUILT_URL) && fs.statSync(builtFile(address)).isFile(), address);
    }
  });

  it("defines each resource that it uses and no other, within Office's lengths", () => {
    assert.deepEqual(new Set(all(/resid="(.*?)"/g).flat()), new Set(resources().keys()));
    for (const id of resources().keys()) assert.ok(id.length <= 32, id);
    for (const [kind, limit] of [
      ["Short", 125],
      ["Long", 250],
    ] as const) {
      const [[strings]] = all(new RegExp(`<bt:${kind}Strings>(.*)</bt:${kind}Strings>`, "gs"));
      for (const [, text] of strings.matchAll(/DefaultValue="(.*?)"/g)) assert.ok(text.length <= limit, text);
    }
  });

  it("runs the functions, the button and the pane in one long-lived runtime", () => {
    const [[page]] = all(/<Runtime resid="(.*?)" lifetime="long"/g);
    const users = all(/(?:<FunctionFile|(?:<Page>|"ShowTaskpane">)\s*<SourceLocation) resid="(.*?)"/g).flat();
    assert.deepEqual(users, [page, page, page]);
    assert.deepEqual(all(/<(Runtimes|AllFormFactors|DesktopFormFactor|TaskpaneId)>/g).flat(), [
      "Runtimes",
      "AllFormFactors",
      "DesktopFormFactor",
    ]);
    assert.deepEqual(all(/<Set Name="SharedRuntime" MinVersion="(.*?)"/g), [["1.1"]]);
  });

  it("has PNG icons of the sizes that it states", () => {
    const icons = [
      ...all(/<bt:Image size="(\d+)" resid="(.*?)"/g).map(([size, id]) => [size, resources().get(id)!]),
      ["32", all(/<IconUrl DefaultValue="(.*?)"/g)[0][0]],
      ["64", all(/<HighResolutionIconUrl DefaultValue="(.*?)"/g)[0][0]],
    ];
    assert.deepEqual(new Set(icons.map(([size]) => size)), new Set(["16", "32", "64", "80"]));
    for (const [size, address] of icons) {
      const png = fs.readFileSync(builtFile(address));
      assert.deepEqual(
        [png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)],
        ["PNG", +size, +size],
      );
    }
  });
});
