import assert from "node:assert/strict";
import vm from "node:vm";
import type { Browser } from "playwright-core";
import { launchBrowser } from "../support/browser";
import { watchPolicy } from "../support/policy";
import { readBuilt, serveBuilt } from "../support/site";
import { Host } from "./host";

describe("the add-in's page on Office.js", () => {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof serveBuilt>>;

  before(async () => {
    [browser, server] = await Promise.all([launchBrowser(), serveBuilt()]);
  });
  after(() => Promise.all([browser?.close(), server?.close()]));

  it("computes while the pane's script has yet to arrive", async () => {
    let heldBack = 0;
    const host = await Host.open(browser, server.url, (page) => page.route("**/taskpane/*.js*", () => heldBack++));
    const { value } = await host.start("GAMMASUM.CDF", [[[0]], [[1]], [[1]], null, null]).outcome;
    assert.deepEqual(value, [[0]]);
    assert.equal(heldBack, 1);
  });

  it("shows the pane with no breach of its content security policy", async () => {
    let violations: string[] = [];
    const { page } = await Host.open(browser, server.url, async (page) => (violations = await watchPolicy(page)));
    await page.locator("#pane").getByRole("img").first().waitFor();
    assert.deepEqual(violations, []);
  });
});

describe("functions.js", () => {
  it("associates every declared function with no DOM and no global but CustomFunctions.associate", () => {
    const associated: string[] = [];
    const associate = (id: string | object) => associated.push(...(typeof id === "string" ? [id] : Object.keys(id)));
    vm.runInNewContext(readBuilt("functions.js"), { CustomFunctions: { associate } });
    const declared = JSON.parse(readBuilt("functions.json")).functions.map(({ id }) => id);
    assert.deepEqual(associated.sort(), declared.sort());
  });
});
