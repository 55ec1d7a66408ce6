/** The verbs that rest on the mean excess. */
import { finite, oneOf, probability } from "../checks";
import type { RiskDistribution, Statistic } from "../distribution";
import type { Side } from "../inversion/kernel";
import { BaseDistribution } from "./base";

const STATISTICS: readonly Statistic[] = ["mean", "variance", "standardDeviation", "skewness", "excessKurtosis"];

export abstract class BaseRiskDistribution extends BaseDistribution implements RiskDistribution {
  /** E max(W − x, 0) or E max(x − W, 0), for x inside the support. */
  protected abstract excess(x: number, side: Side): number;
  protected abstract mean(): number;
  protected abstract standardDeviation(): number;
  /** The third or the fourth cumulant over that power of the standard deviation. */
  protected abstract standardCumulant(order: 3 | 4): number;

  stopLoss(x: number): number {
    return this.fitting(this.anyExcess(finite("x", x), 1), "stop-loss premium");
  }

  deficit(x: number): number {
    return this.fitting(this.anyExcess(finite("x", x), -1), "deficit");
  }

  private anyExcess(x: number, side: Side): number {
    if (x <= this.support[0]) return side > 0 ? this.mean() - x : 0;
    if (x >= this.support[1]) return side > 0 ? 0 : x - this.mean();
    return this.excess(x, side);
  }

  /** q + E max(W − q, 0)/(1 − level) at the quantile q. It holds at a point mass too, and an error in q hardly moves it. */
  tvar(level: number): number {
    if (probability("probability", level) === 1) return this.quantile(1);
    const mean = this.mean();
    const q = this.rawQuantile(level, -1);
    let value = mean;
    if (level > 0 && q < mean && level < 0.5) value = (mean - level * q + this.anyExcess(q, -1)) / (1 - level);
    else if (level > 0) value = q + this.anyExcess(this.fitting(q, "quantile"), 1) / (1 - level);
    return this.support[0] === 0 && mean > 0
      ? this.fittingPositive(value, "tail mean")
      : this.fitting(value, "tail mean");
  }

  statistic(name: Statistic): number {
    switch (oneOf("statistic", name, STATISTICS)) {
      case "mean":
        return this.fitting(this.mean(), "mean");
      case "variance": {
        const deviation = this.standardDeviation();
        return deviation === 0 ? 0 : this.fittingPositive(deviation * deviation, "variance");
      }
      case "standardDeviation":
        return this.fitting(this.standardDeviation(), "standard deviation");
      case "skewness":
        return this.fitting(this.standardCumulant(3), "skewness");
      case "excessKurtosis":
        return this.fitting(this.standardCumulant(4), "excess kurtosis");
    }
  }
}
