import { type Custody, handedIn, handedOver } from "../../model/audit-patterns.js";

/** A `RustString` or a `RustVec` is on Rust's heap whoever makes it, and belongs to the side that receives it. */
export const custody: Custody = {
  "passed string": handedIn,
  "returned string": handedOver,
  "passed container": handedIn,
  "returned container": handedOver,
  "passed object": handedOver,
  "returned object": handedOver,
  "list of objects": handedOver,
  error: handedOver,
  "async call": handedOver,
};
