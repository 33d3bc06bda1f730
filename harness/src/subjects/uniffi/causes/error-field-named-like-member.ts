import { type Cause, wordSet } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";
import { snake } from "../../heck-names.js";

const inherited: Readonly<Record<string, ReadonlySet<string>>> = {
  kotlin: wordSet("cause localized_message message"),
  python: wordSet("args"),
  ruby: wordSet("exception method_missing to_s"),
};

const trigger = declaredNames(
  ({ name, role }, language) => role === "error-field" && inherited[language]?.has(snake(name)) === true,
);

export const errorFieldNamedLikeMember: Cause = {
  id: "error-field-named-like-member",
  title: "An error's field named like a member of every exception, such as `message` in Kotlin, collides with it",
  severity: "wrong-value",
  explanation:
    "Each variant of an error is an exception with its fields as members. Kotlin's has `message`, `cause` and " +
    "`localizedMessage` already, and does not compile. Python's `args` turns a string into a tuple of its " +
    "characters. In Ruby `to_s` is replaced, and `exception` or `method_missing` breaks `raise`.",
  versions: ["0.33.0"],
  proof: { kind: "removal", trigger, fails: ({ check }) => check === "build" || check === "value" },
  witnesses: { kotlin: ["b4d311fa"], python: ["2a3c5385"], ruby: ["1a0239ec"] },
};
