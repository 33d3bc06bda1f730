import type { Cause } from "../../../cause-kit.js";

export const iteratorAsList: Cause = {
  id: "0.3-iterator-as-list",
  title: "A returned iterator is read as an array",
  severity: "memory",
  explanation:
    "The bindings take a returned iterator for a list. They pass an `out_len` where the header has the error, and " +
    "read the iterator's pointer as an array.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: {
    cpp: ["0a0070ba"],
    dotnet: ["8b00dea5", "b93db917", "be9a8fd5", "e1388637", "ec6984cf"],
    go: ["26ceca70"],
    ruby: ["8b349c9b"],
  },
};
