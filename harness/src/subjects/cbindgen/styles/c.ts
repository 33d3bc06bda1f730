import type { Interface } from "../../../model/interface.js";
import { optionText } from "../../../model/options.js";
import { isNamed } from "../../../model/type.js";
import type { Convention } from "../../plain/c/convention.js";
import { memberProbes, symbolOf } from "../../plain/names.js";
import { destructorOf, listAlias } from "../rust.js";

export function conventionFor(api: Interface): Convention {
  const prefix = optionText(api, "export.prefix", "");
  return {
    type: (type) => prefix + (isNamed(type) ? type.name : listAlias(type)),
    variant: (declaration, variant) => `${prefix}${declaration.name}_${variant.name}`,
    constant: (name) => prefix + name,
    make: (object) => `${prefix}${object} *object = ${symbolOf(memberProbes(object).make)}(serial);`,
    destructor: (object) => ({ symbol: destructorOf(object), argument: "object" }),
  };
}
