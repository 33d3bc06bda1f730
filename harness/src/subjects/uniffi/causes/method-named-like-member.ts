import type { Callable } from "../../../model/interface.js";
import { type Cause, namesFound, wordSet } from "../../cause-kit.js";
import { snake } from "../../heck-names.js";
import { isForeignTrait } from "../forms.js";

/** These collide only with a method that takes nothing. */
const overloaded: Readonly<Record<string, ReadonlySet<string>>> = {
  kotlin: wordSet("close destroy hash_code to_string uniffi_clone_handle"),
  swift: wordSet("handle uniffi_clone_handle"),
};
const replaced: Readonly<Record<string, ReadonlySet<string>>> = {
  ruby: wordSet("initialize object_id uniffi_clone_handle"),
  swift: wordSet("rust_call"),
};

function isTaken({ name, params }: Callable, language: string): boolean {
  const taken = [replaced[language], params.length === 0 ? overloaded[language] : undefined];
  return taken.some((names) => names?.has(snake(name)));
}

/** A trait that Rust may implement too gets an object's class. */
const trigger = namesFound(({ signatures, callbacks }, language) =>
  [
    ...signatures.filter(({ owner }) => owner?.role === "method").map((each) => [each, "method"] as const),
    ...callbacks
      .filter(isForeignTrait)
      .flatMap(({ methods }) => methods.map((each) => [each, "callback-method"] as const)),
  ].flatMap(([method, position]) => (isTaken(method, language) ? [{ name: method.name, position }] : [])),
);

export const methodNamedLikeMember: Cause = {
  id: "method-named-like-member",
  title: "A method named like a member that the object's class has, such as `close` in Kotlin, collides with it",
  severity: "build",
  explanation:
    "Kotlin's class of an object has `close`, `destroy`, `hashCode` and `toString`, so a method of such a name " +
    "with no parameters does not compile. Swift's has a property `handle`, and calls `rustCall` by its plain " +
    "name. In Ruby a method `object_id` or `uniffi_clone_handle` is called in place of the wrapper's own, and " +
    "`initialize` is private. A trait that both sides may implement has such a class too.",
  versions: ["0.33.0"],
  proof: { kind: "removal", trigger, fails: ({ check }) => check === "build" || check === "value" },
  witnesses: { kotlin: ["09484221", "1e30b5c8"], ruby: ["a3cc2ae0"], swift: ["62717159"] },
};
