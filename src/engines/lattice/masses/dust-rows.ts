/** Each row's part in the point masses, where those are too many to list. */
import type { Steps } from "../../../steps";
import type { Band } from "../bands";
import type { Settled } from "../grains/grains";
import { scoreInside } from "../rows/outcome";
import type { MassRows } from "../shares";
import { type Estimate, FIVE_DIGITS, type Reading, smallerTail } from "../solver";
import { shared } from "../work";
import type { Range } from "./chances";
import type { Dust } from "./dust";

/** Where the masses span no more units than this, grains are tried that merge nothing. */
const MOST_UNITS = 2 ** 17;

/** The outcomes near x are those within the first share of the masses' range, if they are enough, or else within the second. */
const NEAR = [1e-4, 2e-3];
const ENOUGH = 100;

/** Light sums may share a heavy one's place on a unit, and their rows take grains that are this much better. */
const AT_A_SHARED_MASS = 16;

const isCoarse = ({ atoms, width }: Dust): boolean => atoms.unit * MOST_UNITS >= width;

/** The rows' parts in all the masses, listed or not, on that lattice. */
function* smoothedRows(
  dust: Dust,
  x: number,
  { side }: Reading,
  lattice: Pick<Band, "window" | "size">,
  centres: readonly number[],
): Steps<MassRows> {
  const band: Band = { ...lattice, level: dust.level, listed: "none" };
  const [rows, { tail, density }] = [
    yield* dust.bands.rows(band, x, side, centres),
    yield* dust.bands.read(band, x, side),
  ];
  return {
    chance: tail,
    inTail: rows.map((row, i) => row.tail + centres[i] * tail),
    inTailError: rows.reduce((most, { errors }) => Math.max(most, errors.tail), 0),
    near: { density, rows: rows.map((row, i) => row.density + centres[i] * density) },
  };
}

/** For the settled tail and then for each range: its chance, and each of the table's rows' E[Y; W in it]. */
function* rowsIn(
  dust: Dust,
  { nodes }: Settled,
  ranges: readonly Range[],
  count: number,
): Steps<{ chance: number; sums: number[] }[]> {
  const all = [0, ...ranges].map(() => ({ chance: 0, sums: new Array<number>(count).fill(0) }));
  for (const node of nodes)
    yield* node.collect(ranges, (part, place, chances) => {
      const [{ row, members }, atom] = [dust.level.model.parts[part], dust.atoms.ofParts[part][place]];
      chances.forEach((chance, k) => {
        if (part === 0) all[k].chance += chance;
        if (!members) all[k].sums[row] += chance * atom.at;
        else for (const member of members) all[k].sums[member.row] += chance * member.valueAt(scoreInside(atom));
      });
    });
  return all;
}

/** The same from grains. A mass at x counts by itself from the chance `least` on. */
function* rowsOfGrains(
  dust: Dust,
  x: number,
  { side }: Reading,
  count: number,
  allowed: number,
  least: number,
): Steps<MassRows | undefined> {
  const { atoms, grains, width } = dust;
  const question = { x: dust.placeOf(x), side, combs: yield* dust.combs() };
  const largest = Math.max(...atoms.ofParts.map((own) => own[own.length - 1]?.at - own[0]?.at));
  const isExact = ({ errors }: Estimate): boolean =>
    errors.tail <= Math.min(FIVE_DIGITS.allocation * least + 1e-14, allowed / largest);
  let settled = isCoarse(dust) ? yield* grains.settle({ ...question, aim: "exact" }, isExact) : undefined;
  if (!settled || !isExact(settled.estimate))
    settled = yield* grains.settle({ ...question, aim: "rows" }, ({ errors }) => errors.tail * largest <= allowed);
  if (!settled) return undefined;
  const within = (distance: number): Range => [x - distance, x + distance];
  // On a unit, the grains within half of it stand for the light sums that share a heavy one's place.
  const ranges = [
    atoms.rangeAt(x),
    atoms.unit ? within(atoms.unit / 2) : atoms.rangeAt(x),
    ...NEAR.map((share) => within(share * width)),
  ];
  const [tail, exact, mass, ...around] = yield* rowsIn(dust, settled, ranges, count);
  const i = around[0].chance > ENOUGH * least ? 0 : 1;
  const length = 2 * NEAR[i] * width;
  return {
    chance: tail.chance,
    inTail: tail.sums,
    inTailError: settled.estimate.errors.tail * largest,
    atMass: exact.chance > least ? mass.sums.map((sum) => sum / mass.chance) : undefined,
    near: { density: around[i].chance / length, rows: around[i].sums.map((sum) => sum / length) },
  };
}

/** The rows' parts, with errors in the tail of no more than `allowed` if they can be had. */
export function* dustRows(
  dust: Dust,
  x: number,
  reading: Reading,
  lattice: Pick<Band, "window" | "size">,
  centres: readonly number[],
  allowed: number,
): Steps<MassRows> {
  // The quantile is surely at a mass of this chance, and not beside it.
  const least = FIVE_DIGITS.tail * smallerTail(reading);
  const smoothed = shared(() => smoothedRows(dust, x, reading, lattice, centres));
  if (reading.mass <= least && !isCoarse(dust) && (yield* smoothed()).inTailError <= allowed) return yield* smoothed();
  const ofGrains = (error: number): Steps<MassRows | undefined> =>
    rowsOfGrains(dust, x, reading, centres.length, error, least);
  const rows = yield* ofGrains(allowed);
  const mayBeShared = rows?.atMass && dust.atoms.unit > 0 && rows.inTailError > allowed / AT_A_SHARED_MASS;
  return (mayBeShared ? yield* ofGrains(allowed / AT_A_SHARED_MASS) : rows) ?? (yield* smoothed());
}
