import { type Cause, signatures } from "../../cause-kit.js";
import { lacksAsyncType } from "./triggers.js";

export const swiftBridgeAsyncResults: Cause = {
  id: "swift-bridge-async-results",
  title: "An async function that returns an optional, an enum, a tuple or an opaque type makes the generator panic",
  severity: "build",
  explanation:
    "The Swift type in which an async function's result reaches its completion callback is unfinished. It panics " +
    "for an optional, an enum, a tuple or an opaque type, and for a `Vec` of one, unless that is inside a `Result`.",
  versions: ["0.1.59"],
  proof: {
    kind: "removal",
    trigger: signatures(({ async, ...sync }, api) =>
      async && !sync.throws && lacksAsyncType(api, sync.returns) ? sync : undefined,
    ),
    fails: ({ stage, detail }) => stage === "generate" && /not (yet )?implemented/.test(detail),
  },
  witnesses: { swift: ["4d6fe683", "5bbeacd9", "8c1543df"] },
};
