import assert from "node:assert/strict";
import { cached } from "../../functions/calls/cache";

describe("the cache of prepared distributions", () => {
  const counting = (name, weight?) => {
    let made = 0;
    return cached(name, () => ++made, weight && (() => weight));
  };

  it("reuses what equal values made, and nothing else", () => {
    const make = counting("equal");
    const inputs = [
      [1, [2, 3]],
      [[1, 2], 3],
      [1, 2, 3],
      [1, [2, 3 + 4e-16]],
      [1, [2, 3], "a"],
      [1, [2, 3], undefined],
    ];
    inputs.forEach((values) => make(values));
    const first = inputs.map((values) => make(values));
    assert.deepEqual(first, [7, 8, 9, 10, 11, 12]);
    assert.deepEqual(
      structuredClone(inputs).map((values) => make(values)),
      first,
    );
  });

  it("reuses the last one at once", () => {
    const make = counting("last");
    assert.deepEqual([make([5]), make([5])], [1, 1]);
  });

  it("is not misled by equal hashes, or by a caller that reuses its array", () => {
    const [one, other] = [cached("same", () => "one"), cached("same", ([value]) => value)];
    const values = [1];
    assert.deepEqual([one(values), other(values), one(values), other(values)], ["one", 1, "one", 1]);
    values[0] = 2;
    assert.deepEqual([other(values), other([1])], [2, 1]);
  });

  it("keeps fewer the heavier they are", () => {
    const kept = (weight) => {
      const make = counting(`weight ${weight}`, weight);
      const made = Array.from({ length: 200 }, (_, i) => [make([i]), make([-1]), make([i])][2]);
      let count = 0;
      while (make([199 - count]) === made[199 - count]) count++;
      return count;
    };
    const [light, heavy, huge] = [10, 30_000, 1e7].map(kept);
    assert.ok(light >= 20 && light <= 48 && heavy >= 1 && heavy <= 4 && huge === 0, `${[light, heavy, huge]}`);
  });
});
