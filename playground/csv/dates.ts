/** Dates as files spell them. A year has four digits: with two, its century would be a guess. */
import type { DateOrder } from "./choices";

const MONTHS = "january february march april may june july august september october november december".split(" ");
const DAY_MS = 86_400_000;
const TIME = /[T ](\d{1,2}):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?(?: ?([AP])M|Z)?$/i;

function monthNamed(name: string): number {
  return MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
}

function yearMonthDay(text: string, order: DateOrder): number[] | undefined {
  let match = /^(\d{4})([-/.])(\d{1,2})\2(\d{1,2})$/.exec(text);
  if (match) return [match[1], match[3], match[4]].map(Number);
  match = /^(\d{1,2})([-/.])(\d{1,2})\2(\d{4})$/.exec(text);
  if (match)
    return (order === "day-first" ? [match[4], match[3], match[1]] : [match[4], match[1], match[3]]).map(Number);
  match = /^(\d{1,2})[- ]([a-z]{3,9})\.?[- ](\d{4})$/i.exec(text);
  if (match) return [Number(match[3]), monthNamed(match[2]), Number(match[1])];
  match = /^([a-z]{3,9})\.? (\d{1,2}),? (\d{4})$/i.exec(text);
  return match ? [Number(match[3]), monthNamed(match[1]), Number(match[2])] : undefined;
}

function millisecondsOf([, hours, minutes, seconds = "0", half]: RegExpExecArray): number {
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return ((hour * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
}

/** The moment that `text` names, in milliseconds from 1970, if it names one. `order` settles the likes of 01/02/2024. */
export function dateIn(text: string, order: DateOrder): number | undefined {
  const clock = TIME.exec(text);
  const parts = yearMonthDay(clock ? text.slice(0, clock.index) : text, order);
  const time = clock ? millisecondsOf(clock) : 0;
  if (!parts || time >= DAY_MS) return undefined;
  const [year, month, day] = parts;
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.getTime() + time : undefined;
}

/** A spreadsheet's serial number, which starts at 1 January 1900 and counts a 29 February in that year. */
export function serialOf(moment: number): number | undefined {
  const days = (moment - Date.UTC(1899, 11, 31)) / DAY_MS;
  if (days < 1) return undefined;
  return days < 60 ? days : days + 1;
}
