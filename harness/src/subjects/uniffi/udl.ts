import { decimalOf } from "../../languages/literals.js";
import {
  type Callable,
  type Field,
  type Interface,
  type Param,
  type Signature,
  type Variant,
  isPlainEnum,
} from "../../model/interface.js";
import { customsOf } from "../../model/rewrite.js";
import { type Type, isLeaf, isNamed, timeOf } from "../../model/type.js";
import { type Value, floatNumber } from "../../model/value.js";
import { type Code, block, sourceText } from "../../support/code.js";
import { HarnessError, present } from "../../support/errors.js";
import { implementedTraits } from "../rust/standard-traits.js";
import { failureType, isForeignTrait } from "./forms.js";

function typeText(type: Type): string {
  if (type.custom !== undefined) return type.custom;
  if (isLeaf(type)) return timeOf(type) ?? (type.kind === "bool" ? "boolean" : type.kind);
  if (isNamed(type)) return type.name;
  switch (type.kind) {
    case "optional":
      return `${typeText(type.inner)}?`;
    case "list":
      return `sequence<${typeText(type.item)}>`;
    case "map":
      return `record<${typeText(type.key)}, ${typeText(type.value)}>`;
    case "iterator":
      throw new HarnessError("UDL has no iterators");
  }
}

/** A default as UDL writes it, if it can. Its strings have no escapes. */
export function udlLiteral(value: Value): string | undefined {
  switch (value.kind) {
    case "integer":
    case "bool":
      return String(value.value);
    case "float":
      return decimalOf(floatNumber(value.width, value.bits));
    case "string":
      return value.value.includes('"') ? undefined : `"${value.value}"`;
    case "none":
      return "null";
    case "some":
      return value.value.kind === "none" ? undefined : udlLiteral(value.value);
    case "list":
      return value.items.length === 0 ? "[]" : undefined;
    default:
      return undefined;
  }
}

function docLines({ doc }: { readonly doc?: string }): Code {
  return doc?.split(/\r\n?|\n/).map((line) => `/// ${line}`);
}

function attributes(...all: (string | false | undefined)[]): string {
  const given = all.filter(Boolean);
  return given.length > 0 ? `[${given.join(", ")}] ` : "";
}

function fieldText({ name, type, default: value }: Field): string {
  return `${typeText(type)} ${name}${value ? ` = ${present(udlLiteral(value), `a literal for ${name}`)}` : ""}`;
}

function paramText(param: Param): string {
  return `${attributes(param.borrowed && "ByRef")}${param.default ? "optional " : ""}${fieldText(param)}`;
}

function callableLines(callable: Callable & Pick<Signature, "owner">): Code {
  const { name, params, returns, throws, async, owner } = callable;
  const isConstructor = owner?.role === "constructor";
  const marks = attributes(
    async && "Async",
    throws && `Throws=${throws.kind === "domain" ? throws.name : failureType}`,
    isConstructor && name !== "new" && `Name=${name}`,
  );
  const head = isConstructor ? "constructor" : `${returns ? typeText(returns) : "void"} ${name}`;
  return [docLines(callable), `${marks}${head}(${params.map(paramText).join(", ")});`];
}

function variantLines(variants: readonly Variant[]): Code {
  return variants.map((each) => [docLines(each), `${each.name}(${each.fields.map(fieldText).join(", ")});`]);
}

function nameLines(variants: readonly Variant[]): Code {
  return variants.map((each) => [docLines(each), `"${each.name}",`]);
}

/** The UDL file of an interface, all of whose declarations it can express. */
export function udlText(api: Interface): string {
  const traits = (name: string): string | false => {
    const all = implementedTraits(api, name);
    return all.length > 0 && `Traits=(${all.join(", ")})`;
  };
  const members = (object?: string): Code =>
    api.signatures.filter(({ owner, standard }) => owner?.object === object && !standard).map(callableLines);
  const item = (declaration: { readonly doc?: string }, head: string, body: Code): Code => [
    docLines(declaration),
    block(head, body, ";"),
  ];
  const throwsAny = api.signatures.some(({ throws }) => throws?.kind === "any");
  return sourceText([
    block("namespace probe", members(), ";"),
    throwsAny && `[Error] enum ${failureType} { "Message" };`,
    ...api.records.map((each) =>
      item(
        each,
        `${attributes(traits(each.name))}dictionary ${each.name}`,
        each.fields.map((field) => [docLines(field), `${fieldText(field)};`]),
      ),
    ),
    ...api.enums.map((each) =>
      isPlainEnum(each)
        ? item(each, `${attributes(traits(each.name))}enum ${each.name}`, nameLines(each.variants))
        : item(
            each,
            `${attributes(each.error ? "Error" : "Enum", traits(each.name))}interface ${each.name}`,
            variantLines(each.variants),
          ),
    ),
    ...api.errors.map((each) =>
      item(each, `[${each.plain ? "Enum" : "Error"}] interface ${each.name}`, variantLines(each.codes)),
    ),
    ...api.objects.map((each) =>
      item(each, `${attributes(each.trait && "Trait", traits(each.name))}interface ${each.name}`, members(each.name)),
    ),
    ...api.callbacks.map((each) =>
      item(
        each,
        `${isForeignTrait(each) ? "[Trait, WithForeign]" : "callback"} interface ${each.name}`,
        each.methods.map(callableLines),
      ),
    ),
    // A typedef can name only what stands before it.
    customsOf(api).map(({ name, repr }) => `[Custom] typedef ${typeText(repr)} ${name};`),
  ]);
}
