import type { Cause } from "../../cause-kit.js";
import { fallibleEnum } from "./fallible-enum.js";

export const boltffiWasmFallibleEnum: Cause = {
  id: "boltffi-wasm-fallible-enum",
  title: "A function that returns a plain enum in a `Result` does not compile in TypeScript",
  severity: "build",
  explanation:
    "A function that can fail reads its plain enum as a `number`, and returns it with no cast to the enum, whose " +
    "type is a union of literals. `tsc` rejects that, with the options that `boltffi pack wasm` gives it.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: fallibleEnum,
    fails: ({ stage, detail }) => stage === "compile" && /number>?' is not assignable to type/.test(detail),
  },
  witnesses: { wasm: ["83ec49a9"] },
};
