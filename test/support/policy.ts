import type { Page } from "playwright-core";

/** Records what the page's content security policy blocks, from the next navigation on. */
export async function watchPolicy(page: Page) {
  await page.addInitScript(`
    window.violations = [];
    addEventListener("securitypolicyviolation", (e) => violations.push(e.effectiveDirective + " " + e.blockedURI));
  `);
}

/** What was blocked so far, once there are at least `count`: a browser reports each a little after the fact. */
export async function violations(page: Page, count = 0): Promise<string[]> {
  await page.waitForFunction((count) => window["violations"].length >= count, count);
  return page.evaluate("violations");
}
