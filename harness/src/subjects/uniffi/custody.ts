import type { Custody } from "../../model/audit-patterns.js";

const handedIn = { allocates: "consumer", frees: "Rust" };
const handedOver = { allocates: "Rust", frees: "consumer" };
const counted = { allocates: "Rust", frees: "last reference" };

/** A `RustBuffer` is on Rust's heap whoever asks for it, and belongs to the side that receives it. */
export const custody: Custody = {
  "passed string": handedIn,
  "returned string": handedOver,
  "passed container": handedIn,
  "returned container": handedOver,
  "passed object": counted,
  "returned object": counted,
  "list of objects": counted,
  error: handedOver,
  callback: handedIn,
  "callback result": handedIn,
  "async call": handedOver,
  "cancelled call": handedOver,
};
