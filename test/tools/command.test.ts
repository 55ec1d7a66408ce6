import assert from "node:assert/strict";
import { readBuilt } from "../support/site";
import { temporaryFolders } from "../support/temporary";
import { simulatedNex } from "./process";

describe("the nex command", () => {
  const newFolder = temporaryFolders();
  const nex = simulatedNex();

  it("describes every command and flag in its help, also after a command", async () => {
    for (const args of [[], ["--help"], ["site", "--help"]]) {
      const { code, output } = await nex(args, newFolder());
      assert.equal(code, 0);
      for (const word of ["start", "excel", "site", "--port", "--no-open", "--remove", "--url", "--out", "--cert"]) {
        assert.ok(output.includes(word), word);
      }
    }
  });

  const mistakes: [string[], RegExp][] = [
    [["strat"], /no command "strat".*start, excel, site/],
    [["start", "--prot", "1"], /no flag --prot/],
    [["start", "4000"], /"4000" is not a flag/],
    [["start", "--port"], /--port needs a value/],
    [["start", "--port", "--no-open"], /--port needs a value/],
    [["start", "--port", "-1"], /--port is "-1"/],
    [["start", "--port=70000"], /--port is "70000"/],
    [["start", "--no-open=1"], /--no-open takes no value/],
    [["excel", "--cert", "a.crt"], /--cert and --key go together/],
    [["site", "--out", "site"], /needs both --url/],
  ];
  for (const [args, message] of mistakes) {
    it(`refuses "${args.join(" ")}" in one line`, async () => {
      const { code, output } = await nex(args, newFolder());
      assert.equal(code, 1);
      assert.match(output, message);
      assert.equal(output.trim().split("\n").length, 1);
    });
  }

  describe("start", () => {
    it("serves the playground and opens it", async () => {
      const run = await nex(["start", "--port", "0"], newFolder(), "darwin");
      assert.equal(await (await fetch(run.url)).text(), readBuilt("index.html"));
      assert.ok((await run.stop()).includes(`launched open ${run.url}`));
    });

    it("opens nothing with --no-open, and a second one explains the busy port", async () => {
      const first = await nex(["start", "--port", "0", "--no-open"], newFolder());
      const second = await nex(["start", "--port", new URL(first.url).port], newFolder());
      assert.equal(second.code, 1);
      assert.match(second.output, /^nex: Port \d+ is in use/);
      assert.doesNotMatch(await first.stop(), /launched/);
    });
  });
});
