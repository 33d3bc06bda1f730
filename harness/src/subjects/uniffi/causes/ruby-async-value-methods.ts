import { type Cause, signatures } from "../../cause-kit.js";
import { isOfPlainEnum } from "../forms.js";

export const rubyAsyncValueMethods: Cause = {
  id: "ruby-async-value-methods",
  title: "An async method of a record or an enum is left out of the Ruby bindings without a word",
  severity: "other",
  explanation:
    "Ruby has async functions, and async methods of objects. The template for the methods of records and enums " +
    "skips the async ones, so a call raises `NoMethodError`.",
  avoid: "Make it a free function that takes the value.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    // A plain enum has no methods in Ruby, async or not.
    trigger: signatures(({ async, ...rest }, api) =>
      async && rest.owner?.kind && !isOfPlainEnum(rest, api) ? rest : undefined,
    ),
    fails: ({ check, detail }) => check === "value" && detail.includes("NoMethodError"),
  },
  witnesses: { ruby: ["7c1aced5"] },
};
