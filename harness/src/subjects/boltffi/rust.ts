import { isPlainDomain } from "../../languages/domains.js";
import { type RecordDecl, isPlainEnum } from "../../model/interface.js";
import { isLeaf } from "../../model/type.js";
import { block } from "../../support/code.js";
import type { RustStyle } from "../rust/style.js";

/** A record of numbers and bools may cross as it lies in memory, and must then be `Copy`. */
export function isFlat({ fields }: RecordDecl): boolean {
  return fields.every(({ type }) => isLeaf(type) && !type.custom && type.kind !== "string" && type.kind !== "bytes");
}

/** Every value is `Clone`, because a custom type gives its representation from a reference. */
export const rustStyle: RustStyle = {
  preamble: "boltffi::scaffolding!();",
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
