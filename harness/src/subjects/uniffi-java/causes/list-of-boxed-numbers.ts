import { type Cause, types } from "../../cause-kit.js";
import { isArrayItem } from "../arrays.js";

const trigger = types(({ type: { boxed, ...held }, slots }) =>
  boxed && slots.at(-1) === "list" && isArrayItem(held) ? held : undefined,
);

export const listOfBoxedNumbers: Cause = {
  id: "list-of-boxed-numbers",
  title: "A list of boxed numbers does not compile",
  severity: "build",
  explanation:
    "A list of numbers wider than a byte, or of `bool`, is a Java array with a converter of its own. With a `Box` " +
    "between, the call names the converter of an ordinary list, which is not written.",
  avoid: "Leave the `Box` out.",
  versions: ["0.5.2"],
  proof: { kind: "removal", trigger },
  witnesses: { java: ["51279c08", "c6c837f4"] },
};
