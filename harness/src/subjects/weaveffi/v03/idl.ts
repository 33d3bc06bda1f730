import { stringify } from "smol-toml";
import { type Mapping, yamlText } from "../../../model/file/yaml-text.js";
import type { ErrorDecl, Interface, Param, Signature } from "../../../model/interface.js";
import type { Type } from "../../../model/type.js";
import { hasBuilder, listenerIds, listenersOf, makerOf, moduleName, modulePath, passedRecords } from "./abi.js";

function typeText(type: Type): string {
  switch (type.kind) {
    case "u64":
      return "handle";
    case "callback":
      return typeText(listenerIds);
    case "object":
      return `handle<${type.name}>`;
    case "optional":
      return `${typeText(type.inner)}?`;
    case "list":
      return `[${typeText(type.item)}]`;
    case "map":
      return `{${typeText(type.key)}:${typeText(type.value)}}`;
    case "iterator":
      return `iter<${typeText(type.item)}>`;
    default:
      return "name" in type ? type.name : type.kind;
  }
}

function paramType({ type, borrowed }: Param): string {
  if (borrowed && type.kind === "string") return "&str";
  return borrowed && type.kind === "bytes" ? "&[u8]" : typeText(type);
}

const paramEntry = (param: Param): Mapping => ({ name: param.name, type: paramType(param) });

function functionEntry({ name, doc, deprecated, params, returns, async, cancellable }: Signature): Mapping {
  return {
    name,
    doc,
    deprecated,
    params: params.map(paramEntry),
    return: returns && typeText(returns),
    async,
    cancellable,
  };
}

/** A module has one domain at most, and no function names it. */
function domainModule({ name, codes }: ErrorDecl, place: number): Mapping {
  const entries = codes.map((code) => ({ name: code.name, code: code.value, message: code.message }));
  return { name: `errors${place}`, functions: [], errors: { name, codes: entries } };
}

function documentOf(api: Interface): Mapping {
  // The target of a typed handle must be a struct, and a struct must have a field.
  const handles = api.objects.map(({ name, doc }) => ({ name, doc, fields: [{ name: "serial", type: "u32" }] }));
  const records = api.records.map((record) => ({
    name: record.name,
    doc: record.doc,
    builder: hasBuilder(record) || undefined,
    fields: record.fields.map(({ name, type, doc }) => ({ name, type: typeText(type), doc })),
  }));
  const enums = api.enums.map(({ name, doc, variants }) => ({
    name,
    doc,
    variants: variants.map((variant) => ({ name: variant.name, value: variant.value, doc: variant.doc })),
  }));
  const signatures = [...api.signatures, ...passedRecords(api).map(makerOf)];
  const functionsOf = (module?: Signature["module"]): Mapping[] =>
    signatures.filter((each) => each.module === module).map(functionEntry);
  const apart = (module: Signature["module"]): Mapping[] => {
    const functions = functionsOf(module);
    return functions.length === 0 ? [] : [{ name: modulePath({ module }).at(-1), functions }];
  };
  const events = api.callbacks.flatMap(listenersOf);
  const root = {
    name: moduleName,
    enums,
    structs: [...handles, ...records],
    callbacks: events.map(({ event, method }) => ({
      name: event,
      doc: method.doc,
      params: method.params.map(paramEntry),
    })),
    listeners: events.map(({ event, listener }) => ({ name: listener, event_callback: event })),
    functions: functionsOf(),
    modules: apart("nested"),
  };
  return {
    version: "0.2.0",
    generators: { python: { package_name: "probe" } },
    modules: [root, ...apart("sibling"), ...api.errors.map(domainModule)],
  };
}

export type IdlFormat = "yml" | "json" | "toml";

/** The interface in the module form. */
export function moduleIdl(api: Interface, format: IdlFormat = "yml"): string {
  const document = documentOf(api);
  if (format === "yml") return yamlText(document);
  return `${format === "json" ? JSON.stringify(document, undefined, 2) : stringify(document)}\n`;
}
