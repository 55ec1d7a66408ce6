/** Numbers as files spell them. */
import type { DecimalMark } from "./choices";

/** Digits grouped in threes, or in the Indian way, by one mark throughout; then a fraction, an exponent, a percent sign. */
function spelling(decimal: string, group: string): RegExp {
  const whole = `[1-9]\\d{0,2}([${group}\\s'’])(?:\\d{2}\\1)*\\d{3}(?:\\1\\d{3})*|\\d*`;
  return new RegExp(`^[-+−]?(?=[${decimal}]?\\d)(?:${whole})(?:[${decimal}]\\d*)?(?:e[-+−]?\\d+)?\\s?%?$`, "i");
}

const SPELLINGS = { ".": spelling(".", ","), ",": spelling(",", ".") };

/** A code such as 00123, or one with more digits than a number keeps, would be spoiled as a number. */
const CODE = /^0\d{2,}$|^\d{16,}$/;

/** The number that `text` is when `mark` is the decimal mark, if it is one. */
export function numberIn(text: string, mark: DecimalMark): number | undefined {
  if (!SPELLINGS[mark].test(text) || CODE.test(text)) return undefined;
  const plain = text.replace(mark === "." ? /[,\s'’%]/g : /[.\s'’%]/g, "").replace(",", ".");
  const [digits, exponent = "0"] = plain.replaceAll("−", "-").split(/e/i);
  // A percentage moves the exponent, since dividing by 100 would round a second time.
  const number = Number(`${digits}e${Number(exponent) - (text.endsWith("%") ? 2 : 0)}`);
  const underflows = number === 0 && Number(digits) !== 0;
  return Number.isFinite(number) && !underflows ? number : undefined;
}
