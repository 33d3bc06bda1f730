import { type Cause, anyOf, signatures, types } from "../../cause-kit.js";
import { formOf, hasResultStruct } from "./triggers.js";

export const asyncResultDeclaredLate: Cause = {
  id: "async-result-declared-late",
  title: "The header uses the struct of a tuple or of an async `Result` before it declares it",
  severity: "build",
  explanation:
    "The C header defines the structs of tuples and of `Result`s after all its functions. A struct that is first " +
    "named among a prototype's parameters is another, incomplete type in C, so Swift cannot call the function. It " +
    "happens to a tuple that is a parameter, and to the completion callback of an async function whose `Result` " +
    "needs a struct of its own, such as one whose error is an enum.",
  versions: ["0.1.59"],
  proof: {
    kind: "mend",
    trigger: anyOf(
      types(({ api, type, slots }) =>
        slots.at(-1) === "param" && formOf(api, type) === "tuple" ? { kind: "i32" } : undefined,
      ),
      signatures((signature, api) => {
        const { async, ...sync } = signature;
        return async && hasResultStruct(signature, api) ? sync : undefined;
      }),
    ),
    // The definitions change places with the prototypes before them.
    edits: [
      {
        file: /probe\.h$/,
        anchor: /((?:^.*\);\n)+)((?:^(?:typedef \w+|union) __swift_bridge__\$(?:tuple\$|Result\w+And).*\n)+)/m,
        replacement: "$2$1",
      },
    ],
  },
  witnesses: { swift: ["8de9e298", "a68d7f15"] },
};
