import { type Custody, counted, handedIn, handedOver, lent } from "../../model/audit-patterns.js";

/** From the comments of the generated C header. */
export const custody: Custody = {
  "passed string": lent,
  "returned string": handedOver,
  "passed container": lent,
  "returned container": handedOver,
  "passed object": counted,
  "returned object": counted,
  "list of objects": counted,
  error: handedOver,
  callback: handedIn,
  "callback result": handedIn,
  iterator: handedOver,
  "async call": { allocates: "Rust", frees: "Rust" },
  "cancelled call": { allocates: "Rust", frees: "Rust" },
};
