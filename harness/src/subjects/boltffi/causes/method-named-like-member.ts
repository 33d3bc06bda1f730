import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";
import { snake } from "../../heck-names.js";

/** By lane and position. */
const taken: Readonly<Record<string, RegExp>> = {
  "c method": /^free$/,
  "dart method": /^(hash_code|no_such_method|runtime_type)$/,
  "dotnet callback-method": /^(clone_fn|create_native|dispose|free_fn|release)$/,
  "dotnet method": /^(dispose|finalize|handle|release|take_handle|throw_if_disposed)$/,
  "java callback-method": /^get$/,
  "kotlin method": /^(hash_code|to_string)$/,
  "swift method": /^(handle$|boltffi_)/,
};

const trigger = declaredNames(
  ({ name, position }, language) => taken[`${language} ${position}`]?.test(snake(name)) === true,
);

export const methodNamedLikeMember: Cause = {
  id: "method-named-like-member",
  title: "A method named like a member that the bindings add or inherit, such as `free` in C, does not compile",
  severity: "build",
  explanation:
    "In C every object has a function `free`. In Swift and C# its class has a `handle`, and in Swift a method hides " +
    "any of the runtime's functions that has its name. Kotlin and Dart do not escape `hashCode`. In Java and C# a " +
    "callback's methods stand in one class with those that manage its handles.",
  versions: ["0.32.1"],
  proof: { kind: "removal", trigger },
  witnesses: {
    c: ["82654536"],
    dart: ["d618f014", "ec157de3", "381788a9"],
    dotnet: ["2470333b", "a2aea280", "aba35e1d", "ce891103", "eab6e259", "ff1e053b"],
    java: ["bb1bc8a9"],
    kotlin: ["6de27c77"],
    swift: ["e6ae8746"],
  },
};
