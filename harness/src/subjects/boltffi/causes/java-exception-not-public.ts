import { isPlainDomain } from "../../../languages/domains.js";
import { type Callable, domainOf } from "../../../model/interface.js";
import { type Cause, shapes } from "../../cause-kit.js";

const callbackWithPlainError = shapes((api) => {
  const throwsPlain = (method: Callable): boolean => {
    const domain = domainOf(api, method);
    return domain !== undefined && isPlainDomain(domain);
  };
  if (!api.callbacks.some(({ methods }) => methods.some(throwsPlain))) return undefined;
  const untyped = (method: Callable): Callable =>
    throwsPlain(method) ? { ...method, throws: { kind: "any" } } : method;
  return { ...api, callbacks: api.callbacks.map((each) => ({ ...each, methods: each.methods.map(untyped) })) };
});

export const javaExceptionNotPublic: Cause = {
  id: "java-exception-not-public",
  title: "A Java callback cannot throw an error that is an enum without fields",
  severity: "wrong-value",
  explanation:
    "A callback gives Rust such an error by throwing the enum's nested class `Exception`. The constructor of that " +
    "class is package-private, so no code outside the generated package can make one.",
  versions: ["0.32.1"],
  proof: {
    kind: "mend",
    trigger: callbackWithPlainError,
    edits: [{ file: /\.java$/, anchor: /^( +)(Exception\(\w+ error\))/m, replacement: "$1public $2" }],
  },
  witnesses: { java: ["82bb800e"] },
};
