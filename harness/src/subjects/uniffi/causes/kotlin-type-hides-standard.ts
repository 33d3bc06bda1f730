import { type Cause, names } from "../../cause-kit.js";
import { upperCamel } from "../../heck-names.js";

/** The types of Kotlin that the converters and the runtime name with no package before them. */
const used = /^(Any|Boolean|ByteArray|Double|Float|List|Map|Set|String|System|Throwable|Unit|U?(Byte|Short|Int|Long))$/;

export const kotlinTypeHidesStandard: Cause = {
  id: "kotlin-type-hides-standard",
  title: "A type named like one of Kotlin's own, such as `UInt`, hides it from the converters",
  severity: "build",
  explanation:
    "Signatures say `kotlin.UInt`, but the converters, which are in the package of the library's types, say `UInt`.",
  versions: ["0.33.0"],
  proof: { kind: "removal", trigger: names((name, position) => position === "type" && used.test(upperCamel(name))) },
  witnesses: { kotlin: ["35a938bd", "d84c422a"] },
};
