/** A law's density, tails and mean excesses, in its own units, each with a small relative error. */
import { NoResultError, notConverged } from "../errors";
import { logGamma, logGamma1p } from "../special/gamma";
import type { Law } from "../terms/law";
import { Atlas } from "./atlas";
import { Evaluator } from "./evaluator";
import { DENSITY, EXCESS, type Kernel, type Side, TAIL } from "./kernel";
import { Reading } from "./patch";
import { POWER_LAW_EXACT } from "./path";
import { ACCEPTED_ERROR } from "./quadrature";

/** Nearer to a kink than this, the path would leave the range of a double. */
export const NEAREST = 1e-280;
/** Every tail is 0 long before this. */
const FARTHEST = 1e300;

export class Inversion {
  private readonly evaluator: Evaluator;
  private readonly reading = new Reading();
  /** Within this distance of a finite end of the support, every integral is a power of the distance. */
  readonly powerLawWithin: number;
  private densities?: Atlas;
  private tails?: Atlas;
  private farTails?: Atlas;
  private excesses?: Atlas;
  private exponentialExcesses?: Atlas;
  private endConstant?: number;

  constructor(readonly law: Law) {
    this.evaluator = new Evaluator(law);
    const hasEnd = law.sign !== 0 && law.order < Infinity;
    this.powerLawWithin = hasEnd ? 1 / (POWER_LAW_EXACT * law.powerLawFrom) : 0;
  }

  /** K on the real axis. */
  cgf(s: number): number {
    return this.law.cgf(this.evaluator.value.set(s, 0)).re;
  }

  /** Each of the readings below is taken at offset/unit, and holds until the next is taken. */
  density(offset: number): Reading {
    const { law } = this;
    if (offset === 0 && law.order <= 1 && (law.order < 1 || law.sign === 0))
      throw new NoResultError("The density is infinite at this point");
    return this.read((this.densities ??= this.atlas(DENSITY, law.mean)), DENSITY, offset);
  }

  /** E max(Y − y, 0) or E max(y − Y, 0), whichever is the smaller. */
  excess(offset: number): Reading {
    return this.read((this.excesses ??= this.atlas(EXCESS, this.law.mean)), EXCESS, offset);
  }

  /** The same for exp(unit·Y) against exp(offset), divided by unit·exp(offset). `pivot` is where the two are equal. */
  exponentialExcess(offset: number, pivot: number): Reading {
    const kernel: Kernel = { poles: 2, secondPole: this.law.unit };
    return this.read((this.exponentialExcesses ??= this.atlas(kernel, pivot / this.law.unit)), kernel, offset);
  }

  /** The probability beyond offset/unit on that side. */
  tail(offset: number, side: Side): number {
    const reading = this.tailReading(offset, side, false);
    if (reading.side === side) return Math.min(1, reading.times(1, 1));
    return reading.mantissa === 1 ? -Math.expm1(reading.exponent) : 1 - reading.times(1, 1);
  }

  /** The tail on that side, or the other one where 1 less that is as accurate. */
  tailReading(offset: number, side: Side, withSlope: boolean): Reading {
    const reading = this.read((this.tails ??= this.atlas(TAIL, this.law.mean)), TAIL, offset, withSlope);
    if (reading.side === side || reading.exponent < -8 || reading.error === 0) return reading;
    // Only a law with nearly all its mass on one side of its mean has a small complement.
    if (reading.error < (ACCEPTED_ERROR / 100) * (1 - reading.times(1, 1))) return reading;
    const farSide = reading.side > 0 ? Infinity : -Infinity;
    const atlas = side === Math.sign(this.law.mean) ? (this.farTails ??= this.atlas(TAIL, farSide)) : undefined;
    return this.read(atlas ?? this.atlas(TAIL, farSide), TAIL, offset, withSlope);
  }

  private atlas(kernel: Kernel, pivot: number): Atlas {
    return new Atlas(this.evaluator, kernel, pivot);
  }

  private read(atlas: Atlas, kernel: Kernel, offset: number, withSlope = false): Reading {
    const { law } = this;
    const y = Math.max(-FARTHEST, Math.min(FARTHEST, offset / law.unit));
    if (this.powerLawWithin > 0 && law.sign * y < this.powerLawWithin) return this.nearEnd(kernel, law.sign * offset);
    if (Math.abs(y) < NEAREST && offset !== 0 && law.order < Infinity) {
      // What the integral gains between the kink and y is of the order of y to this power.
      if (law.order + kernel.poles - 1 < 0.06) throw notConverged("The distribution so near its kink");
      return atlas.find(0).read(0, this.reading);
    }
    const patch = atlas.find(y);
    return withSlope ? patch.readWithSlope(y, this.reading) : patch.read(y, this.reading);
  }

  /** Where exp K(s) = C·|s|^(−order), the density is C·distance^(order − 1)/Γ(order), and each pole integrates it once. */
  private nearEnd(kernel: Kernel, offset: number): Reading {
    const { law, reading } = this;
    const power = law.order + kernel.poles - 1;
    reading.side = -law.sign;
    reading.error = 0;
    reading.mantissa = 1;
    reading.radius = offset / law.unit;
    reading.slope = (law.sign * power) / reading.radius;
    if (offset < 0 || (offset === 0 && power > 0)) {
      reading.exponent = -Infinity;
      return reading;
    }
    const logDistance = power === 0 ? 0 : Math.log(offset) - Math.log(law.unit);
    const logDivisor = kernel.poles === 1 ? logGamma1p(law.order) : logGamma(law.order + kernel.poles);
    reading.exponent = this.logEndConstant() + (kernel.poles === 1 ? law.order : power) * logDistance - logDivisor;
    return reading;
  }

  /** ln C */
  logEndConstant(): number {
    const { law } = this;
    const s = 1 / this.powerLawWithin;
    return (this.endConstant ??= this.cgf(-law.sign * s) + law.order * Math.log(s));
  }
}
