import type { Cause } from "../../../cause-kit.js";

export const builderStub: Cause = {
  id: "0.3-builder-stub",
  title: "A builder's `build` only raises `NotImplementedError`",
  severity: "crash",
  explanation:
    "A struct's builder is generated with its setters, and a `build` that only raises `NotImplementedError`, " +
    "though the header declares the builder's functions.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { python: ["113e0839"], ruby: ["28978cfc"] },
};
