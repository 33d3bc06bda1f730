import type { Cause } from "../../../cause-kit.js";

export const swiftConversions: Cause = {
  id: "0.3-swift-conversions",
  title: "Enums, bytes, lists and iterators do not compile in Swift",
  severity: "build",
  explanation:
    "For enums, bytes, lists and iterators, the Swift wrapper's types are not those under which Swift imports the " +
    "header, and it does not compile.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { swift: ["364eef49", "832d1d2c", "83f40e83", "a3fe55b5", "b217575d", "ee62be6a"] },
};
