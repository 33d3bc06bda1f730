import { type Cause, signatures } from "../../cause-kit.js";

export const kotlinValueMethodDefaults: Cause = {
  id: "kotlin-value-method-defaults",
  title: "The methods of records and enums lose their defaults in Kotlin",
  severity: "build",
  explanation:
    "The template writes no default for any method, since an object's are in the interface that it overrides. A " +
    "record or an enum has no such interface, so a call that leaves the argument out does not compile.",
  avoid: "Pass every argument, or make the method a free function.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    trigger: signatures((signature) =>
      signature.owner?.kind !== undefined && signature.params.some((param) => param.default)
        ? { ...signature, params: signature.params.map(({ default: _, ...param }) => param) }
        : undefined,
    ),
  },
  witnesses: { kotlin: ["187fc7e5"] },
};
