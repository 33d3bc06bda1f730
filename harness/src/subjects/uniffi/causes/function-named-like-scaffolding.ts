import { type Cause, names } from "../../cause-kit.js";

const scaffolding = /^ffi_probe_(rustbuffer_(alloc|from_bytes|free|reserve)|rust_future_\w+|uniffi_contract_version)$/;

export const functionNamedLikeScaffolding: Cause = {
  id: "function-named-like-scaffolding",
  title: "A function named like one of the scaffolding's own is defined twice",
  severity: "build",
  explanation: "`setup_scaffolding!` declares its `ffi_CRATE_…` functions in the module that calls it.",
  versions: ["0.33.0"],
  proof: { kind: "removal", trigger: names((name, position) => position === "function" && scaffolding.test(name)) },
  witnesses: { all: ["2f7afaf5"] },
};
