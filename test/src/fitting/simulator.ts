import { randomGamma, randomLcg, randomNormal } from "d3-random";

/** Seeded draws that owe nothing to the library's own samplers. */
export function simulator(seed: number) {
  const source = randomLcg(seed);
  return {
    uniform: () => source() + 2 ** -33,
    normal: randomNormal.source(source)(),
    gamma: randomGamma.source(source),
  };
}
