import type { Cause } from "../../cause-kit.js";
import { declaredNames, parameterRoles } from "../../declared-names.js";
import { snake } from "../../heck-names.js";

function isTypedef(word: string, language: string): boolean {
  const hasJni = language === "java" || language === "kotlin";
  return (
    /^u?int(8|16|32|64|ptr)_t$/.test(word) || (hasJni && /^j(boolean|byte|short|int|long|float|double)$/.test(word))
  );
}

export const parameterHidesCType: Cause = {
  id: "parameter-hides-c-type",
  title: "A parameter named like a C type, such as `uint8_t`, hides it in the header and the glue",
  severity: "build",
  explanation:
    "A parameter keeps its name in C although it is that of a `typedef`. The name then means the parameter in the " +
    "rest of the prototype, and in the body of the glue for JNI and Python, which casts to such types.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: declaredNames(
      ({ name, role }, language) => parameterRoles.includes(role) && isTypedef(snake(name), language),
    ),
  },
  witnesses: { c: ["c162fa26"], java: ["e9b06c24"], kotlin: ["d2140f9c"], python: ["ddcad189"], swift: ["0149de61"] },
};
