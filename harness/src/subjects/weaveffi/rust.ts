import type { RustStyle } from "../rust/style.js";
import { stringLiteral } from "../rust/syntax.js";

export const rustStyle: RustStyle = {
  preamble: "weaveffi::export_runtime!();",
  record: () => "#[weaveffi::record]",
  enumeration: () => "#[weaveffi::enumeration]",
  error: () => "#[weaveffi::error(no_display)]",
  // The message is a template, in which braces name fields.
  errorCode: ({ message }) => `#[weaveffi(message = ${stringLiteral(message.replace(/[{}]/g, "$&$&"))})]`,
  numberedErrors: true,
  object: () => "#[weaveffi::interface]",
  members: () => "#[weaveffi::export]",
  signature: ({ owner }) => !owner && "#[weaveffi::export]",
  hiddenParams: ({ cancellable }) => (cancellable ? ["bindcheck_token: weaveffi::CancelToken"] : []),
  callback: () => "#[weaveffi::callback_interface]",
  custom: (name, repr) => ({
    before: `#[weaveffi::custom(repr = ${repr}, lift = ${name}::lift, lower = ${name}::lower)]`,
    after: [
      `impl ${name} {`,
      `    fn lift(repr: ${repr}) -> ::std::result::Result<Self, ::std::convert::Infallible> { Ok(Self(repr)) }`,
      `    fn lower(&self) -> ${repr} { self.0.clone() }`,
      "}",
    ],
  }),
  objects: "shared",
  callbacks: "Arc",
  iterator: { type: (item) => `weaveffi::Iter<${item}>`, from: "weaveffi::Iter::new" },
  untypedError: { type: "weaveffi::Error", from: "weaveffi::Error::msg" },
  foreignError: { type: "weaveffi::ForeignError", message: "error.message" },
  callbackIsFallible: () => true,
};
