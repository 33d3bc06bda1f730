import {
  type EnumDecl,
  type Interface,
  type ObjectDecl,
  type Param,
  type Signature,
  isPlainEnum,
  keyOf,
} from "../../../model/interface.js";
import type { Type } from "../../../model/type.js";
import { type Code, block, linesOf, sourceText } from "../../../support/code.js";
import { freeFunctions, membersOf } from "../../plain/names.js";
import { recordItem } from "../../rust/declarations.js";
import { bareStyle } from "../../rust/style.js";
import { RustTypes, annotations, identifier, stringLiteral } from "../../rust/syntax.js";
import { errorType, isRaw, memberName, withDomains } from "./crossing.js";

/** The crate's source. Without `isBound` it has the same items, and no macro of the subject's. */
class CrateSource {
  private readonly types: RustTypes;
  private readonly ffi: Code;

  constructor(
    private readonly api: Interface,
    private readonly isBound: boolean,
  ) {
    this.ffi = isBound && "#[::interoptopus::ffi]";
    this.types = new RustTypes(api, { ...bareStyle, objects: "owned", record: () => this.ffi });
  }

  private isWired(type: Type): boolean {
    return this.isBound && !isRaw(this.api, type);
  }

  private crossing(type: Type): string {
    return this.isWired(type) ? `::interoptopus::wire::Wire<${this.types.owned(type)}>` : this.types.owned(type);
  }

  /** Its variants are tuples, for which the support crate has no macro. */
  private enumItem(declaration: EnumDecl): Code {
    const [name, { variants }] = [identifier(declaration.name), declaration];
    const isNumbered = isPlainEnum(declaration) && variants.some(({ value }, at) => value !== at);
    const path = ({ name: own, fields }: EnumDecl["variants"][number], payload: string): string =>
      identifier(own) + (fields.length > 0 ? `(${payload})` : "");
    const lines = variants.map((each) => [
      annotations(each),
      `${path(each, each.fields.map(({ type }) => this.types.owned(type)).join())}${isNumbered ? ` = ${each.value}` : ""},`,
    ]);
    const reads = variants.map((each, at) => `${at} => Self::${path(each, "::bindcheck::Scripted::read(script)")},`);
    const traces = variants.map(
      (each, at) =>
        `Self::${path(each, "held")} => { line.word(${at}u32); ${each.fields.length > 0 ? "::bindcheck::Traced::trace(held, line); " : ""}}`,
    );
    return [
      [annotations(declaration), this.ffi, isPlainEnum(declaration) && "#[derive(Clone, Copy, PartialEq, Eq, Hash)]"],
      block(`pub enum ${name}`, lines),
      block(
        `impl ::bindcheck::Scripted for ${name}`,
        block(
          "fn read(script: &mut ::bindcheck::Reader) -> Self",
          block("match script.number::<u32>()", [reads, "_ => ::std::unreachable!(),"]),
        ),
      ),
      block(
        `impl ::bindcheck::Traced for ${name}`,
        block("fn trace(&self, line: &mut ::bindcheck::Writer)", block("match self", traces)),
      ),
    ];
  }

  private body(signature: Signature, receiver: readonly string[]): Code {
    const { probe, params, returns, async } = signature;
    if (probe) return probe === "make" ? "Self { tracked: ::bindcheck::Tracked::new(p0) }" : "self.tracked.serial()";
    const args = params.map(
      ({ name, type }) => `&${this.isWired(type) ? `{ ${identifier(name)} }.unwire()` : identifier(name)}`,
    );
    const lower = (type: Type | undefined): string =>
      type && this.isWired(type) ? "::interoptopus::wire::Wire::from" : "::std::convert::identity";
    const error = errorType(signature);
    const value = returns ? this.types.owned(returns) : "()";
    const reply = error
      ? `call.reply_or_error::<${value}, ${this.types.owned(error)}>().map(${lower(returns)}).map_err(${lower(error)}).into()`
      : `${lower(returns)}(call.reply::<${value}>())`;
    return [
      `let call = ::bindcheck::enter(${stringLiteral(keyOf(signature))}, &[${[...receiver, ...args].join(", ")}]);`,
      async && "call.wait().await;",
      reply,
    ];
  }

  private functionItem(signature: Signature): Code {
    const { owner, returns, async } = signature;
    const isShared = async === true && this.isBound;
    const self =
      owner?.role !== "method"
        ? []
        : [isShared ? "bindcheck_self: ::interoptopus::pattern::asynk::Async<Self>" : "&self"];
    const param = (each: Param): string =>
      `${identifier(each.name)}: ${this.types.isBorrowed(each) ? this.types.param(each) : this.crossing(each.type)}`;
    const [value, error] = [
      owner?.role === "constructor" ? "Self" : returns && this.crossing(returns),
      errorType(signature),
    ];
    const result = error
      ? `${this.isBound ? "::interoptopus::ffi" : "::std::result"}::Result<${value ?? "()"}, ${this.crossing(error)}>`
      : value;
    const head = `pub ${async ? "async " : ""}fn ${identifier(memberName(signature))}(${[...self, ...signature.params.map(param)].join(", ")})`;
    return [
      annotations(signature),
      owner === undefined && this.ffi,
      block(
        result ? `${head} -> ${result}` : head,
        this.body(
          signature,
          self.map(() => (isShared ? "&**bindcheck_self" : "self")),
        ),
      ),
    ];
  }

  private serviceItem(object: ObjectDecl): Code {
    const [name, members] = [identifier(object.name), membersOf(this.api, object.name)];
    return [
      [annotations(object), this.isBound && "#[::interoptopus::ffi(service)]"],
      object.align !== undefined && `#[repr(align(${object.align}))]`,
      `pub struct ${name} { tracked: ::bindcheck::Tracked }`,
      block(
        `impl ::bindcheck::Scripted for ${name}`,
        "fn read(script: &mut ::bindcheck::Reader) -> Self { Self { tracked: ::bindcheck::Tracked::new(script.number()) } }",
      ),
      block(
        `impl ::bindcheck::Traced for ${name}`,
        "fn trace(&self, line: &mut ::bindcheck::Writer) { self.tracked.trace(::std::mem::align_of::<Self>(), line) }",
      ),
      this.isBound && members.some((each) => each.async) && `runs_async!(${name});`,
      this.ffi,
      block(
        `impl ${name}`,
        members.map((each) => this.functionItem(each)),
      ),
    ];
  }

  private inventory(): Code {
    const items = [
      ...freeFunctions(this.api).map(({ name }) => `function!(${identifier(name)})`),
      ...this.api.objects.map(({ name }) => `service!(${identifier(name)})`),
      "builtins_wire!()",
    ];
    return block("fn bindcheck_inventory() -> ::interoptopus::inventory::RustInventory", [
      "::interoptopus::inventory::RustInventory::new()",
      items.map((item) => `.register(::interoptopus::${item})`),
      ".validate()",
    ]);
  }

  text(): string {
    const { api, types, isBound } = this;
    return sourceText([
      [linesOf(annotations({ doc: api.doc })).map((line) => line.replace("#[", "#![")), "#![allow(warnings)]"],
      isBound && ["mod bindcheck_generate;", "#[macro_use]", "mod bindcheck_runtime;"],
      types.imports(),
      "::bindcheck::install!();",
      ...api.records.map((record) => recordItem(record, types)),
      ...withDomains(api).map((declaration) => this.enumItem(declaration)),
      ...api.objects.map((object) => this.serviceItem(object)),
      ...freeFunctions(api).map((signature) => this.functionItem(signature)),
      isBound && this.inventory(),
    ]);
  }
}

export function rustSource(api: Interface): string {
  return new CrateSource(api, true).text();
}

export function bareSource(api: Interface): string {
  return new CrateSource(api, false).text();
}
