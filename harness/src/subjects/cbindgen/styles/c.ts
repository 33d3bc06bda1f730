import { isNamed } from "../../../model/type.js";
import type { Convention } from "../../plain/c/convention.js";
import { memberProbes, symbolOf } from "../../plain/names.js";
import { destructorOf, listAlias } from "../rust.js";

export const convention: Convention = {
  type: (type) => (isNamed(type) ? type.name : listAlias(type)),
  variant: (declaration, variant) => `${declaration.name}_${variant.name}`,
  make: (object) => `${object} *object = ${symbolOf(memberProbes(object).make)}(serial);`,
  destructor: (object) => ({ symbol: destructorOf(object), argument: "object" }),
};
