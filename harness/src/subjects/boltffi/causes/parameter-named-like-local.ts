import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";
import { snake } from "../../heck-names.js";

const jni = /^(cls|env|jlong|return_out|uintptr_t)$/;

/** By lane and role. */
const locals: Readonly<Record<string, RegExp>> = {
  "java parameter": jni,
  "kotlin parameter": jni,
  "swift callback-parameter": /^(handle$|wrapper$|boltffi_)/,
  "swift parameter": /^(return_out$|boltffi_)/,
};

const trigger = declaredNames(({ name, role }, language) => locals[`${language} ${role}`]?.test(snake(name)) === true);

export const parameterNamedLikeLocal: Cause = {
  id: "parameter-named-like-local",
  title: "A parameter named like one that the bindings add, such as `env` or `handle`, does not compile",
  severity: "build",
  explanation:
    "The header adds the parameter `return_out`. JNI's glue has `env` and `cls`, and casts to C's types in the " +
    "parameters' scope. Swift's wrappers have locals that begin with `boltffi`, and in a callback `handle` and " +
    "`wrapper`.",
  versions: ["0.32.1"],
  proof: { kind: "removal", trigger },
  witnesses: { java: ["0ffa8a08"], kotlin: ["61b576d3"], swift: ["ee6dd2e8"] },
};
