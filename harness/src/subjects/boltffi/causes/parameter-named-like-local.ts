import type { Cause } from "../../cause-kit.js";
import { type DeclaredName, declaredNames } from "../../declared-names.js";
import { snake } from "../../heck-names.js";

const jni = "cls|env|return_out";
const jniCallback = "attached|env|handle";

/** By lane and role: the locals of every wrapper, and those of one that can fail, is async or has a result. */
const locals: Readonly<Record<string, Partial<Record<"always" | "throws" | "async" | "returns", string>>>> = {
  "dotnet callback-parameter": { always: "boltffi.*|vtable" },
  "dotnet parameter": { always: "boltffi.*" },
  "java callback-parameter": { always: `${jniCallback}|implementation`, returns: "result" },
  "java parameter": { always: jni, throws: "error", async: "continuation|future" },
  "kotlin callback-parameter": { always: `${jniCallback}|impl`, returns: "result" },
  "kotlin parameter": { always: jni, throws: "error" },
  "python parameter": { always: "args|nargs|result", throws: "error|return_error" },
  "swift callback-parameter": { always: "handle|wrapper|boltffi_.*" },
  "swift parameter": { always: "return_out|boltffi_.*" },
};

function isLocal({ name, role, callable }: DeclaredName, language: string): boolean {
  const { always, throws, async, returns } = locals[`${language} ${role}`] ?? {};
  const isAsync = callable !== undefined && "async" in callable && callable.async === true;
  return [always, callable?.throws && throws, isAsync && async, callable?.returns && returns].some(
    (words) => typeof words === "string" && new RegExp(`^(${words})$`).test(snake(name)),
  );
}

export const parameterNamedLikeLocal: Cause = {
  id: "parameter-named-like-local",
  title: "A parameter named like one that the bindings add, such as `env` or `handle`, does not compile",
  severity: "build",
  explanation:
    "The header adds the parameter `return_out`. JNI's glue has `env`, `cls`, `error` and `result`. " +
    "Python's has `args`, `nargs`, `error` and `result`. The wrappers of Swift and " +
    "C# have locals that begin with `boltffi`, and Java's async ones `future` and `continuation`. A callback adds " +
    "`handle` and a name for its implementation.",
  versions: ["0.32.1"],
  proof: { kind: "removal", trigger: declaredNames(isLocal) },
  witnesses: {
    dotnet: ["735359a8", "b38309c0"],
    java: ["0ffa8a08", "8dafea82", "9057cb4b", "eb149595"],
    kotlin: ["61b576d3", "50222cab", "72d27a8a", "8ec8979e"],
    python: ["4adaf6d2", "64d1938b"],
    swift: ["ee6dd2e8"],
  },
};
