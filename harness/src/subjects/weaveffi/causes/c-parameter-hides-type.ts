import type { Signature } from "../../../model/interface.js";
import { type Type, isIntegerKind } from "../../../model/type.js";
import type { Cause } from "../../cause-kit.js";
import { type DeclaredName, declaredNames } from "../../declared-names.js";

/** Its `typedef` in the header, unless that is made from a declaration's name. */
function typedefOf({ kind }: Type): string | undefined {
  if (isIntegerKind(kind)) return `${kind.startsWith("u") ? "u" : ""}int${kind.slice(1)}_t`;
  return ["string", "bytes", "list", "map", "record"].includes(kind) ? "probe_run" : undefined;
}

function hidesType({ name, callable }: DeclaredName): boolean {
  if (callable === undefined) return false;
  if (name === "probe_error") return !(callable as Signature).async;
  const later = callable.params.slice(callable.params.findIndex((each) => each.name === name) + 1);
  return later.some(({ type }) => typedefOf(type) === name);
}

export const cParameterHidesType: Cause = {
  id: "c-parameter-hides-type",
  title: "A parameter named like a C type, such as `int32_t`, hides it from the parameters after it",
  severity: "build",
  explanation:
    "The C header keeps a parameter's name although it is that of a `typedef`. In the rest of the prototype the " +
    "name then means the parameter, and a later parameter of that type is a syntax error.",
  versions: ["0.26.0"],
  proof: { kind: "removal", trigger: declaredNames(hidesType) },
  witnesses: {
    c: ["db3141bf"],
    "c-static": ["b1f7084f"],
    "c-windows": ["164f8d57"],
    cpp: ["9f15a9bd"],
    go: ["d9adeef2"],
    swift: ["883c2b26"],
  },
};
