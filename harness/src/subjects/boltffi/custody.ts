import type { Custody } from "../../model/audit-patterns.js";

const lent = { allocates: "consumer", frees: "consumer" };
const handedIn = { allocates: "consumer", frees: "Rust" };
const handedOver = { allocates: "Rust", frees: "consumer" };

/** Rust copies what it is passed out of the caller's buffer. An `FfiBuf` belongs to the side that receives it. */
export const custody: Custody = {
  "passed string": lent,
  "returned string": handedOver,
  "passed container": lent,
  "returned container": handedOver,
  "passed object": handedOver,
  "returned object": handedOver,
  error: handedOver,
  callback: handedIn,
  "callback result": handedIn,
  "async call": handedOver,
  "cancelled call": handedOver,
};
