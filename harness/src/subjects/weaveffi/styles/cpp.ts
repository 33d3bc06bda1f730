import { snakeCase } from "change-case";
import { cpp } from "../../../languages/cpp/consumer.js";
import { type Interface, declared, isPlainEnum } from "../../../model/interface.js";
import { optionText } from "../../../model/options.js";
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

export function cppLane(api: Interface): Lane {
  const space = optionText(api, "generators.cpp.name", "probe");
  const errorClass = ({ name }: { name: string }): string => `${space}::${errorTypeName(name, "Error")}`;
  return {
    target: "cpp",
    consumer: cpp({
      header: optionText(api, "generators.cpp.header_name", "probe.hpp"),
      load: `${space}::check_library();`,
      qualified: (name) => `${space}::${name}`,
      callable: (name) => snakeCase(name),
      field: (owner, name) => `${owner}.${name}`,
      isInitialiser: ({ name }) => name === "new",
      map: "std::unordered_map",
      variants: {
        make: ({ name }, variant, fields) =>
          `${space}::${name}{${space}::${name}::${variant.name}{${fields.join(", ")}}}`,
        pointer: ({ name }, variant) => `std::get_if<${space}::${name}::${variant.name}>(&value.value)`,
      },
      errors: { code: errorClass, domain: errorClass },
      callbackParameter,
      cancellation: { token: `${space}::CancelToken`, error: `${space}::Cancelled` },
    }),
  };
}
