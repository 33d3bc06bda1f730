import { type Callable, type Declared, type Interface, type Param, declared } from "../../model/interface.js";
import { classOf, placedTypes } from "../../model/reach.js";
import { namesOf } from "../../model/rewrite.js";
import type { Call } from "../../model/scenario.js";
import { type Type, isLeaf, reprOf, timeOf, typeSlug, wrapperOf } from "../../model/type.js";
import type { Code } from "../../support/code.js";
import { present } from "../../support/errors.js";
import type { Pointer, RustStyle } from "./style.js";

export const keywords: ReadonlySet<string> = new Set(
  `abstract as async await become box break const continue do dyn else enum extern false final fn for gen if impl in
  let loop macro match mod move mut override priv pub ref return static struct trait true try type typeof unsafe
  unsized use virtual where while yield`.split(/\s+/),
);

export function identifier(name: string): string {
  return keywords.has(name) ? `r#${name}` : name;
}

export function stringLiteral(text: string): string {
  const escape = (character: string): string =>
    /["\\]/.test(character) ? `\\${character}` : `\\u{${character.codePointAt(0)?.toString(16)}}`;
  return `"${text.replace(/["\\]|[^ -~]/gu, escape)}"`;
}

/** Doc comments and deprecation. Text stands in string literals, so that none of it can become code. */
export function annotations({ doc, deprecated }: Pick<Declared, "doc" | "deprecated">): Code {
  return [
    doc?.split("\n").map((line) => `#[doc = ${stringLiteral(` ${line}`)}]`),
    deprecated !== undefined && `#[deprecated(note = ${stringLiteral(deprecated)})]`,
  ];
}

/** The attribute without which a trait with async methods cannot stand behind a pointer. */
export function asyncTrait(methods: readonly Callable[]): Code {
  return methods.some((method) => method.async) && "#[async_trait::async_trait]";
}

const standardPaths = {
  Arc: "::std::sync::Arc",
  Box: "::std::boxed::Box",
  Duration: "::std::time::Duration",
  From: "::std::convert::From",
  HashMap: "::std::collections::HashMap",
  HashSet: "::std::collections::HashSet",
  Option: "::std::option::Option",
  Result: "::std::result::Result",
  Send: "::std::marker::Send",
  String: "::std::string::String",
  Sync: "::std::marker::Sync",
  SystemTime: "::std::time::SystemTime",
  Vec: "::std::vec::Vec",
} as const;

const rareImports = { set: "HashSet", timestamp: "SystemTime", duration: "Duration" } as const;

function byteOf({ customItem }: Type): string {
  return customItem === undefined ? "u8" : identifier(customItem);
}

/** Spells the types of one interface. */
export class RustTypes {
  private readonly declared: ReadonlySet<string>;

  constructor(
    readonly api: Interface,
    readonly style: RustStyle,
    /** Set for a reproducer, which has no support crate. Only the function of `call` has a body. */
    readonly plain?: { readonly call?: Call },
  ) {
    this.declared = new Set(namesOf(api).flatMap(({ name, position }) => (position === "type" ? [name] : [])));
  }

  /** Code that joins the crate to the script and the trace, or what a reproducer has in its place. */
  wired(code: Code, instead: Code = []): Code {
    return this.plain ? instead : code;
  }

  /** The short name, unless the interface has taken it. */
  standard(name: keyof typeof standardPaths): string {
    return this.declared.has(name) ? standardPaths[name] : name;
  }

  imports(): Code {
    const classes = new Set(placedTypes(this.api).map(({ type }) => classOf(this.api, type)));
    const rare = (Object.keys(rareImports) as (keyof typeof rareImports)[]).filter((each) => classes.has(each));
    return [...(["HashMap", "Arc"] as const), ...rare.map((each) => rareImports[each])].map(
      (name) => !this.declared.has(name) && `use ${standardPaths[name].slice(2)};`,
    );
  }

  /** What Rust gets this callback in. */
  pointer(callback: string): Pointer {
    const { callbacks } = this.style;
    return typeof callbacks === "string" ? callbacks : callbacks(declared(this.api.callbacks, callback));
  }

  isTrait(object: string): boolean {
    return declared(this.api.objects, object).trait === true;
  }

  /** What a pointer to this object points at. */
  referent(object: string): string {
    return `${this.isTrait(object) ? "dyn " : ""}${identifier(object)}`;
  }

  /** The struct behind an object. */
  concrete(object: string): string {
    return this.isTrait(object) ? `${object}Impl` : identifier(object);
  }

  owned(type: Type): string {
    if (type.custom !== undefined) return identifier(type.custom);
    if (type.boxed) return `${this.standard("Box")}<${this.owned(reprOf(type))}>`;
    const time = timeOf(type);
    if (time !== undefined) return this.standard(rareImports[time]);
    if (type.kind === "string") return this.standard("String");
    if (type.kind === "bytes") return `${this.standard("Vec")}<${byteOf(type)}>`;
    if (isLeaf(type)) return typeSlug(type);
    switch (type.kind) {
      case "optional":
        return `${this.standard("Option")}<${this.owned(type.inner)}>`;
      case "list":
        return `${this.standard("Vec")}<${this.owned(type.item)}>`;
      case "map":
        if (type.set) return `${this.standard("HashSet")}<${this.owned(type.key)}>`;
        return `${this.standard("HashMap")}<${this.owned(type.key)}, ${this.owned(type.value)}>`;
      case "iterator":
        return present(this.style.iterator, "the style of iterators").type(this.owned(type.item));
      case "record":
      case "enum":
        return identifier(type.name);
      case "object":
        if (this.style.objects === "owned") return identifier(type.name);
        return `${this.standard("Arc")}<${this.referent(type.name)}>`;
      case "callback":
        return `${this.standard(this.pointer(type.name))}<dyn ${identifier(type.name)}>`;
    }
  }

  /** The consumer keeps its reference to an object that it passes, so one that cannot be shared is borrowed. */
  isBorrowed({ type, borrowed }: Param): boolean {
    return borrowed === true || (type.kind === "object" && this.style.objects === "owned");
  }

  param(param: Param): string {
    const { type } = param;
    if (!this.isBorrowed(param)) return this.style.converted?.(type)?.type ?? this.owned(type);
    if (wrapperOf(type) !== undefined) return `&${this.owned(type)}`;
    if (type.kind === "string") return "&str";
    if (type.kind === "bytes") return `&[${byteOf(type)}]`;
    if (type.kind === "list") return `&[${this.owned(type.item)}]`;
    return `&${type.kind === "object" ? this.referent(type.name) : this.owned(type)}`;
  }
}

export function isLentToCallback(param: Param, types: RustTypes): boolean {
  return types.style.givesObjectsToCallbacks ? param.borrowed === true : types.isBorrowed(param);
}
