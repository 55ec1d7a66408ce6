/** Excel on the web has an Office.js of its own, which talks to the frame around the add-in. Here that is simulated. */
import assert from "node:assert/strict";
import path from "node:path";
import { browserOnSite } from "../support/browser";
import { violations, watchPolicy } from "../support/policy";
import { builtDir } from "../support/site";
import { serveOfficeJs } from "./host";

/** Office.js wants HTTPS. No request reaches this address: the test answers them all from the build. */
const TEAM_SITE = "https://team.invalid/tools/nex/";

const CONTEXT = {
  _id: "nex",
  _appName: 16,
  _docUrl: "",
  _reason: "inserted",
  _appVersion: "16",
  _appUILocale: "en-US",
  _dataLocale: "en-US",
  _clientMode: 1,
  _settings: [],
  _requirementMatrix: JSON.stringify({ excelapi: "1.9" }),
};

// A page that is not framed is its own parent, so it answers itself.
const ANSWER_WITH_CONTEXT = `
  addEventListener("message", (event) => {
    if (typeof event.data !== "string" || !event.data.startsWith('{"_messageType":0')) return;
    event.stopImmediatePropagation();
    const response = { _messageType: 1, _errorCode: 0, _responseType: 0, _data: ${JSON.stringify(CONTEXT)} };
    if (event.data.includes("getAppContextAsync")) postMessage(JSON.stringify({ ...JSON.parse(event.data), ...response }));
  });
`;

describe("the add-in's page on Office.js for the web, in a folder of a team's host", () => {
  const site = browserOnSite();

  async function prepare(excelUrl: string) {
    const page = await site.browser.newPage();
    await serveOfficeJs(page, site.url);
    await page.route(`${TEAM_SITE}**`, (route) => {
      const [name] = route.request().url().slice(TEAM_SITE.length).split("?");
      return route.fulfill({ path: path.join(builtDir, name) });
    });
    await watchPolicy(page);
    const frameName = { hostInfo: "Excel$Web$16.00$en-US", xdmInfo: `conversation|nex|${excelUrl}` };
    await page.addInitScript((name) => (window.name = name), JSON.stringify(frameName));
    await page.addInitScript(ANSWER_WITH_CONTEXT);
    return page;
  }

  it("shows the pane with no breach of its content security policy", async () => {
    // Office.js trusts the add-in's own host as it does Microsoft's.
    const page = await prepare(TEAM_SITE);
    await page.goto(`${TEAM_SITE}taskpane.html`);
    await page.locator("#pane").getByRole("img").first().waitFor();
    assert.deepEqual(await violations(page), []);
  });

  it("lets Office.js frame its check of an Excel host that it does not know", async () => {
    const page = await prepare("https://excel.invalid/");
    // Until that frame answers, Office.js neither starts the add-in nor asks the user whether to trust the host.
    const framed = page.waitForRequest(/\/AgaveErrorUX\/index\.html/).then(() => []);
    await page.goto(`${TEAM_SITE}taskpane.html`, { waitUntil: "commit" });
    assert.deepEqual(await Promise.race([framed, violations(page, 1)]), []);
  });
});
