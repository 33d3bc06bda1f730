/** Bad usage or input: exit code 2. The message names the cause and the remedy. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** A toolchain or generator that this machine cannot supply. The message says how to get it. */
export class ToolchainMissing extends Error {
  override readonly name = "ToolchainMissing";
}

/** A fault of bindcheck or of a toolchain. Never a finding, and never a pass. */
export class HarnessError extends Error {
  override readonly name = "HarnessError";
}

/** A case that cannot be written as a plain reproducer. The message completes "It has none, since …". */
export class NotPlain extends Error {
  override readonly name = "NotPlain";
}

/** The run was stopped from outside. */
export class Interrupted extends Error {
  override readonly name = "Interrupted";

  constructor() {
    super("interrupted");
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The element that the caller knows to be there. */
export function present<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new HarnessError(`${what} is missing`);
  return value;
}
