import type { Page } from "playwright-core";

/** Collects what the page's content security policy blocks, from the next navigation on. */
export async function watchPolicy(page: Page) {
  const violations: string[] = [];
  await page.exposeFunction("reportViolation", (text: string) => violations.push(text));
  await page.addInitScript(
    `addEventListener("securitypolicyviolation", (e) => reportViolation(e.effectiveDirective + " " + e.blockedURI))`,
  );
  return violations;
}
