/** Every point mass on the amounts' common unit, from the whole of their discrete transform, a band of it at a time. */
import type { Side } from "../../../distribution/side";
import { sumOf } from "../../../numerics/compensated-sum";
import { addTimes, multiplyBy } from "../../../numerics/vectors";
import type { Steps } from "../../../steps";
import { tieOf } from "../copula";
import type { Model } from "../model";
import type { Atom } from "../rows/outcome";
import { atomChance, type Tie } from "../rows/sample";
import type { Estimate } from "../solver";
import { complexTransform } from "../spectra/fft";
import { addAtom } from "../spectra/transform";
import { shared } from "../work";

/** Bounds on the multiples of the unit, on the parts' atoms, and on the products. Without groups, grains are soon quicker. */
const MOST_CELLS = 2 ** 19;
const MOST_ATOMS = 2 ** 12;
const MOST_PRODUCTS = { loose: 2 ** 29, grouped: 2 ** 33 };

/** The rounding in a sum of the masses. */
const NOISE = 1e-13;

/** Frequencies in one band, and nodes between two pauses. */
const BAND = 256;
const BETWEEN_PAUSES = 32;

/** An atom of less chance changes no product. */
const UNFELT = 1e-18;

/** exp(−2πi·multiple·(k + ½)/size) for a band of k. With the half, the frequencies of real masses pair off evenly. */
function fillPhases(out: Float64Array, multiple: number, first: number, size: number): void {
  const [start, step] = [2 * first + 1, 2].map((times) => ((multiple * times) % (2 * size)) / (2 * size));
  addAtom(out.fill(0), BAND, step, 1, start);
}

/** Σ weight × value, for the `values` from that place on. Four at a time take about half the time. */
function mixed(
  out: Float64Array,
  values: readonly Float64Array[],
  from: number,
  weights: readonly number[],
): Float64Array {
  out.fill(0);
  let i = 0;
  for (; i + 3 < weights.length; i += 4) {
    const [a, b, c, d] = values.slice(from + i, from + i + 4);
    const [p, q, r, s] = weights.slice(i, i + 4);
    for (let k = 0; k < out.length; k++) out[k] += p * a[k] + q * b[k] + r * c[k] + s * d[k];
  }
  for (; i < weights.length; i++) addTimes(out, values[from + i], weights[i]);
  return out;
}

/** A part under one tie: the chance of its least atom, and those of the others with their phases. */
interface Factor {
  readonly least: number;
  readonly others: readonly number[];
  readonly waves: readonly Float64Array[];
}

function fillProduct(out: Float64Array, factors: readonly Factor[], room: Float64Array): void {
  for (let k = 0; k < out.length; k++) out[k] = 1 - (k & 1);
  for (const { least, others, waves } of factors)
    if (waves.length !== 1) multiplyBy(out, least, 1, mixed(room, waves, 0, others));
    else if (others[0] > UNFELT || least < 1) multiplyBy(out, least, others[0], waves[0]);
}

const aBand = (): Float64Array => new Float64Array(2 * BAND);

export class OnUnit {
  private readonly masses = shared(() => this.findMasses());

  /** `multiples` are those of each part's atoms above its least, and `least` is the total's. */
  private constructor(
    private readonly model: Model,
    private readonly atoms: readonly (readonly Atom[])[],
    private readonly multiples: readonly (readonly number[])[],
    private readonly unit: number,
    private readonly least: number,
    private readonly size: number,
  ) {}

  /** `atoms` are each part's, in ascending order. undefined if it takes too much work. */
  static of(model: Model, atoms: readonly (readonly Atom[])[], unit: number): OnUnit | undefined {
    if (!unit || atoms.some(({ length }) => length === 0)) return undefined;
    const { copula, rule } = model;
    const multiples = atoms.map((own) => own.slice(1).map(({ at }) => Math.round((at - own[0].at) / unit)));
    const size =
      2 ** Math.ceil(Math.log2(Math.max(2 * BAND, 1 + sumOf(multiples.map((own) => own[own.length - 1] ?? 0)))));
    const countOf = (parts: readonly number[]): number => sumOf(parts.map((part) => multiples[part].length));
    const inGroups = copula.groups.map(({ members }, g) => {
      const { ties, mixtures } = rule.groups[g];
      return ties.length * countOf(members) + sumOf(mixtures.map(({ weights }) => weights.length));
    });
    const products = (size / 2) * (rule.ties.length * countOf(copula.loose) + sumOf(inGroups));
    const most = inGroups.length > 0 ? MOST_PRODUCTS.grouped : MOST_PRODUCTS.loose;
    const held = countOf([...atoms.keys()]) + sumOf(rule.groups.map(({ ties }) => ties.length));
    if (size > MOST_CELLS || held > MOST_ATOMS || products > most) return undefined;
    return new OnUnit(model, atoms, multiples, unit, sumOf(atoms.map(([{ at }]) => Math.round(at / unit))), size);
  }

  /** The chance of each multiple from the least on. */
  private *findMasses(): Steps<Float64Array> {
    const { model, atoms, multiples, size } = this;
    const { copula, rule } = model;
    const waves = multiples.map((own) => own.map(aBand));
    const factorsOf = (parts: readonly number[], tie: Tie): Factor[] =>
      parts.map((part) => {
        const [least, ...others] = atoms[part].map((atom) => atomChance(atom, tieOf(copula, part, tie)));
        return { least, others, waves: waves[part] };
      });
    const [loose, inGroups]: [Factor[][], Factor[][][]] = [[], []];
    for (const tie of rule.ties) if (loose.push(factorsOf(copula.loose, tie)) % BETWEEN_PAUSES === 0) yield;
    for (const [g, { members }] of copula.groups.entries()) {
      inGroups.push(rule.groups[g].ties.map((tie) => factorsOf(members, tie)));
      yield;
    }
    const groups = rule.groups.map(({ ties }) => ties.map(aBand));
    const [product, room, data] = [aBand(), aBand(), new Float64Array(2 * size)];
    for (let first = 0; first < size / 2; first += BAND) {
      waves.forEach((own, part) => own.forEach((wave, j) => fillPhases(wave, multiples[part][j], first, size)));
      for (const [g, values] of groups.entries()) {
        values.forEach((value, i) => fillProduct(value, inGroups[g][i], room));
        yield;
      }
      for (let node = 0; node < loose.length; node++) {
        fillProduct(product, loose[node], room);
        groups.forEach((values, g) => {
          const { first: from, weights } = rule.groups[g].mixtures[node];
          multiplyBy(product, 0, 1, mixed(room, values, from, weights));
        });
        addTimes(data.subarray(2 * first), product, rule.weights[node]);
        if (node % BETWEEN_PAUSES === 0) yield;
      }
    }
    // The transform of the conjugate is the conjugate of the inverse transform.
    for (let k = 1; k < size; k += 2) data[k] = -data[k];
    yield;
    const sums = complexTransform(data, size).slice(0, 2 * size);
    const masses = new Float64Array(size);
    for (let i = 0; i < size; i++) {
      if (i % 2 ** 16 === 0) yield;
      const angle = (Math.PI * i) / size;
      masses[i] = (2 * (sums[2 * i] * Math.cos(angle) + sums[2 * i + 1] * Math.sin(angle))) / size;
    }
    return masses;
  }

  /** At an x that is no mass. The masses should add up to `total`. */
  *read(x: number, side: Side, total: number): Steps<Estimate> {
    const { least, unit, size } = this;
    const masses = yield* this.masses();
    let [tail, excess, all] = [0, 0, 0];
    for (let i = 0; i < size; i++) {
      all += masses[i];
      const beyond = side * ((least + i) * unit - x);
      if (beyond < 0) continue;
      tail += masses[i];
      excess += masses[i] * beyond;
    }
    // A counted part may have listed only its likeliest atoms.
    const error = NOISE + Math.abs(all - total);
    const errors = { tail: error, density: 0, excess: error * size * unit };
    return { tail, density: 0, excess, errors };
  }
}
