/**
 * Opens the add-in's built page on Microsoft's real Office.js, served from @microsoft/office-js in place of the CDN.
 * Only what lies beneath Office.js is simulated: the native context of Excel on Windows, and its message bridge.
 */
import fs from "node:fs";
import path from "node:path";
import type { Browser, Page } from "playwright-core";
import { projectDir } from "../support/site";

const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const OFFICE_JS = path.join(projectDir, "node_modules/@microsoft/office-js/dist");

/** The last field holds the flag of a shared runtime, on which Office.js starts the functions by itself. */
const SHARED_RUNTIME_HOST = "Excel$Win32$16.01$en-US$$$$2";

const INVOKE = 1000;
const CANCEL = 1001;

/** The flags with which Excel passes on what functions.json declares. */
export const CANCELABLE = 1;
export const ALLOWS_ERRORS = 4;
export const ALLOWS_DATA_TYPES = 8;

/** The dispatcher's numbers for the errors of a whole call. */
const ERROR_CODES: Record<number, string> = { 1: "#N/A", 7: "#VALUE!" };

export interface Outcome {
  value?: unknown[][];
  error?: { code: string; message: string };
}

// As text, because tsx adds helpers to a function that the page would lack.
const NATIVE_HOST = `
  const sets = { excelapi: "1.9", sharedruntime: "1.1", customfunctionsruntime: "1.2", customfunctions: "1.8" };
  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "nex",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 0,
    GetControlIntegrationLevel: () => 0,
    GetSupportedMatrix: () => JSON.stringify(sets),
    GetSettings: () => ({ Read() {} }),
    GetOfficeThemeInfo: () => "{}",
  };
  window.bridge = { sendMessageToHost: (text) => window.toExcel(text) };
  window.external = {
    GetContext() {
      if (!OfficeExtension.HostBridge.instance) OfficeExtension.HostBridge.init(window.bridge);
      return context;
    },
    Execute() {},
    RegisterEvent() {},
  };
`;

/** Lets the page reach the site at `url` and the package's copy of the CDN, and nothing else. */
export function serveOfficeJs(page: Page, url: string) {
  return page.route("**", (route) => {
    const address = route.request().url();
    if (address.startsWith(url)) return route.continue();
    const file = path.join(OFFICE_JS, address.slice(CDN.length));
    return address.startsWith(CDN) && fs.existsSync(file) ? route.fulfill({ path: file }) : route.abort();
  });
}

export class Host {
  private lastId = 0;
  private readonly waiting = new Map<number, (outcome: Outcome) => void>();
  private markReady = () => {};
  /** Settles when Office.js tells Excel that the functions can be called. */
  private readonly ready = new Promise<void>((resolve) => (this.markReady = resolve));

  private constructor(readonly page: Page) {}

  /** `prepare` may add listeners and routes before the page loads. */
  static async open({ browser, url }: { browser: Browser; url: string }, prepare?: (page: Page) => Promise<unknown>) {
    const host = new Host(await browser.newPage());
    const { page } = host;
    await serveOfficeJs(page, url);
    await page.exposeFunction("toExcel", (text: string) => host.receive(JSON.parse(text)));
    await page.addInitScript(NATIVE_HOST);
    await prepare?.(page);
    await page.goto(`${url}taskpane.html?_host_Info=${SHARED_RUNTIME_HOST}`, { waitUntil: "commit" });
    await host.ready;
    return host;
  }

  /** Starts a call. `args` are as Excel sends them: a matrix, or null, for each declared parameter. */
  start(name: string, args: unknown[], flags = CANCELABLE | ALLOWS_ERRORS) {
    const id = ++this.lastId;
    const outcome = new Promise<Outcome>((resolve) => this.waiting.set(id, resolve));
    const sent = this.sendEntry(INVOKE, [id, name, args, null, flags]);
    return {
      outcome: sent.then(() => outcome),
      cancel: () => sent.then(() => this.sendEntry(CANCEL, { invocationId: id })),
    };
  }

  private sendEntry(type: number, message: unknown) {
    return this.send({ type: 3, message: { entries: [[1, type, "", message, this.lastId]] } });
  }

  private send(message: unknown) {
    return this.page.evaluate(`bridge.onMessageFromHost(${JSON.stringify(JSON.stringify(message))})`);
  }

  private async receive({ id, message }) {
    for (const { Name, ArgumentInfo } of message.body?.Actions ?? []) {
      if (Name === "_SetOsfControlContainerReadyForCustomFunctions") this.markReady();
      if (Name !== "SetInvocationArrayResults") continue;
      for (const [call, succeeded, value, code] of ArgumentInfo.Arguments[0]) {
        this.waiting.get(call)?.(succeeded ? { value } : { error: { code: ERROR_CODES[code], message: value } });
      }
    }
    // The page may have closed meanwhile.
    await this.send({ id, type: 2, message: { statusCode: 200, headers: {}, body: { Results: [] } } }).catch(() => {});
  }
}
