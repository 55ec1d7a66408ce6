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
    const first = inputs.map((values) => make(values));
    assert.deepEqual(first, [1, 2, 3, 4, 5, 6]);
    assert.deepEqual(
      structuredClone(inputs).map((values) => make(values)),
      first,
    );
  });

  it("is not misled by equal hashes, or by a caller that reuses its array", () => {
    const values = [1];
    assert.equal(cached("same", () => "one")(values), "one");
    const make = cached("same", ([value]) => value);
    assert.equal(make(values), 1);
    values[0] = 2;
    assert.deepEqual([make(values), make([1])], [2, 1]);
  });

  it("keeps fewer the heavier they are", () => {
    const kept = (weight) => {
      const make = counting(`weight ${weight}`, weight);
      for (let i = 1; i <= 200; i++) make([i]);
      let count = 0;
      while (make([200 - count]) === 200 - count) count++;
      return count;
    };
    const [light, heavy, huge] = [10, 30_000, 1e7].map(kept);
    assert.ok(light >= 24 && light <= 48 && heavy >= 2 && heavy <= 4 && huge === 0, `${[light, heavy, huge]}`);
  });
});
