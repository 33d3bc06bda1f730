/**
 * How long a generator or a consumer may make no progress before it counts as hung. `BINDCHECK_PATIENCE` scales it:
 * above 1 for a slow machine or for valgrind, below 1 to meet hangs sooner.
 */
export function patience(seconds: number): number {
  const factor = Number(process.env["BINDCHECK_PATIENCE"]);
  return seconds * (factor > 0 ? factor : 1);
}
