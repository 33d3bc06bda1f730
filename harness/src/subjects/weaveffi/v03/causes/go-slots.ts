import type { Cause } from "../../../cause-kit.js";

export const goSlots: Cause = {
  id: "0.3-go-slots",
  title: "Go passes other arguments than the header declares for maps, lists and bytes",
  severity: "build",
  explanation:
    "For maps, optional bytes and lists, a field of bytes or a list, and a list of handles, the Go wrapper passes " +
    "other arguments than the header declares.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { go: ["28eccd90", "74c53e7a", "76d6db86", "c27be2e3", "cb907adf", "cbd9cc09", "d81db0e8", "e9003663"] },
};
