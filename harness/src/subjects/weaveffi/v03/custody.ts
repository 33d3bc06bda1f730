import { type Custody, handedOver, lent } from "../../../model/audit-patterns.js";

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
