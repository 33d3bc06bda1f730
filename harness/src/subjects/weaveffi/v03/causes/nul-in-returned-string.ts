import type { Cause } from "../../../cause-kit.js";

export const nulInReturnedString: Cause = {
  id: "0.3-nul-in-returned-string",
  title: "A returned string or an error's message loses every U+0000",
  severity: "wrong-value",
  explanation:
    "A returned string and an error's message are NUL-terminated, and the runtime's `string_to_c_ptr` and " +
    "`error_set` remove every U+0000 from them without a word.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: {
    c: ["81a97ec7", "ca29ccab", "f7a71b45"],
    "c-static": ["3a463b6c", "ad9c4fb8", "d1d420f0"],
    "c-windows": ["65fc81f6", "8757e54a", "b1eccf1a"],
    cpp: ["e7b5bd47"],
    dart: ["259c2f17"],
    dotnet: ["d491fcfe"],
    go: ["a6e60cf2"],
    node: ["088f48cd"],
    python: ["e60f5b92"],
    ruby: ["877ad866"],
  },
};
