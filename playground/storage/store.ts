/**
 * The workbook's place in localStorage, which, unlike IndexedDB, finishes a write while the page is closing.
 * It writes only over what this tab has read or written itself.
 */
import type { IWorkbookData } from "@univerjs/presets";
import { unpack, VERSION } from "./format";

const KEY_STEM = "nex.playground.v";
export const KEY = KEY_STEM + VERSION;

export type Obstacle = "unreadable" | "newer" | "conflict" | "full" | "unavailable";

export class Store {
  /** The workbook that was stored when the page opened, if it could be read. */
  readonly workbook?: IWorkbookData;
  private storage?: Storage;
  private known: string | null = null;
  private unread?: "unreadable" | "newer";

  /** `open` may throw: a browser that blocks storage does so at the first mention of it. */
  constructor(open: () => Storage) {
    try {
      this.known = open().getItem(KEY);
      this.storage = open();
    } catch {
      return;
    }
    if (this.known === null) return;
    const unpacked = unpack(this.known);
    if (typeof unpacked === "string") this.unread = unpacked;
    else this.workbook = unpacked;
  }

  storedText(): string | null {
    return this.storage?.getItem(KEY) ?? null;
  }

  /** Whether a later release has stored a workbook under a key of its own. */
  hasLaterVersion(): boolean {
    const keys = Object.keys(this.storage ?? {}).filter((key) => key.startsWith(KEY_STEM));
    return keys.some((key) => Number(key.slice(KEY_STEM.length)) > VERSION);
  }

  /** What is known to stand in the way of saving. */
  obstacle(): Obstacle | undefined {
    if (!this.storage) return "unavailable";
    const stored = this.storedText();
    if (stored === null) return undefined;
    return stored === this.known ? this.unread : "conflict";
  }

  /** Saves, or returns why not. A write that fails leaves the last one in place. */
  save(text: string): Obstacle | undefined {
    const obstacle = this.obstacle();
    if (obstacle) return obstacle;
    try {
      this.storage?.setItem(KEY, text);
    } catch {
      return "full";
    }
    this.known = text;
    this.unread = undefined;
    return undefined;
  }

  /** Lets the next save replace whatever is stored now. Only the user may decide that. */
  allowReplacing(): void {
    this.known = this.storedText();
    this.unread = undefined;
  }
}
