import { type Cause, signatures } from "../../cause-kit.js";
import { isVec, lacksAsyncType } from "./triggers.js";

export const swiftBridgeAsyncVec: Cause = {
  id: "swift-bridge-async-vec",
  title: "An async function that returns a `Vec` does not compile in Swift",
  severity: "build",
  explanation: "The completion callback declares its result as a `RustVec`, where C passes a pointer.",
  versions: ["0.1.59"],
  proof: {
    kind: "mend",
    trigger: signatures(({ async, ...sync }, api) =>
      async && !sync.throws && isVec(sync.returns) && !lacksAsyncType(api, sync.returns) ? sync : undefined,
    ),
    edits: [
      {
        file: /probe\.swift$/,
        anchor: /(?<=rustFnRetVal: )RustVec<.*>(?=\))/,
        replacement: "UnsafeMutableRawPointer?",
      },
      { file: /probe\.swift$/, anchor: /RustVec\(ptr: rustFnRetVal(?=\))/, replacement: "$&!" },
    ],
  },
  witnesses: { swift: ["dc568773"] },
};
