import { type Cause, types } from "../../cause-kit.js";

export const swiftBridgeSwiftReturnsOptionalVec: Cause = {
  id: "swift-bridge-swift-returns-optional-vec",
  title: "An optional `Vec`, struct or enum in a function that Swift implements makes the generator panic",
  severity: "build",
  explanation:
    "For a function that Swift implements, the type in which an `Option` crosses is unfinished. It panics for a " +
    "`Vec`, a struct and an enum, as a parameter or as the result.",
  versions: ["0.1.59"],
  proof: {
    kind: "removal",
    trigger: types(({ type, slots }) => {
      const isWhole = slots.at(-1) === "callback-param" || slots.at(-1) === "callback-result";
      return isWhole && type.kind === "optional" && ["list", "bytes", "record", "enum"].includes(type.inner.kind)
        ? type.inner
        : undefined;
    }),
    fails: ({ stage, detail }) => stage === "generate" && detail.includes("not yet implemented"),
  },
  witnesses: { swift: ["1f4b6b29", "fe6d449e"] },
};
