import type { Cause } from "../../cause-kit.js";

export const interoptopusAlignAsPack: Cause = {
  id: "interoptopus-align-as-pack",
  title: "the consumer crashes in a call",
  severity: "crash",
  explanation:
    "`#[repr(align(N))]` is stored as `repr(packed)` is, and written as `#pragma pack` or `_pack_`. That can only " +
    "lower an alignment, so the struct is smaller than Rust's and is passed in another way.",
  versions: ["0.14.27"],
  proof: { kind: "removal" },
  witnesses: { c: ["5faeb75a"], "c-windows": ["f12c9cc4"], dotnet: ["0330eaab"], python: ["eba5ecf6"] },
};
