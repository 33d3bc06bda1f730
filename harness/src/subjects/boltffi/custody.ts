import { type Custody, handedIn, handedOver, lent } from "../../model/audit-patterns.js";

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
