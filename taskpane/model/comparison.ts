/** What the model can be compared with: another of its family's methods, or a model pinned earlier. */
import { argumentOf, withArguments, type Law } from "../compute";
import type { Overlay } from "../plot/curves";
import { isSameWord } from "./grids";
import { lawOf, takesDepth, type Model } from "./model";

export const NOTHING = "nothing";
export const PINNED = "pinned";
const EXACT = "exact";

function methodOf(law: Law): string {
  const given = [argumentOf(law, "method")].flat(2)[0];
  return methodsOf(law).find((method) => isSameWord(method, given)) ?? EXACT;
}

function methodsOf(law: Law): readonly string[] {
  return law.family.arguments.find(({ name }) => name === "method")?.words ?? [];
}

/** An exact model is compared with its approximations, and an approximate one with the exact. */
export function otherMethods(law: Law): string[] {
  return methodOf(law) === EXACT ? methodsOf(law).filter((method) => method !== EXACT) : [EXACT];
}

export function overlayOf(law: Law, choice: string, depth: string, pinned: Model | null): Overlay | undefined {
  if (choice === PINNED && pinned) return { name: "Pinned model", law: lawOf(pinned) };
  if (!otherMethods(law).includes(choice)) return undefined;
  const given = takesDepth(choice) && depth.trim() !== "" ? depth.trim() : null;
  const other = withArguments(law, { method: choice, depth: given });
  return {
    name: given ? `${choice}, depth ${given}` : choice,
    law: other,
    approximation: choice === EXACT ? law : other,
  };
}
