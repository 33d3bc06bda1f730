import type { Trigger } from "../../../model/cause.js";
import type { Interface, Signature } from "../../../model/interface.js";
import { shapes } from "../../cause-kit.js";

/** A trait that is exported in UDL. It is taken out by declaring everything with the proc-macros. */
export function udlTraits(test: (signature: Signature, api: Interface) => boolean): Trigger {
  return shapes((api) =>
    api.signatures.some((each) => each.udl && each.standard && test(each, api))
      ? { ...api, signatures: api.signatures.map(({ udl, ...rest }) => rest) }
      : undefined,
  );
}
