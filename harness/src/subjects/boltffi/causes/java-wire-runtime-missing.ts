import type { Interface, Signature } from "../../../model/interface.js";
import { placesOf } from "../../../model/place.js";
import { type Cause, shapes } from "../../cause-kit.js";
import { isEncoded } from "../crossing.js";

function lacksRuntime(api: Interface): boolean {
  const isNeeded = api.callbacks.some(({ methods }) => methods.some(({ throws }) => throws));
  return isNeeded && !api.signatures.some(({ throws }) => throws) && !placesOf(api).some(isEncoded);
}

/** A string brings the runtime in, so the callback's error is still checked. */
function withString(signature: Signature): Signature {
  const { params } = signature;
  return { ...signature, params: [...params, { name: `p${params.length}`, type: { kind: "string" } }] };
}

export const javaWireRuntimeMissing: Cause = {
  id: "java-wire-runtime-missing",
  title: "A callback that can fail does not compile in Java unless something else is encoded",
  severity: "build",
  explanation:
    "The Java target writes its wire runtime only when it finds a declaration that needs it, and does not look at " +
    "the error of a callback's method. The callback encodes a string or an enum without fields with `WireWriter`, " +
    "so the output does not compile unless something else in the interface brings the runtime in.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: shapes((api) =>
      lacksRuntime(api)
        ? { ...api, signatures: api.signatures.map((each) => (each.probe ? each : withString(each))) }
        : undefined,
    ),
    fails: ({ stage, detail }) =>
      stage === "compile" && detail.includes("cannot find symbol") && /\bWire[A-Z]/.test(detail),
  },
  witnesses: { java: ["89ceaf3e"] },
};
