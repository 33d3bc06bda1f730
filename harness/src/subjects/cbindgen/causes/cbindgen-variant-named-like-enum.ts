import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";

const trigger = declaredNames(({ name, role, owner }) => role === "data-variant" && name === owner);

export const cbindgenVariantNamedLikeEnum: Cause = {
  id: "cbindgen-variant-named-like-enum",
  title: "A variant that is named like its enum does not compile in C++, if the enum has data",
  severity: "build",
  explanation:
    "Such an enum is a struct with a member for each variant, and C++ allows no member of an anonymous union to " +
    "have the name of its class.",
  versions: ["0.29.4"],
  proof: { kind: "removal", trigger },
  witnesses: { cpp: ["0bce1d9d"] },
};
