/** A range or an array constant, as rows. A cell may hold anything that a spreadsheet can send. */
export type Matrix = readonly (readonly unknown[])[];

/** The two errors on which Excel shows a message. */
export type ErrorCode = "#VALUE!" | "#N/A";

/** An error as a cell shows it. It is no `Error`: a table may hold a million, and none needs a stack trace. */
export class CellError {
  constructor(
    readonly code: ErrorCode,
    readonly message: string,
    /** The argument at fault, if one is. */
    readonly argument?: string,
  ) {}
}

export type ResultCell = number | string | CellError;

export type Result = ResultCell[][];

/** Where the library's entry (from 1) of an argument stands in the user's range: "entry 3", "row 12", or "" if nowhere. */
export type Places = (argument: string, entry: number) => string;
