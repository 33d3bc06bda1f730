import type { Declared, Field, Interface, Signature } from "../../model/interface.js";
import { type Code, block } from "../../support/code.js";
import { present } from "../../support/errors.js";
import { implementedTraits } from "../rust/standard-traits.js";
import type { RustStyle } from "../rust/style.js";
import { identifier } from "../rust/syntax.js";
import { defaultLiteral } from "./defaults.js";
import { failureType, hasFailureType, isForeignTrait } from "./forms.js";
import { foreignTypes, secondCrate, typeNames, udlPart } from "./homes.js";

const unexpected = "uniffi::UnexpectedUniFFICallbackError";

const failureItem: Code = [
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

function signatureAttribute({ owner, params, udl }: Signature): Code {
  if (udl) return [];
  const defaults = params.flatMap(({ name, type, default: value }) =>
    value ? `${identifier(name)} = ${present(defaultLiteral(type, value), `a literal for ${name}`)}` : [],
  );
  const options = defaults.length > 0 ? `(default(${defaults.join(", ")}))` : "";
  if (owner?.role === "method" && options === "") return [];
  return `#[uniffi::${owner?.role ?? "export"}${options}]`;
}

function preambleOf(api: Interface, udl: Interface): Code {
  const foreign = [...foreignTypes(api)].map(identifier);
  return [
    udl.signatures.length > 0 ? 'uniffi::include_scaffolding!("probe");' : "uniffi::setup_scaffolding!();",
    foreign.length > 0 && `use ${secondCrate.name}::{${foreign.join(", ")}};`,
    hasFailureType(api) && [
      "",
      hasFailureType(udl) ? "#[derive(Debug)]" : ["#[derive(Debug, uniffi::Error)]", "#[uniffi(flat_error)]"],
      failureItem,
    ],
  ];
}

/** What the UDL file declares gets no attribute, but for a trait that both sides may implement. */
export function rustStyle(api: Interface): RustStyle {
  const udl = udlPart(api);
  const inUdl = typeNames(udl);
  const udlFields = new Set<Field>(udl.records.flatMap(({ fields }) => fields));
  const marked = ({ name }: Declared, attribute: Code): Code => !inUdl.has(name) && attribute;
  const derived = (declaration: Declared, what: string): Code => {
    const traits = implementedTraits(api, declaration.name);
    return marked(declaration, [
      `#[derive(uniffi::${what})]`,
      traits.length > 0 && `#[uniffi::export(${traits.join(", ")})]`,
    ]);
  };
  return {
    preamble: preambleOf(api, udl),
    record: (declaration) => derived(declaration, "Record"),
    fieldDefault: (field) =>
      !udlFields.has(field) &&
      `#[uniffi(default = ${present(field.default && defaultLiteral(field.type, field.default), `a literal for ${field.name}`)})]`,
    enumeration: (declaration) => derived(declaration, declaration.error ? "Error" : "Enum"),
    error: (declaration) => derived(declaration, declaration.plain ? "Enum" : "Error"),
    numberedErrors: false,
    object: (declaration) => derived(declaration, "Object"),
    members: (declaration) => marked(declaration, "#[uniffi::export]"),
    signature: signatureAttribute,
    callback(callback) {
      if (inUdl.has(callback.name)) return isForeignTrait(callback) && "#[uniffi::trait_interface]";
      return `#[uniffi::export(${isForeignTrait(callback) ? "with_foreign" : "callback_interface"})]`;
    },
    custom: (name, repr) => ({ after: `uniffi::custom_newtype!(${name}, ${repr});` }),
    objects: "shared",
    callbacks: (callback) => (isForeignTrait(callback) ? "Arc" : "Box"),
    untypedError: { type: failureType, from: `${failureType}::Message` },
    foreignError: { type: unexpected, message: "error.reason" },
    callbackError: { type: failureType, message: "::std::string::ToString::to_string(&error)" },
    callbackIsFallible: (method) => method.throws !== undefined,
  };
}
