import type { Cause } from "../../cause-kit.js";

export const boltffiPaddedRecord: Cause = {
  id: "boltffi-padded-record",
  title: "a returned bool changes",
  severity: "wrong-value",
  explanation:
    "Inside an optional, a map, a variant, an encoded record or the list in a `Result`, Rust reads and writes a " +
    "record of numbers as its bytes in memory, padding included. The bindings write its fields one after another. " +
    "The two differ for any record with padding.",
  versions: ["0.32.1"],
  proof: { kind: "removal" },
  witnesses: {
    dart: ["02d11b9b", "18cc25b8", "2b9e443d", "2ee3d432", "4cc89c6f", "4dcc8011", "c90715e2", "c967b4fe"],
    dotnet: ["11fa7637", "2c50b436", "7ff93d2a", "c389c695", "f5dd2f10", "f92403cf", "fdd78517"],
    java: ["3fbd15a0", "5ee2af0f", "614d7281", "9d895cd7", "b59be325", "b76abb05"],
    swift: ["0bb37361", "265d0136", "409e331a", "6e06a25c", "a27d4a70", "acb5e022", "f333dd08"],
  },
};
