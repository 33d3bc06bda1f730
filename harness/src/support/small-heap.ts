import { setFlagsFromString } from "node:v8";

/**
 * On a large machine V8 lets garbage grow to several times what is alive before it collects. That is a choice for the
 * whole process, so only bindcheck's own programs make it.
 */
export function keepHeapSmall(): void {
  setFlagsFromString("--heap-growing-percent=15");
}
