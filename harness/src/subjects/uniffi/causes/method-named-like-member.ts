import { type Cause, wordSet } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";
import { snake } from "../../heck-names.js";

/** These collide only with a method that takes nothing. */
const overloaded: Readonly<Record<string, ReadonlySet<string>>> = {
  kotlin: wordSet("close destroy hash_code to_string uniffi_clone_handle"),
  swift: wordSet("handle uniffi_clone_handle"),
};
const replaced: Readonly<Record<string, ReadonlySet<string>>> = {
  ruby: wordSet("initialize object_id uniffi_clone_handle"),
  swift: wordSet("rust_call"),
};

const trigger = declaredNames(({ name, role, callable }, language) => {
  const taken = [replaced[language], callable?.params.length === 0 ? overloaded[language] : undefined];
  return role === "method" && taken.some((names) => names?.has(snake(name)));
});

export const methodNamedLikeMember: Cause = {
  id: "method-named-like-member",
  title: "A method named like a member that the object's class has, such as `close` in Kotlin, collides with it",
  severity: "build",
  explanation:
    "Kotlin's class of an object has `close`, `destroy`, `hashCode` and `toString`, so a method of such a name " +
    "with no parameters does not compile. Swift's has a property `handle`, and calls `rustCall` by its plain " +
    "name. In Ruby a method `object_id` or `uniffi_clone_handle` is called in place of the wrapper's own, and " +
    "`initialize` is private.",
  versions: ["0.33.0"],
  proof: { kind: "removal", trigger, fails: ({ check }) => check === "build" || check === "value" },
  witnesses: { kotlin: ["09484221"], ruby: ["a3cc2ae0"], swift: ["62717159"] },
};
