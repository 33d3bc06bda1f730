import { type CheckSyntax, comparisons } from "../../../languages/comparisons.js";
import { literal } from "../../../languages/literals.js";
import type { Signature } from "../../../model/interface.js";
import { isArray } from "../../../model/type.js";
import { linesOf } from "../../../support/code.js";
import { present } from "../../../support/errors.js";
import { rustSyntax, unreachedBody } from "../../rust/plain-body.js";
import { identifier, stringLiteral } from "../../rust/syntax.js";
import { writableCall } from "../writable.js";
import type { Crate, WrittenPointers } from "./style.js";

function syntaxOf(written: WrittenPointers): CheckSyntax {
  const leaked = (items: readonly string[]): string => written.list(`vec![${items.join(", ")}].leak()`, items.length);
  return {
    ...rustSyntax(),
    string: (text) => written.string(stringLiteral(`${text}\0`)),
    bytes: (bytes) =>
      bytes.length > 0 ? leaked([...bytes].map((byte) => `${byte}u8`)) : written.list("Vec::<u8>::new().leak()", 0),
    none: () => written.none,
    some: (inner) => written.some(inner),
    list: (items, type) => (isArray(type) ? `[${items.join(", ")}]` : leaked(items)),
    // The braces copy, since nothing may point into a packed struct.
    check: (what, expected, got, type) =>
      type?.kind === "string"
        ? `check(${what}, &${written.text(expected)}, &${written.text(got)});`
        : `check(${what}, &${expected}, &{ ${got} });`,
    numbers: (of) => written.slice(of),
    size: (of, type) => (isArray(type) ? String(type.length) : `${written.slice(of)}.len()`),
    item: (of, at, type) => `${isArray(type) ? of : written.slice(of)}[${at}]`,
    isPresent: (of) => `${written.option(of)}.is_some()`,
    unwrapped: (of) => `(*${written.option(of)}.unwrap())`,
    variantField: (...parts) => `(*${rustSyntax().variantField(...parts)})`,
  };
}

/** A function's body in a reproducer: it checks its arguments, and returns a literal. */
export function plainBody(signature: Signature, { api, style }: Crate): string {
  const call = style.unwired?.call;
  if (call === undefined || api.signatures[call.signature] !== signature) return "unimplemented!()";
  if (call.spoiled !== undefined) return linesOf(unreachedBody(signature, call.spoiled)).join("\n    ");
  const { result } = writableCall(api, call);
  const syntax = syntaxOf(style.written);
  return linesOf([
    signature.params.map(({ name, type }, at) =>
      comparisons(api, syntax, name, identifier(name), type, present(call.args[at], name)),
    ),
    signature.returns && result && literal(api, signature.returns, result, syntax),
  ]).join("\n    ");
}
