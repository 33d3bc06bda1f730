import type { Trigger } from "../../../model/cause.js";
import { type Cause, signatures } from "../../cause-kit.js";
import { isInitialiser } from "../capabilities.js";
import { isStr, withoutStr } from "./triggers.js";

/** An async function throws after the closure has ended. */
function throwing(initialiser: boolean): Trigger {
  return signatures((signature) => {
    const { throws, async, params } = signature;
    return throws && !async && params.some(isStr) && isInitialiser(signature) === initialiser
      ? withoutStr(signature)
      : undefined;
  });
}

const lender = `extension ToRustStr {
    func lend<T>(_ body: (RustStr) throws -> T) throws -> T {
        try toRustStr { text in Swift.Result { try body(text) } }.get()
    }
}
`;

export const swiftBridgeStrAndThrows: Cause = {
  id: "swift-bridge-str-and-throws",
  title: "A function that takes a `&str` and returns a `Result` does not compile in Swift",
  severity: "build",
  explanation:
    "A `&str` is lent inside a closure that may not throw. A function that takes one and returns a `Result` " +
    "throws in that closure.",
  versions: ["0.1.59"],
  proof: [
    {
      kind: "mend",
      trigger: throwing(false),
      edits: [
        { file: /Core\.swift$/, anchor: /^(?=extension String: ToRustStr)/m, replacement: lender },
        {
          file: /probe\.swift$/,
          anchor: /(\S+)\.toRustStr(?=\(\{ \S+ in\s+(?:return \S+ \S+ in\s+)*try )/,
          replacement: "try $1.lend",
        },
      ],
    },
    // No closure may call `self.init`.
    { kind: "removal", trigger: throwing(true) },
  ],
  witnesses: { swift: ["e1903f53"] },
};
