/**
 * Fixed or nearly fixed impacts whose sums are too many to list and too rough to smooth. At each node of the common factor
 * the sums that matter at x are kept, and the others are merged into grains. The node with the largest error gets finer ones.
 */
import type { Side } from "../../../distribution/side";
import { sumOf } from "../../../numerics/compensated-sum";
import type { Steps } from "../../../steps";
import type { Model } from "../model";
import { type Estimate, joined, NOTHING } from "../solver";
import { shared } from "../work";
import { type Block, blocksAt, ladderOf } from "./given";
import { Node, type Question, type View } from "./node";
import type { Pieces } from "./pieces";

/** Bounds on the sums that one reading goes through, which is up to twenty seconds' worth, and on the atoms at all nodes. */
const MOST_WORK = { tail: 2 ** 29, rows: 2 ** 28, exact: 2 ** 26 };
const MOST_STATES = 2 ** 22;

/** A node is followed into its tail down to this chance. */
const LEAST = 1e-15;

let totals = 0;

export interface Settled {
  readonly estimate: Estimate;
  readonly nodes: readonly Node[];
}

export class Grains {
  private readonly id = totals++;
  private readonly views = new Map<string, () => Steps<View>>();

  constructor(
    private readonly model: Model,
    private readonly pieces: Pieces,
  ) {}

  private get isAffordable(): boolean {
    const { copula, rule } = this.model;
    const statesOf = (parts: readonly number[]): number => sumOf(parts.map((part) => this.pieces.ofParts[part].length));
    const inGroups = copula.groups.map(
      ({ members }, g) => statesOf(members) * sumOf(rule.groups[g].mixtures.map(({ weights }) => weights.length)),
    );
    return (
      this.pieces.ofParts.every(({ length }) => length > 0) &&
      rule.ties.length * statesOf(copula.loose) + sumOf(inGroups) <= MOST_STATES
    );
  }

  private view(node: number, side: Side): Steps<View> {
    const { model, pieces, views } = this;
    const [key, weight] = [`${this.id} ${node} ${side}`, model.rule.weights[node]];
    const blocks = (): Block[] => blocksAt(model, pieces.ofParts, node, side);
    function* make(): Steps<View> {
      return { key, weight, side, blocks, pieces, rungs: yield* ladderOf(blocks(), Math.log(LEAST / weight)) };
    }
    const view = views.get(key) ?? shared(make);
    views.set(key, view);
    return view();
  }

  /** At an x that is no mass. It works on until the estimate `passes`, or the bound on the work is reached. */
  *settle(question: Question, passes: (estimate: Estimate) => boolean): Steps<Settled | undefined> {
    if (!this.isAffordable) return undefined;
    const { x } = question;
    const nodes: Node[] = [];
    let [chance, reach] = [0, 0];
    for (const node of this.model.rule.weights.keys()) {
      const upward = yield* this.view(node, 1);
      const { log, mean, variance } = upward.rungs[0];
      nodes.push(new Node(x >= mean ? upward : yield* this.view(node, -1), question));
      chance += upward.weight * Math.exp(log);
      reach = Math.max(reach, Math.abs(x - mean) + Math.sqrt(variance));
    }
    // A counted part may have listed only its likeliest atoms.
    const missing = Math.abs(this.pieces.chance - chance);
    const lost: Estimate = { ...NOTHING, errors: { tail: missing, density: 0, excess: missing * reach } };
    const errorOf = ({ fault }: Node): number => fault;
    for (let work = 0; ;) {
      const estimate = nodes.reduce((sum, node) => joined(sum, node.estimate), lost);
      const open = nodes.filter(({ isOpen }) => isOpen);
      const isWorthIt =
        work <= MOST_WORK[question.aim] && sumOf(open.map(errorOf)) > (missing + sumOf(nodes.map(errorOf))) / 20;
      if (passes(estimate) || !isWorthIt) return { estimate, nodes };
      work += yield* open.reduce((a, b) => (errorOf(b) > errorOf(a) ? b : a)).refine();
    }
  }
}
