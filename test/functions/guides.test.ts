import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { simulator } from "../src/fitting/simulator";
import { call } from "./support";

const STEP = /^\| ([A-Z]\d+) +\| `=(.+?)` +\|([^|]*)\|/gm;
const ARGUMENT = /IF\(.*?\)|\{.*?\}|[^,]+/g;

/** Just enough of a spreadsheet for the guides: one NEX call or array constant a cell, and spills. */
class Sheet {
  readonly cells = new Map<string, unknown>();

  write(address: string, rows) {
    rows.forEach((cells, i) =>
      cells.forEach((cell, j) =>
        this.cells.set(String.fromCharCode(address.charCodeAt(0) + j) + (Number(address.slice(1)) + i), cell),
      ),
    );
  }

  /** Blanks arrive as 0, as they may in desktop Excel, unless the formula guards against that. */
  private value(text: string) {
    if (text.startsWith("{")) return JSON.parse(`[[${text.slice(1, -1).replaceAll(";", "],[")}]]`);
    const guarded = /^IF\((.+)="","",\1\)$/.exec(text);
    const range = /^([A-Z])(\d+)(?::([A-Z])(\d+))?$/.exec(guarded?.[1] ?? text);
    if (!range) return JSON.parse(text);
    const [, left, top, right = left, bottom = top] = range;
    const letters = [..."ABCDEFGHIJK"].filter((letter) => letter >= left && letter <= right);
    return Array.from({ length: Number(bottom) - Number(top) + 1 }, (_, i) =>
      letters.map((letter) => this.cells.get(letter + (Number(top) + i)) ?? (guarded ? "" : 0)),
    );
  }

  async enter(address: string, formula: string) {
    const [, name, args] = /^NEX\.([A-Z.]+)\((.*)\)$/.exec(formula) ?? [];
    const rows = name ? await call(name, ...args.match(ARGUMENT).map((text) => this.value(text))) : this.value(formula);
    this.write(address, rows);
    return rows.flat();
  }
}

/** Enters each formula of a guide, holds it against the figures beside it, and returns the numbers that each gave. */
async function follow(guide: string, sheet = new Sheet()): Promise<number[][]> {
  const text = readFileSync(path.join(__dirname, "../../docs", guide), "utf8");
  const results = [];
  for (const [, address, formula, shows] of text.matchAll(STEP)) {
    const cells = await sheet.enter(address, formula);
    assert.deepEqual(
      cells.filter((cell) => typeof cell === "object"),
      [],
      formula,
    );
    const numbers = cells.filter((cell) => typeof cell === "number");
    results.push(numbers);
    if (!/^ \d/.test(shows)) continue;
    const figures = shows.trim().split(", ");
    assert.deepEqual(
      numbers.map((value, i) => value.toFixed(figures[i]?.split(".")[1]?.length ?? 0)),
      figures,
      formula,
    );
  }
  assert.equal(results.length, text.match(/`=/g).length, "every formula of the guide was entered");
  return results;
}

describe("the guides", () => {
  it("prices the rainfall cover as printed, and fits a simulated record with missing days", async () => {
    const { uniform, gamma } = simulator(1);
    const amount = gamma(0.542, 5.75);
    let wet = false;
    const days = Array.from({ length: 19_000 }, (_, i) => {
      wet = uniform() < (wet ? 0.386 : 0.137);
      return [25_569 + i, i % 4 === 0 ? undefined : wet ? amount() : 0];
    });
    const sheet = new Sheet();
    sheet.write("A1", [["Simulated station"], ["date", "mm"], ...days]);
    const [fitted, , stated] = await follow("rainfall-cover.md", sheet);
    // Blanks taken for dry days would lower both chances by a quarter.
    stated.forEach((value, i) => assert.ok(Math.abs(fitted[i] / value - 1) < (i < 2 ? 0.15 : 0.3), `${fitted}`));
  });

  it("runs the exact tests as printed", () => follow("exact-tests.md"));
});
