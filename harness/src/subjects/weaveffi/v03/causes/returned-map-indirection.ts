import type { Cause } from "../../../cause-kit.js";

export const returnedMapIndirection: Cause = {
  id: "0.3-returned-map-indirection",
  title: "A returned map's first key and value are followed as addresses",
  severity: "memory",
  explanation:
    "The header has the library write a returned map's keys and values into the caller's arrays. The bindings " +
    "pass the addresses of two pointers in their place, and then follow the first key and the first value as " +
    "addresses.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { cpp: ["ac43df26"], python: ["00fe91b2"], ruby: ["a46a4778"] },
};
