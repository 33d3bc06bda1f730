import { type Cause, names, wordSet } from "../../cause-kit.js";
import { upperCamel } from "../../heck-names.js";

const used = wordSet(`AssertionError AutoCloseable AutoCloseableHelper Comparable CompletableFuture ForeignBytes
  FunctionalInterface InternalException List Map NamespaceLibrary NoHandle Override Probe Runnable RuntimeException
  RustBuffer ThreadLocal Throwable`);
const declared = /^(FfiConverter\w*|Uniffi(AsyncHelpers|Cleaner|HandleMap|Helpers|Lib|RustCallStatus|WithHandle))$/;

const trigger = names(
  (name, position) => position === "type" && (used.has(upperCamel(name)) || declared.test(upperCamel(name))),
);

export const typeNamedLikeRuntime: Cause = {
  id: "type-named-like-runtime",
  title: "A type named like one that the runtime declares or uses, such as `List`, does not compile",
  severity: "build",
  explanation:
    "The library's types stand in one package with the runtime's. That declares `RustBuffer` and its converters, " +
    "imports `List` and `Map`, and names some of Java's own with no package.",
  versions: ["0.5.2"],
  proof: { kind: "removal", trigger, fails: ({ stage }) => stage === "compile" },
  witnesses: { java: ["57b2cbf8", "a7e906ea"] },
};
