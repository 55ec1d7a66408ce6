/**
 * Enough of Excel for the workbook's calls. Each object is an OfficeMockObject, so a property that was not loaded and
 * synced holds an error text in place of its value. The behaviour follows Microsoft's reference; it is not Excel.
 */
import { OfficeMockObject } from "office-addin-mock";
import { addressOf, parseAddress } from "../../taskpane/workbook/address";
import type { Area } from "../../taskpane/workbook/workbook";

export interface MockCell {
  value?: string | number | boolean;
  type?: string;
  formula?: string;
  /** The range of the spill that the cell lies in. */
  spill?: string;
}

export interface MockSetup {
  /** The highest ExcelApi set is 1.minor. */
  minor?: number;
  sheets?: string[];
  /** By address, with the sheet unless it is Sheet1. */
  cells?: Record<string, MockCell | number | string>;
  merges?: string[];
  /** A sheet's own name is keyed Sheet1!name. A name that is no range is null. */
  names?: Record<string, string | null>;
  tables?: Record<string, { address: string; columns: string[]; showTotals: boolean }>;
  selection?: string;
  protect?: "sheet" | "workbook";
  /** The code with which every sync fails. */
  failure?: string;
  mostCellsRead?: number;
}

const at = (address: string) => parseAddress(address, "Sheet1");
const failure = (code: string) => Object.assign(new Error(`Excel says ${code}`), { code });
const holds = (area: Area, cell: Area) =>
  area.sheet === cell.sheet &&
  cell.row >= area.row &&
  cell.row < area.row + area.rows &&
  cell.column >= area.column &&
  cell.column < area.column + area.columns;

export function installExcel(setup: MockSetup = {}) {
  const { minor = 13, sheets = ["Sheet1"], merges = [], names = {}, tables = {}, mostCellsRead = Infinity } = setup;
  const cells = new Map<string, MockCell>(
    Object.entries(setup.cells ?? {}).map(([address, cell]) => [
      addressOf(at(address)),
      typeof cell === "object" ? cell : { value: cell },
    ]),
  );
  /** What reached Excel: each property set and method called, as "target.property" and its value. */
  const sent: [string, unknown][] = [];
  const handlers: Record<string, (() => Promise<void>)[]> = {};
  let queue: (() => void)[] = [];
  const objects = [];

  const send = (what: string, value: unknown) => void queue.push(() => sent.push([what, value]));
  const failLater = (code: string) =>
    queue.push(() => {
      throw failure(code);
    });
  const needs = (version: number) => version > minor && failLater("ApiNotFound");

  /** Records whatever is set on it or below it. */
  const recorder = (path: string, own = {}) =>
    new Proxy(own, {
      get: (target, key: string) => (key in target ? target[key] : recorder(`${path}.${key}`)),
      set: (_, key: string, value) => (send(`${path}.${key}`, value), true),
    });

  function mock(properties: object, extras = {}) {
    const object = new OfficeMockObject(properties);
    objects.push(object);
    return Object.assign(object, extras);
  }

  /** `isNullObject` needs a sync but no load. */
  function orNull(object, isNullObject = false) {
    let isKnown = false;
    queue.push(() => (isKnown = true));
    return Object.defineProperty(object, "isNullObject", {
      get() {
        if (!isKnown) throw failure("PropertyNotLoaded");
        return isNullObject;
      },
    });
  }
  const nullObject = () => orNull({ load() {} }, true);

  function collection(items: object[], extras = {}) {
    const object = { items: undefined, ...extras };
    const load = (path: string) => {
      const loaded = items.map((item) => mock(item, {}).load(path.replace("items/", "")));
      queue.push(() => (object.items = loaded));
    };
    return Object.assign(object, { load });
  }

  const typeOf = ({ type, value }: MockCell) =>
    type ?? { number: "Double", string: "String", boolean: "Boolean", undefined: "Empty" }[typeof value];

  function range(area: Area | null) {
    if (!area) return nullObject();
    const address = addressOf(area);
    const cellAt = (row, column): MockCell =>
      cells.get(addressOf({ ...area, row: area.row + row, column: area.column + column, rows: 1, columns: 1 })) ?? {};
    const isHuge = area.rows * area.columns > 1e5;
    const inside = isHuge
      ? []
      : [...Array(area.rows)].map((_, r) => [...Array(area.columns)].map((_, c) => cellAt(r, c)));
    const each = (read) => inside.map((row) => row.map(read));
    const spilled = inside.flat().filter((cell) => cell.spill).length;
    const spill = cellAt(0, 0).spill && at(cellAt(0, 0).spill);
    const object = mock({
      address,
      values: each((cell) => cell.value ?? ""),
      valueTypes: each(typeOf),
      formulas: each((cell) => cell.formula ?? (cell.spill ? "" : (cell.value ?? ""))),
      hasSpill: spilled === area.rows * area.columns,
    });
    const members = {
      area,
      format: recorder(`${address}.format`),
      load(properties: string | string[]) {
        if (properties.includes("hasSpill")) needs(12);
        if (properties.includes("values") && area.rows * area.columns > mostCellsRead)
          failLater("ResponsePayloadSizeLimitExceeded");
        object.load(properties);
        // The mock cannot hold a null, which is Excel's answer for a range that is partly in a spill.
        if (properties.includes("hasSpill") && spilled > 0) queue.push(() => (object["hasSpill"] ||= null));
      },
      getSpillParentOrNullObject: () => (needs(12), range(spill && { ...spill, rows: 1, columns: 1 })),
      getSpillingToRangeOrNullObject: () => (needs(12), range(cellAt(0, 0).formula && spill)),
      getMergedAreasOrNullObject() {
        needs(13);
        // Excel reports only the merges whose first cell is in the range.
        const found = merges.map(at).filter((merge) => holds(area, merge));
        if (found.length === 0) return nullObject();
        return orNull({ areas: collection(found.map((merge) => ({ address: addressOf(merge) }))) });
      },
    };
    return new Proxy(orNull(members), {
      get: (target, key) => (key in target ? target[key] : object[key]),
      set(_, key: string, rows) {
        const fits = rows.length === area.rows && rows.every((row) => row.length === area.columns);
        if (fits) send(`${address}.${key}`, rows);
        else failLater("InvalidArgument");
        return true;
      },
    });
  }

  const namesOf = (prefix: string) => ({
    getItemOrNullObject(name) {
      const address = names[prefix + name];
      return address === undefined
        ? nullObject()
        : orNull({ getRangeOrNullObject: () => range(address && at(address)) });
    },
  });

  function usedRange(sheet: string) {
    const used = [...cells.keys()].map(at).filter((cell) => cell.sheet === sheet);
    if (used.length === 0) return nullObject();
    const [rows, columns] = [used.map((cell) => cell.row), used.map((cell) => cell.column)];
    const [row, column] = [Math.min(...rows), Math.min(...columns)];
    return range({ sheet, row, column, rows: Math.max(...rows) - row + 1, columns: Math.max(...columns) - column + 1 });
  }

  function addChart(type, source, seriesBy) {
    send("charts.add", [type, addressOf(source.area), seriesBy]);
    const add = (name) => ({
      setXAxisValues: ({ area }) => send(`series ${name} x`, addressOf(area)),
      setValues: ({ area }) => send(`series ${name} y`, addressOf(area)),
    });
    const guessed = [{ name: "Guess", delete: () => send("series Guess", "deleted") }];
    return recorder("chart", {
      series: collection(guessed, { add }),
      setPosition: (...corners) => send("chart.position", corners.map(({ area }) => addressOf(area)).join(" ")),
    });
  }

  const worksheet = (sheet: string) =>
    orNull({
      protection: mock({ protected: setup.protect === "sheet" }),
      names: namesOf(`${sheet}!`),
      charts: { add: addChart },
      getCell: (row, column) => range({ sheet, row, column, rows: 1, columns: 1 }),
      getRangeByIndexes: (row, column, rows, columns) => range({ sheet, row, column, rows, columns }),
      getUsedRangeOrNullObject: () => usedRange(sheet),
    });

  function table(name: string) {
    if (!tables[name]) return nullObject();
    const { address, columns, showTotals } = tables[name];
    const extras = { columns: collection(columns.map((name) => ({ name }))), getRange: () => range(at(address)) };
    return orNull(mock({ showHeaders: true, showTotals }, extras));
  }

  const event = (name) => [name, { add: (handler) => queue.push(() => (handlers[name] ??= []).push(handler)) }];
  const newContext = () => ({
    workbook: {
      protection: mock({ protected: setup.protect === "workbook" }),
      names: namesOf(""),
      tables: { getItemOrNullObject: table },
      getSelectedRange: () => range(at(setup.selection ?? "A1")),
      worksheets: collection(
        sheets.map((name) => ({ name })),
        {
          getItem: (name) => (sheets.includes(name) || failLater("ItemNotFound"), worksheet(name)),
          getItemOrNullObject: (name) => (sheets.includes(name) ? worksheet(name) : nullObject()),
          add: (name) => (send("worksheets.add", name), { activate: () => send("activate", name) }),
          ...Object.fromEntries(["onChanged", "onCalculated", "onSelectionChanged", "onActivated"].map(event)),
        },
      ),
    },
    async sync() {
      const steps = queue;
      queue = [];
      if (setup.failure) throw failure(setup.failure);
      await Promise.all(objects.map((object) => object.sync()));
      for (const step of steps) step();
    },
  });

  const isSetSupported = (name, version) => name === "ExcelApi" && Number(version.split(".")[1]) <= minor;
  Object.assign(globalThis, {
    Excel: { run: (...args) => args.at(-1)(newContext()) },
    Office: { context: { requirements: { isSetSupported } } },
  });
  return { sent, fire: (name: string) => Promise.all((handlers[name] ?? []).map((handler) => handler())) };
}

export function removeExcel() {
  for (const name of ["Excel", "Office"]) delete globalThis[name];
}
