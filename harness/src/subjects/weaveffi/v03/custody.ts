import type { Custody } from "../../../model/audit-patterns.js";

const lent = { allocates: "consumer", frees: "consumer" };
const handedOver = { allocates: "Rust", frees: "consumer" };

/** From the memory guide, which names no way to free a returned array. */
export const custody: Custody = {
  "passed string": lent,
  "returned string": handedOver,
  "passed container": lent,
  "returned container": handedOver,
  "passed object": handedOver,
  "returned object": handedOver,
  "list of objects": handedOver,
  error: handedOver,
  iterator: handedOver,
};
