import type { Custody } from "../../model/audit-patterns.js";

const borrowed = { allocates: "consumer", frees: "consumer" };
const handedOver = { allocates: "Rust", frees: "consumer" };
const counted = { allocates: "Rust", frees: "last reference" };

/** From the comments of the generated C header. */
export const custody: Custody = {
  "passed string": borrowed,
  "returned string": handedOver,
  "passed container": borrowed,
  "returned container": handedOver,
  "passed object": counted,
  "returned object": counted,
  "list of objects": counted,
  error: handedOver,
  callback: { allocates: "consumer", frees: "Rust" },
  "callback result": { allocates: "consumer", frees: "Rust" },
  iterator: handedOver,
  "async call": { allocates: "Rust", frees: "Rust" },
  "cancelled call": { allocates: "Rust", frees: "Rust" },
};
