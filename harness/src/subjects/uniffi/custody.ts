import { type Custody, counted, handedIn, handedOver } from "../../model/audit-patterns.js";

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
