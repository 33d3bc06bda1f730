import type { Interface, Signature } from "../../model/interface.js";
import { type Call, replyValues } from "../../model/scenario.js";
import type { Value } from "../../model/value.js";
import { NotPlain, present } from "../../support/errors.js";

/** A reproducer's call through a plain C ABI, which is one of a free function on data. Any other throws `NotPlain`. */
export function writableCall(api: Interface, call: Call): { signature: Signature; result?: Value } {
  const hasUnion = api.enums.some(({ layout }) => layout === "union");
  if (hasUnion || api.objects.length + api.callbacks.length + api.errors.length > 0)
    throw new NotPlain("bindcheck cannot write out an object, a callback, an error or a union of a plain C ABI");
  return {
    signature: present(api.signatures[call.signature], "a called signature"),
    result: replyValues(call.reply)[0],
  };
}
