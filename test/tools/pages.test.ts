import assert from "node:assert/strict";
import axe from "axe-core";
import type { Browser } from "playwright-core";
import { listFiles } from "../../tools/files";
import { launchBrowser } from "../support/browser";
import { watchPolicy } from "../support/policy";
import { builtDir, readBuilt, serveBuilt } from "../support/site";

describe("the site's pages in a browser", () => {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof serveBuilt>>;

  before(async () => {
    [browser, server] = await Promise.all([launchBrowser(), serveBuilt()]);
  });
  after(() => Promise.all([browser?.close(), server?.close()]));

  it("opens the playground with its own files alone, and no breach of its policy", async () => {
    const page = await browser.newPage();
    const violations = await watchPolicy(page);
    const faults: string[] = [];
    page.on(
      "request",
      (request) =>
        /^https?:/.test(request.url()) && !request.url().startsWith(server.url) && faults.push(request.url()),
    );
    page.on("response", (response) => response.status() >= 400 && faults.push(response.url()));
    await page.goto(server.url);
    await page.waitForFunction(() => "univerAPI" in window);
    await page.locator("#pane").getByRole("img").first().waitFor();
    assert.deepEqual([violations, faults], [[], []]);

    // The same server under another name is another origin.
    await page.evaluate((url) => fetch(url).catch(() => {}), server.url.replace("localhost", "127.0.0.1"));
    await page.addScriptTag({ content: "window.ran = true" }).catch(() => {});
    assert.equal(await page.evaluate("window.ran"), undefined);
    assert.deepEqual(
      violations.map((text) => text.split(" ")[0]),
      ["connect-src", "script-src-elem"],
    );
    await page.close();
  });

  it("keeps Office.js out of the playground", () => {
    const files = listFiles(builtDir).filter((name) => name === "index.html" || name.startsWith("playground/"));
    assert.deepEqual(
      files.filter((name) => readBuilt(name).includes("appsforoffice")),
      [],
    );
  });

  it("lands each helpUrl on its function's entry, in a pane 320 pixels wide", async () => {
    const page = await browser.newPage({ viewport: { width: 320, height: 600 } });
    const violations = await watchPolicy(page);
    const { functions } = await (await fetch(`${server.url}functions.json`)).json();
    await page.goto(functions[0].helpUrl);
    const landings = await page.evaluate(
      (urls: string[]) =>
        urls.map((url) => {
          location.replace(url);
          const heading = document.querySelector(":target h3");
          return { text: heading?.textContent ?? "", top: heading?.getBoundingClientRect().top ?? -1 };
        }),
      functions.map(({ helpUrl }) => helpUrl),
    );
    landings.forEach(({ text, top }, i) =>
      assert.ok(text.startsWith(`NEX.${functions[i].name}(`) && top >= 0 && top < 300, functions[i].helpUrl),
    );
    assert.match(
      await page.locator('[id="GUMBELSUM.CDF"] figure').innerText(),
      /CDF\(10,\{2,3\},\{5,6\}\)\s+0\.4960499552/,
    );
    assert.equal(await page.evaluate("document.documentElement.scrollWidth"), 320);
    assert.deepEqual(violations, []);

    await page.evaluate(axe.source);
    const faults = await page.evaluate(`axe.run("header, nav, #GUMBELSUM").then((r) => r.violations.map((v) => v.id))`);
    assert.deepEqual(faults, []);
  });
});
