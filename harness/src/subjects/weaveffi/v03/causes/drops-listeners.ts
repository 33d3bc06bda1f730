import type { Cause } from "../../../cause-kit.js";

export const dropsListeners: Cause = {
  id: "0.3-drops-listeners",
  title: "Callbacks and listeners are silently left out of every target but C",
  severity: "build",
  explanation:
    "Only the C header has a module's callbacks and listeners. Every other target skips them, and says nothing of " +
    "it.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: {
    cpp: ["92fa4ae5"],
    dart: ["7cbf297a"],
    dotnet: ["4b9f65c3"],
    go: ["320e8939"],
    kotlin: ["fd24b7f4"],
    node: ["ec14aa3a"],
    python: ["72417f71"],
    ruby: ["4f955485"],
    swift: ["6680ad2a"],
    wasm: ["40035031"],
  },
};
