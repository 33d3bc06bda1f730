import { isPlainDomain } from "../../languages/domains.js";
import { type Field, type Interface, type RecordDecl, isPlainEnum } from "../../model/interface.js";
import { type Type, wrapperOf } from "../../model/type.js";
import type { Value } from "../../model/value.js";
import { block } from "../../support/code.js";
import { present } from "../../support/errors.js";
import { plainLiteral } from "../rust/literals.js";
import type { RustStyle } from "../rust/style.js";
import { constantItems } from "./constants.js";
import { isPrimitive } from "./crossing.js";

/** A record of numbers and bools may cross as it lies in memory, and must then be `Copy`. */
export function isFlat({ fields }: RecordDecl): boolean {
  return fields.every(({ type }) => isPrimitive(type));
}

/** A value as it stands in `#[boltffi::default]`, which takes an optional's without `Some`. */
export function defaultLiteral(type: Type, value: Value): string | undefined {
  const isPresent = value.kind === "some" && type.kind === "optional" && !wrapperOf(type);
  if (!isPresent) return plainLiteral(type, value);
  return type.inner.kind === "optional" ? undefined : plainLiteral(type.inner, value.value);
}

function defaultAttribute({ name, type, default: value }: Field): string {
  return `#[boltffi::default(${present(value && defaultLiteral(type, value), `a literal for ${name}`)})]`;
}

/** Every value is `Clone`, because a custom type gives its representation from a reference. */
const style: Omit<RustStyle, "preamble"> = {
  fieldDefault: defaultAttribute,
  paramDefault: defaultAttribute,
  record: (record) => ["#[boltffi::data]", `#[derive(Clone${isFlat(record) ? ", Copy" : ""})]`],
  enumeration: (declaration) => ["#[boltffi::data]", !isPlainEnum(declaration) && "#[derive(Clone)]"],
  error: (domain) => ["#[boltffi::error]", isPlainDomain(domain) && "#[derive(Clone, Copy)]"],
  numberedErrors: false,
  object: () => "#[boltffi::export]",
  members: () => "#[boltffi::export]",
  signature: ({ owner }) => owner === undefined && "#[boltffi::export]",
  callback: () => "#[boltffi::export]",
  custom: (name, repr) => ({
    before: "#[derive(Clone)]",
    after: [
      "#[boltffi::custom_ffi]",
      block(`impl boltffi::CustomFfiConvertible for ${name}`, [
        `type FfiRepr = ${repr};`,
        "type Error = ::std::convert::Infallible;",
        block(`fn into_ffi(&self) -> ${repr}`, "::std::clone::Clone::clone(&self.0)"),
        block(
          `fn try_from_ffi(repr: ${repr}) -> ::std::result::Result<Self, ::std::convert::Infallible>`,
          "::std::result::Result::Ok(Self(repr))",
        ),
      ]),
    ],
  }),
  objects: "owned",
  givesObjectsToCallbacks: true,
  // It has code of its own for each. An interface does not say which it means, so drawing meets both.
  callbacks: ({ methods }) => (methods.length % 2 === 1 ? "Arc" : "Box"),
  untypedError: { type: "::std::string::String", from: "::std::convert::identity" },
  foreignError: { type: "boltffi::UnexpectedFfiCallbackError", message: "error.0" },
  callbackError: { type: "::std::string::String", message: "error" },
  callbackIsFallible: (method) => method.throws !== undefined,
};

export function rustStyle(api: Interface): RustStyle {
  return { ...style, preamble: ["boltffi::scaffolding!();", constantItems(api)] };
}
