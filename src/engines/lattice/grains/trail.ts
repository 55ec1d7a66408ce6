/** Which leeways each heavy grain is the sum of. A step is one leeway after an earlier step; step 0 is none at all. */
import type { Leeway } from "./pieces";

/** In place of a step, for a grain that is light or merged. */
export const LOST = -1;

export class Trail {
  /** The greatest deviation of a leeway that counts. */
  widest = 0;
  private readonly before = [0];
  private readonly reaches = [0];
  private readonly leeways: Leeway[] = [];

  get length(): number {
    return this.before.length;
  }

  after(step: number, leeway: Leeway): number {
    this.leeways.push(leeway);
    this.reaches.push(this.reaches[step] + leeway.reach);
    return this.before.push(step) - 1;
  }

  reachOf(step: number): number {
    return step > 0 ? this.reaches[step] : 0;
  }

  leewaysOf(step: number): Leeway[] {
    const all: Leeway[] = [];
    for (; step > 0; step = this.before[step]) all.push(this.leeways[step - 1]);
    return all;
  }
}
