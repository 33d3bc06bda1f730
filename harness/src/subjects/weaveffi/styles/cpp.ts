import { snakeCase } from "change-case";
import { cpp } from "../../../languages/cpp/consumer.js";
import { type Interface, declared, isPlainEnum } from "../../../model/interface.js";
import { type Type, scalarKinds } from "../../../model/type.js";
import type { Lane } from "../../subject.js";
import { errorTypeName } from "./names.js";

/** Objects and scalars come by value, even when optional, and all that crosses as a buffer by reference. */
function callbackParameter(type: Type, name: string, api: Interface): string {
  if (type.kind === "string") return "std::string_view";
  const core = type.kind === "optional" ? type.inner : type;
  const byValue =
    core.kind === "enum" ? isPlainEnum(declared(api.enums, core.name)) : ["object", ...scalarKinds].includes(core.kind);
  return byValue ? name : `const ${name}&`;
}

const errorClass = ({ name }: { name: string }): string => `probe::${errorTypeName(name, "Error")}`;

export const cppLane: Lane = {
  target: "cpp",
  consumer: cpp({
    header: "probe.hpp",
    load: "probe::check_library();",
    qualified: (name) => `probe::${name}`,
    callable: (name) => snakeCase(name),
    field: (owner, name) => `${owner}.${name}`,
    isInitialiser: ({ name }) => name === "new",
    map: "std::unordered_map",
    variants: {
      make: ({ name }, variant, fields) => `probe::${name}{probe::${name}::${variant.name}{${fields.join(", ")}}}`,
      pointer: ({ name }, variant) => `std::get_if<probe::${name}::${variant.name}>(&value.value)`,
    },
    errors: { code: errorClass, domain: errorClass },
    callbackParameter,
    cancellation: { token: "probe::CancelToken", error: "probe::Cancelled" },
  }),
};
