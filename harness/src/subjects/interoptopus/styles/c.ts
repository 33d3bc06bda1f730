import { firstOf } from "../../../languages/c/values.js";
import { domainOf } from "../../../model/interface.js";
import { block } from "../../../support/code.js";
import type { Convention } from "../../plain/c/convention.js";
import { memberProbes, prefix, symbolOf } from "../../plain/names.js";
import { nameInLibrary, returnsStatus, statusType, success } from "../names.js";

function constant(type: string, variant: string): string {
  return `${type}_${variant}`.toUpperCase();
}

/** Types are in lower case, so they go by their tags, which no variable hides. */
function struct(name: string): string {
  return `struct ${name.toLowerCase()}`;
}

export const convention: Convention = {
  type: (type) => (type.kind === "enum" ? `enum ${type.name.toLowerCase()}` : struct(nameInLibrary(type))),
  variant: (declaration, variant) => constant(declaration.name, variant.name),
  optional: { value: "t", flag: "is_some" },
  constantLists: true,
  call(api, signature, args) {
    const domain = domainOf(api, signature);
    if (domain === undefined && !returnsStatus(signature)) return undefined;
    const { name, codes } = domain ?? { name: statusType, codes: [] };
    const made = signature.returns && signature.owner?.object;
    const errors = codes.map((code, index) => ({
      when: `status == ${constant(name, code.name)}`,
      then: `bc_put_word(out, "err ${index} -");`,
    }));
    return {
      call: [
        made && `${struct(made)} *result = NULL;`,
        `__auto_type status = ${symbolOf(signature)}(${[...(made ? ["&result"] : []), ...args].join(", ")});`,
      ],
      failure: block(`if (status != ${constant(name, success)})`, [
        firstOf(errors, 'bc_put_failure(out, "a status that is no code of the function");'),
        "return;",
      ]),
    };
  },
  make: (object) => [`${struct(object)} *object = NULL;`, `${symbolOf(memberProbes(object).make)}(&object, serial);`],
  destructor: (object) => ({ symbol: `${prefix}${object}_destroy`, argument: "&object" }),
};
