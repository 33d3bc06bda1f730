import {
  type Callable,
  type CallbackDecl,
  type EnumDecl,
  type ErrorDecl,
  type Field,
  type Interface,
  type ObjectDecl,
  type Param,
  type RecordDecl,
  type Variant,
  isPlainEnum,
} from "../../model/interface.js";
import type { Type } from "../../model/type.js";
import { type Code, block } from "../../support/code.js";
import { present } from "../../support/errors.js";
import { implementedTraits } from "./standard-traits.js";
import { type RustTypes, annotations, asyncTrait, identifier, isLentToCallback, stringLiteral } from "./syntax.js";

export function fieldLines(fields: readonly Field[], types: RustTypes, visibility: string): Code {
  return fields.map((field) => [
    annotations(field),
    field.default && types.style.fieldDefault?.(field),
    `${visibility}${identifier(field.name)}: ${types.owned(field.type)},`,
  ]);
}

function fieldNames(fields: readonly Field[]): string {
  return fields.length === 0 ? "{}" : `{ ${fields.map((field) => identifier(field.name)).join(", ")} }`;
}

/** Joins a struct to the script and the trace. */
export function recordMacro(record: RecordDecl): string {
  return `::bindcheck::record!(${identifier(record.name)} ${fieldNames(record.fields)});`;
}

export function recordItem(record: RecordDecl, types: RustTypes): Code {
  const name = identifier(record.name);
  return [
    annotations(record),
    types.style.record(record),
    block(`pub struct ${name}`, fieldLines(record.fields, types, "pub ")),
    types.wired(recordMacro(record)),
  ];
}

export function variantLines(variant: Variant, types: RustTypes, numbered: boolean): Code {
  const name = identifier(variant.name);
  const tail = numbered ? ` = ${variant.value},` : ",";
  return variant.fields.length === 0 ? name + tail : block(name, fieldLines(variant.fields, types, ""), tail);
}

export function variantsMacro(name: string, variants: readonly Variant[]): string {
  const arms = variants.map((variant, index) => `${index} ${identifier(variant.name)} ${fieldNames(variant.fields)}`);
  return `::bindcheck::variants!(${name} { ${arms.join(", ")} });`;
}

export function enumItem(declaration: EnumDecl, types: RustTypes): Code {
  const name = identifier(declaration.name);
  const numbered = declaration.variants.some((variant, index) => variant.value !== index);
  const asKey = implementedTraits(types.api, declaration.name).includes("Eq") ? "" : ", PartialEq, Eq, Hash";
  return [
    annotations(declaration),
    types.style.enumeration(declaration),
    isPlainEnum(declaration) && `#[derive(Clone, Copy${asKey})]`,
    numbered && "#[repr(i32)]",
    block(
      `pub enum ${name}`,
      declaration.variants.map((variant) => [annotations(variant), variantLines(variant, types, numbered)]),
    ),
    types.wired(variantsMacro(name, declaration.variants)),
  ];
}

function errorTraits(domain: ErrorDecl): Code {
  const name = identifier(domain.name);
  const arms = domain.codes.map((code) => `Self::${identifier(code.name)} { .. } => ${stringLiteral(code.message)}`);
  const fmt = `fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result { f.write_str(match self { ${arms.join(", ")} }) }`;
  return [
    ["Display", "Debug"].map((trait) => block(`impl std::fmt::${trait} for ${name}`, fmt)),
    `impl std::error::Error for ${name} {}`,
  ];
}

export function errorItem(domain: ErrorDecl, api: Interface, types: RustTypes): Code {
  const { style } = types;
  const name = identifier(domain.name);
  const messages = domain.codes.map((code) => `${identifier(code.name)} ${stringLiteral(code.message)}`);
  const thrownByCallback = api.callbacks
    .flatMap((callback) => callback.methods)
    .some(({ throws }) => throws?.kind === "domain" && throws.name === domain.name);
  const foreign = thrownByCallback ? style.foreignError : undefined;
  return [
    annotations(domain),
    style.error(domain),
    style.numberedErrors && "#[repr(i32)]",
    block(
      `pub enum ${name}`,
      domain.codes.map((code) => [
        annotations(code),
        style.errorCode?.(code),
        variantLines(code, types, style.numberedErrors),
      ]),
    ),
    types.wired(
      [variantsMacro(name, domain.codes), `::bindcheck::messages!(${name} { ${messages.join(", ")} });`],
      errorTraits(domain),
    ),
    foreign &&
      block(
        `impl ${types.standard("From")}<${foreign.type}> for ${name}`,
        block(
          `fn from(error: ${foreign.type}) -> Self`,
          types.wired(`::bindcheck::foreign_failure(${foreign.message})`, `panic!("{}", ${foreign.message})`),
        ),
      ),
  ];
}

/** With `isForeign`, its probes stand in another crate. */
export function objectItem(object: ObjectDecl, types: RustTypes, isForeign = false): Code {
  const name = types.concrete(object.name);
  const open = isForeign ? "pub " : "";
  return [
    !object.trait && [annotations(object), types.style.object(object)],
    object.align !== undefined && `#[repr(align(${object.align}))]`,
    types.wired(
      [`pub struct ${name}(${open}::bindcheck::Tracked);`, `::bindcheck::object!(${name});`],
      `pub struct ${name}(${open}u32);`,
    ),
    object.trait && types.wired(`::bindcheck::implements!(${name}, ${identifier(object.name)});`),
  ];
}

export function customItem(
  custom: { name: string; repr: Type },
  { isKey, isByte }: { readonly isKey: boolean; readonly isByte: boolean },
  types: RustTypes,
): Code {
  const [name, repr] = [identifier(custom.name), types.owned(custom.repr)];
  const { before, after } = types.style.custom(name, repr);
  return [
    before,
    isKey && "#[derive(PartialEq, Eq, Hash)]",
    `pub struct ${name}(pub ${repr});`,
    after,
    types.wired(isByte ? scriptedAsBytes(name) : `::bindcheck::record!(${name} { 0 });`),
  ];
}

/** Its lists are bytes in scripts and traces, as those of `u8` are. An iterator's items still come one by one. */
function scriptedAsBytes(name: string): Code {
  return [
    block(`impl ::bindcheck::Scripted for ${name}`, [
      "fn read(script: &mut ::bindcheck::Reader) -> Self { Self(script.number()) }",
      block("fn read_many(script: &mut ::bindcheck::Reader) -> ::std::vec::Vec<Self>", [
        "let first = script.word();",
        block("match first.parse::<usize>()", [
          "::std::result::Result::Ok(count) => (0..count).map(|_| Self(script.number())).collect(),",
          "_ => ::bindcheck::Reader::new(first).bytes().into_iter().map(Self).collect(),",
        ]),
      ]),
    ]),
    block(`impl ::bindcheck::Traced for ${name}`, [
      "fn trace(&self, line: &mut ::bindcheck::Writer) { line.word(self.0); }",
      block("fn trace_many(items: &[Self], line: &mut ::bindcheck::Writer)", [
        "line.bytes(&items.iter().map(|item| item.0).collect::<::std::vec::Vec<u8>>());",
      ]),
    ]),
  ];
}

function callbackError({ style }: RustTypes): { type: string; message: string } {
  return present(style.callbackError ?? style.foreignError, "the error of a callback");
}

export function methodHead(method: Callable, types: RustTypes): string {
  const typeOf = (param: Param): string =>
    isLentToCallback(param, types) ? types.param(param) : types.owned(param.type);
  const params = method.params.map((param) => `, ${identifier(param.name)}: ${typeOf(param)}`).join("");
  const head = `${method.async ? "async " : ""}fn ${identifier(method.name)}(&self${params})`;
  const value = method.returns ? types.owned(method.returns) : "()";
  const result = (error: string): string => `${head} -> ${types.standard("Result")}<${value}, ${error}>;`;
  if (method.throws?.kind === "domain") return result(identifier(method.throws.name));
  if (types.style.callbackIsFallible(method)) return result(callbackError(types).type);
  return method.returns ? `${head} -> ${value};` : `${head};`;
}

function invocation(method: Callable, callback: string, types: RustTypes): Code {
  const args = method.params.map((param) => {
    if (!isLentToCallback(param, types)) return "::bindcheck::Scripted::read(script)";
    return `&<${types.owned(param.type)} as ::bindcheck::Scripted>::read(script)`;
  });
  const call = (given: readonly string[]): string =>
    `<dyn ${callback} as ${callback}>::${identifier(method.name)}(${["&*this", ...given].join(", ")})`;
  if (!method.async) return answered(call(args), method, types);
  return [
    "let this = ::std::sync::Arc::clone(&this);",
    args.map((arg, at) => `let arg${at} = ${arg};`),
    block(
      "::bindcheck::await_later(async move",
      answered(`${call(args.map((_, at) => `arg${at}`))}.await`, method, types),
      ")",
    ),
  ];
}

function answered(call: string, method: Callable, types: RustTypes): Code {
  const typed = method.throws?.kind === "domain";
  if (!typed && !types.style.callbackIsFallible(method)) return `answer.value(&${call})`;
  return block(`match ${call}`, [
    "::std::result::Result::Ok(value) => answer.value(&value),",
    `::std::result::Result::Err(error) => ${typed ? "answer.error(&error)" : `answer.failure(&${callbackError(types).message})`},`,
  ]);
}

export function callbackItem(callback: CallbackDecl, types: RustTypes, isHeld = false): Code {
  const name = identifier(callback.name);
  const arms = callback.methods.map((method, index) => block(`${index} =>`, invocation(method, name, types)));
  return [
    annotations(callback),
    types.style.callback(callback),
    asyncTrait(callback.methods),
    block(
      `pub trait ${name}: ${types.standard("Send")} + ${types.standard("Sync")}`,
      callback.methods.map((method) => [annotations(method), methodHead(method, types)]),
    ),
    !types.plain &&
      block(
        `impl ::bindcheck::Shared for dyn ${name}`,
        block(`fn trace_shared(this: &${types.standard("Arc")}<Self>, line: &mut ::bindcheck::Writer)`, [
          "let this = ::std::sync::Arc::clone(this);",
          block("::bindcheck::retain(line, move |method, script, answer| match method", [arms, "_ => {}"], ");"),
        ]),
      ),
    // No record that holds a callback is ever read from the script, but each must have the code for it.
    isHeld &&
      types.wired(
        block(
          `impl ::bindcheck::Made for dyn ${name}`,
          `fn made(_: u32) -> ${types.standard("Arc")}<Self> { ::std::unreachable!() }`,
        ),
      ),
  ];
}
