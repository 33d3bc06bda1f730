import type { Interface } from "../../../model/interface.js";
import { namesOf } from "../../../model/rewrite.js";
import type { NamePosition } from "../../../model/trial.js";
import { type Cause, namesFound } from "../../cause-kit.js";

/** Without Rust's keywords, which arrive with `r#`. The macros are clang's and `stdbool.h`'s. */
const reserved = new Set(
  `asm auto bool case char default double float goto inline int long register restrict short signed sizeof switch
  typedef union unsigned void volatile linux unix __FILE__`.split(/\s+/),
);

function breaksHeader({ enums, errors, objects }: Interface, name: string, position: NamePosition): boolean {
  // A parameter of such a name hides the type from those after it.
  const isTypedef = /^u?int(\d+|ptr)_t$/.test(name);
  if (position === "parameter") return reserved.has(name) || isTypedef;
  if (position === "type") return (reserved.has(name) || isTypedef) && objects.some((each) => each.name === name);
  const variants = [...enums.flatMap((each) => each.variants), ...errors.flatMap(({ codes }) => codes)];
  const isInUnion =
    /^(variant|error-code)$/.test(position) && variants.some((each) => each.name === name && each.fields.length > 0);
  return reserved.has(name) && (position === "field" || isInUnion);
}

export const swiftBridgeCWords: Cause = {
  id: "swift-bridge-c-words",
  title: "A name that is a keyword or a macro in C breaks the header",
  severity: "build",
  explanation:
    "The names of parameters, fields, variants with data and opaque types are written into the C header as they " +
    "are. Swift then cannot import it.",
  versions: ["0.1.59"],
  proof: {
    kind: "removal",
    trigger: namesFound((api) => namesOf(api).filter(({ name, position }) => breaksHeader(api, name, position))),
  },
  witnesses: { swift: ["76816c00"] },
};
