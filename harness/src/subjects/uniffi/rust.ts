import type { CallbackDecl, Interface, Signature } from "../../model/interface.js";
import { type Code, block } from "../../support/code.js";
import { present } from "../../support/errors.js";
import type { RustStyle } from "../rust/style.js";
import { identifier } from "../rust/syntax.js";
import { defaultLiteral } from "./defaults.js";

/**
 * A flat error, of which only the message crosses, with the one variant `Message`. It stands for "throws any", in
 * functions and in callbacks, and is declared only where `hasFailureType`.
 */
export const failureType = "BindcheckFailure";

export function hasFailureType(api: Interface): boolean {
  return [...api.signatures, ...api.callbacks.flatMap(({ methods }) => methods)].some(
    ({ throws }) => throws?.kind === "any",
  );
}

/**
 * UniFFI has two kinds of callback, foreign traits and callback interfaces, with different code behind them. An
 * interface does not say which it means, so the number of methods decides, and drawing meets both.
 */
export function isForeignTrait(callback: CallbackDecl): boolean {
  return callback.methods.length % 2 === 1;
}

const unexpected = "uniffi::UnexpectedUniFFICallbackError";

const failureItem: Code = [
  "#[derive(Debug, uniffi::Error)]",
  "#[uniffi(flat_error)]",
  block(`pub enum ${failureType}`, "Message(::std::string::String),"),
  block(
    `impl ::std::fmt::Display for ${failureType}`,
    block("fn fmt(&self, formatter: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result", [
      "let Self::Message(message) = self;",
      "formatter.write_str(message)",
    ]),
  ),
  `impl ::std::error::Error for ${failureType} {}`,
  block(
    `impl ::std::convert::From<${unexpected}> for ${failureType}`,
    block(`fn from(error: ${unexpected}) -> Self`, "Self::Message(error.reason)"),
  ),
];

function signatureAttribute({ owner, params }: Signature): Code {
  const defaults = params.flatMap(({ name, type, default: value }) =>
    value ? `${identifier(name)} = ${present(defaultLiteral(type, value), `a literal for ${name}`)}` : [],
  );
  const options = defaults.length > 0 ? `(default(${defaults.join(", ")}))` : "";
  if (owner?.role === "method" && options === "") return [];
  return `#[uniffi::${owner?.role ?? "export"}${options}]`;
}

export function rustStyle(api: Interface): RustStyle {
  return {
    preamble: ["uniffi::setup_scaffolding!();", hasFailureType(api) && ["", failureItem]],
    record: () => "#[derive(uniffi::Record)]",
    fieldDefault: ({ name, type, default: value }) =>
      `#[uniffi(default = ${present(value && defaultLiteral(type, value), `a literal for ${name}`)})]`,
    enumeration: () => "#[derive(uniffi::Enum)]",
    error: () => "#[derive(uniffi::Error)]",
    numberedErrors: false,
    object: () => "#[derive(uniffi::Object)]",
    members: () => "#[uniffi::export]",
    signature: signatureAttribute,
    callback: (callback) => `#[uniffi::export(${isForeignTrait(callback) ? "with_foreign" : "callback_interface"})]`,
    custom: (name, repr) => ({ after: `uniffi::custom_newtype!(${name}, ${repr});` }),
    objects: "shared",
    callbacks: (callback) => (isForeignTrait(callback) ? "Arc" : "Box"),
    untypedError: { type: failureType, from: `${failureType}::Message` },
    foreignError: { type: unexpected, message: "error.reason" },
    callbackError: { type: failureType, message: "::std::string::ToString::to_string(&error)" },
    callbackIsFallible: (method) => method.throws !== undefined,
  };
}
