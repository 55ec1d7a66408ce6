/** A whole total of many fixed and nearly fixed impacts, read as grains. */
import type { Steps } from "../../../steps";
import { isHopeless } from "../descent";
import type { Level } from "../level";
import type { Atoms } from "../masses/atoms";
import { combsOf } from "../masses/combs";
import { adding, type Check, type Estimate, NOTHING, plus, type Reading, withErrors } from "../solver";
import { shared } from "../work";
import { Grains } from "./grains";
import { narrowPieces, type Pieces } from "./pieces";

/** The sums of fewer parts with a choice are quick to list. */
const FEWEST = 22;

/** No stretch may be wider than this share of the bounds. A lattice soon resolves any that is. */
const WIDEST = 1 / 400;

export class NearlyFixed {
  private readonly grains: Grains;
  private readonly combs = shared(() => this.findCombs());

  private constructor(
    private readonly top: Level,
    private readonly pieces: Pieces,
  ) {
    this.grains = new Grains(top.model, pieces);
  }

  /** undefined for any other total. `width` is the distance between its bounds. */
  static of(top: Level, width: number, cancelled: number): NearlyFixed | undefined {
    const { parts } = top.model;
    if (parts.filter(({ atoms, stretches }) => atoms.length + stretches.length > 1).length < FEWEST) return undefined;
    const pieces = narrowPieces(top.model, WIDEST * width, cancelled);
    return pieces && new NearlyFixed(top, pieces);
  }

  private *findCombs(): ReturnType<typeof combsOf> {
    return yield* combsOf(yield* this.top.rough(), 0);
  }

  /** `before` is the reading of the listed masses, which the grains have among them. undefined if it does not pass. */
  *add(before: Reading, x: number, atoms: Atoms | undefined, check: Check): Steps<Reading | undefined> {
    const { side } = before;
    // Grains that have merged point masses cannot tell them from the density.
    const density = this.pieces.narrow?.isOneMass ? 0 : Infinity;
    const whole = (all: Estimate): Reading =>
      adding(before, { ...plus(all, before, -1), errors: { ...all.errors, density: all.errors.density + density } });
    const question = { x: atoms?.rangeAt(x)[1] ?? x, side, combs: yield* this.combs(), aim: "tail" } as const;
    const unmended = withErrors(before, { ...NOTHING, density });
    const settled = yield* this.grains.settle(
      question,
      (all) => check(whole(all)) || isHopeless(whole(all), unmended, check),
    );
    return settled && check(whole(settled.estimate)) ? whole(settled.estimate) : undefined;
  }
}
