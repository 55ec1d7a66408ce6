/** A fault that the user can mend. The command prints its message alone, without a stack. */
export class CommandError extends Error {}

/** The code of a Node.js system error, such as "ENOENT". */
export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
