import type { Field, Interface } from "../../../model/interface.js";
import { type Type, isArray, isIntegerKind, isNamed } from "../../../model/type.js";
import { type Cause, namesFound } from "../../cause-kit.js";
import { listAlias } from "../rust.js";
import { type Name, dataEnums } from "./written-names.js";

/** The name that a declaration of this type starts with, unless that is a keyword such as `struct`. */
function typeName(type: Type, language: string): string | undefined {
  if (type.custom !== undefined) return type.custom;
  if (type.kind === "optional") return typeName(type.inner, language);
  if (isArray(type)) return typeName(type.item, language);
  if (type.kind === "list" || type.kind === "bytes") return listAlias(type);
  if (isIntegerKind(type.kind))
    return `${type.kind.startsWith("u") ? "u" : ""}int${type.pointerSized ? "ptr" : type.kind.slice(1)}_t`;
  return language === "cpp" && isNamed(type) ? type.name : undefined;
}

function hiding(api: Interface, language: string): Name[] {
  const among = (position: Name["position"], all: readonly Field[]): Name[] =>
    all.flatMap(({ name }, at) =>
      all.slice(at + 1).some(({ type }) => typeName(type, language) === name) ? [{ name, position }] : [],
    );
  const bodies = language === "cpp" ? [...api.records, ...dataEnums(api).flatMap(({ variants }) => variants)] : [];
  return [
    ...api.signatures.flatMap(({ params }) => among("parameter", params)),
    ...api.callbacks.flatMap(({ methods }) => methods).flatMap(({ params }) => among("callback-parameter", params)),
    ...bodies.flatMap(({ fields }) => among("field", fields)),
  ];
}

export const cbindgenNameHidesType: Cause = {
  id: "cbindgen-name-hides-type",
  title: "A parameter named `int32_t` hides the type of the next one",
  severity: "build",
  explanation:
    "Rust keeps the names of values and of types apart, and C does not. A parameter with the name of a type hides " +
    "it from the parameters that follow. In C++ a field does so too.",
  versions: ["0.29.4"],
  proof: { kind: "removal", trigger: namesFound(hiding) },
  witnesses: {
    c: ["91212976"],
    "c-static": ["db5f26a6"],
    "c-windows": ["7b88c7ba"],
    cpp: ["b7141c87"],
    swift: ["ab8aa1f0"],
  },
};
