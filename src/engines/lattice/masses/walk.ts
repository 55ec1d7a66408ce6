/** A plan is walked forward for its value, and backward for what each part is multiplied by. */
import { addTimes } from "../../../numerics/vectors";
import type { Steps } from "../../../steps";
import { tieOf } from "../copula";
import type { Model } from "../model";
import type { Tie } from "../rows/sample";
import { type Chain, type Join, type Leaf, type Leaves, multiply, sizeOf } from "./plan";

/** Room that is used again, since making a typed array costs more than filling a short one. */
class Room {
  private numbers = new Float64Array(0);

  zeros(length: number): Float64Array {
    if (this.numbers.length < length) return (this.numbers = new Float64Array(length));
    return this.numbers.fill(0, 0, length);
  }
}

/** Numbers written between two pauses, and numbers kept on the way forward for the way back. */
const BETWEEN_PAUSES = 2 ** 13;
const MOST_KEPT = 2 ** 21;

/** What a factor counts as besides, for the points of its sample. */
const PER_FACTOR = 2 ** 9;

/** No later factor brings back a product whose whole weight is below this. */
const VANISHED = 1e-120;

/** Is given a row's transform with each chance times the row's value, and what each state of it is multiplied by. */
export type Collect = (row: number, marked: Float64Array, multiplier: Float64Array) => void;

/** Each group's value at each of its own ties. */
export type GroupValues = Map<Chain, Float64Array[]>;

/** What the way forward leaves at one factor for the way back. */
interface Trace {
  readonly value: Float64Array;
  readonly marked: Float64Array;
  /** Of the factors up to this one. */
  readonly product: Float64Array;
  isMarked: boolean;
}

export class Walk {
  private readonly span: number;
  private readonly groupSeeds = new Map<Chain, Float64Array[]>();
  private readonly rooms = [new Room(), new Room(), new Room()];
  private written = 0;
  /** Those of the latest piece of a chain, which is mostly the next one too. */
  private latest?: { chain: Chain; from: number; traces: Trace[] };

  constructor(
    private readonly model: Model,
    private readonly leaves: Leaves,
    private readonly groupValues: GroupValues = new Map(),
  ) {
    this.span = 2 * leaves.width;
  }

  /** Another walk of the same plan, already prepared. Two computations that pause must not share one. */
  afresh(): Walk {
    return new Walk(this.model, this.leaves, this.groupValues);
  }

  /** Finds the groups' values, and comes before all else. */
  *prepare(chains: readonly Chain[]): Steps<void> {
    for (const factor of chains.flatMap((chain) => chain.factors)) {
      if ("part" in factor || this.groupValues.has(factor)) continue;
      const values: Float64Array[] = [];
      for (const tie of this.groupRule(factor).ties) values.push(yield* this.value(factor, 0, tie));
      this.groupValues.set(factor, values);
    }
  }

  private groupRule({ group }: Chain): Model["rule"]["groups"][number] {
    return this.model.rule.groups[group as number];
  }

  private factorValue(factor: Leaf | Chain, node: number, tie: Tie, out: Float64Array): Float64Array {
    if ("part" in factor) this.leaves.fill(factor, tieOf(this.model.copula, factor.part, tie), out);
    else {
      const values = this.groupValues.get(factor) as Float64Array[];
      const { first, weights } = this.groupRule(factor).mixtures[node];
      weights.forEach((weight, i) => addTimes(out, values[first + i], weight));
    }
    return out;
  }

  private one(): Float64Array {
    const value = new Float64Array(this.span);
    for (let k = 0; k < value.length; k += 2) value[k] = 1;
    return value;
  }

  private isDue(length: number): boolean {
    if ((this.written += PER_FACTOR + length) < BETWEEN_PAUSES) return false;
    this.written = 0;
    return true;
  }

  /** The product at a node of the common factor, from `start`, which is that of the factors before `from`. */
  *value(
    chain: Chain,
    node: number,
    tie: Tie,
    start = this.one(),
    from = 0,
    to = chain.joins.length,
  ): Steps<Float64Array> {
    const { span, rooms } = this;
    let [product, length] = [start, start.length];
    for (let i = from; i < to; i++) {
      const factor = this.factorValue(chain.factors[i], node, tie, rooms[2].zeros(span * sizeOf(chain.factors[i])));
      length = span * chain.joins[i].size;
      const next = rooms[i % 2].zeros(length);
      multiply(chain.joins[i], span / 2, product, factor, next, "forward");
      product = next;
      // Under a tilt, a node far from the window is soon seen to add nothing.
      if (
        length === span &&
        span > 2 &&
        Math.abs(next[0]) < VANISHED &&
        to === chain.joins.length &&
        sizeOf(chain) === 1
      )
        return new Float64Array(span);
      if (this.isDue(length)) yield;
    }
    return product.slice(0, length);
  }

  /** Hands each row what its part's states are multiplied by in Σ seed × product, and returns the same for `start`. */
  *back(
    chain: Chain,
    at: { node: number; tie: Tie; collect: Collect },
    seed: Float64Array,
    start = this.one(),
    from = 0,
    to = chain.joins.length,
  ): Steps<Float64Array> {
    const { span } = this;
    const { node, tie, collect } = at;
    const { factors, joins } = chain;
    if (to - from > 1 && span * joins.slice(from, to).reduce((sum, { size }) => sum + size, 0) > MOST_KEPT) {
      const middle = (from + to) >> 1;
      const halfway = yield* this.value(chain, node, tie, start, from, middle);
      return yield* this.back(chain, at, yield* this.back(chain, at, seed, halfway, middle, to), start, from, middle);
    }
    if (this.latest?.chain !== chain || this.latest.from !== from) this.latest = { chain, from, traces: [] };
    const { traces } = this.latest;
    for (let i = from; i < to; i++) {
      const factor = factors[i];
      const trace = (traces[i - from] ??= this.traceFor(factor, joins[i]));
      const value = trace.value.fill(0);
      trace.isMarked =
        "part" in factor &&
        this.leaves.fillBoth(factor, tieOf(this.model.copula, factor.part, tie), value, trace.marked.fill(0));
      if (!trace.isMarked) this.factorValue(factor, node, tie, value);
      multiply(
        joins[i],
        span / 2,
        i > from ? traces[i - from - 1].product : start,
        value,
        trace.product.fill(0),
        "forward",
      );
      if (this.isDue(trace.product.length)) yield;
    }
    for (let i = to - 1; i >= from; i--) {
      const factor = factors[i];
      const trace = traces[i - from];
      const before = i > from ? traces[i - from - 1].product : start;
      const multiplier = this.rooms[2].zeros(trace.value.length);
      multiply(joins[i], span / 2, seed, before, multiplier, "toFactor");
      multiply(joins[i], span / 2, seed, trace.value, before.fill(0), "toBefore");
      seed = before;
      if ("part" in factor) this.collectFrom(factor, tie, trace, (row) => collect(row, trace.marked, multiplier));
      else this.seedGroup(factor, node, multiplier.subarray(0, trace.value.length));
      if (this.isDue(before.length)) yield;
    }
    return seed;
  }

  private traceFor(factor: Leaf | Chain, join: Join): Trace {
    const [value, marked, product] = [sizeOf(factor), sizeOf(factor), join.size].map(
      (size) => new Float64Array(this.span * size),
    );
    return { value, marked, product, isMarked: false };
  }

  /** Puts the marked transform of each of the part's rows into the trace in turn. */
  private collectFrom(leaf: Leaf, tie: Tie, trace: Trace, use: (row: number) => void): void {
    const { row, members } = this.model.parts[leaf.part];
    for (let m = 0; m < (members?.length ?? 1); m++) {
      if (!trace.isMarked) this.leaves.fill(leaf, tieOf(this.model.copula, leaf.part, tie), trace.marked.fill(0), m);
      use(members?.[m].row ?? row);
    }
  }

  private seedGroup(group: Chain, node: number, multiplier: Float64Array): void {
    const { ties, mixtures } = this.groupRule(group);
    const seeds = this.groupSeeds.get(group) ?? ties.map(() => new Float64Array(multiplier.length));
    this.groupSeeds.set(group, seeds);
    mixtures[node].weights.forEach((weight, i) => addTimes(seeds[mixtures[node].first + i], multiplier, weight));
  }

  /** Goes back through the groups, once every node of the common factor has been there. */
  *backThroughGroups(collect: Collect): Steps<void> {
    for (const [group, seeds] of this.groupSeeds)
      for (const [i, tie] of this.groupRule(group).ties.entries())
        yield* this.back(group, { node: 0, tie, collect }, seeds[i]);
    this.groupSeeds.clear();
  }
}
