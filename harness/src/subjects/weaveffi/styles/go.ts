import { go } from "../../../languages/go/consumer.js";
import type { GoStyle } from "../../../languages/go/style.js";
import { braces } from "../../../languages/go/types.js";
import {
  type EnumDecl,
  type ErrorCode,
  type ErrorDecl,
  type Field,
  type Interface,
  type Signature,
  type Variant,
  keyOf,
} from "../../../model/interface.js";
import { optionText } from "../../../model/options.js";
import { classOf } from "../../../model/reach.js";
import { withoutRustSpelling } from "../../../model/type.js";
import { present } from "../../../support/errors.js";
import type { Lane } from "../../subject.js";
import { exported, packageNames } from "./go-names.js";

function escaped(name: string, taken: readonly string[]): string {
  return taken.includes(exported(name)) ? `${exported(name)}_` : exported(name);
}

const field: GoStyle["field"] = (name, owner) => escaped(name, owner === "error" ? ["Message", "Code", "Error"] : []);

function struct(type: string, fields: readonly Field[], values: readonly string[], owner: "value" | "error"): string {
  return `${type}{${fields.map(({ name }, at) => `${field(name, owner)}: ${values[at]}`).join(", ")}}`;
}

function variantName(declaration: EnumDecl, variant: Variant): string {
  return `api.${exported(declaration.name)}${exported(variant.name)}`;
}

function packageName(key: string, whole: Interface): string {
  return `api.${present(packageNames(whole).get(key), `the Go name of ${key}`)}`;
}

function codeName(domain: ErrorDecl, code: ErrorCode, whole: Interface): string {
  return packageName(`${domain.name}.${code.name}`, whole);
}

function call(signature: Signature, args: readonly string[], whole: Interface): string {
  const isMethod = signature.owner?.role === "method";
  const callee = isMethod ? `${args[0]}.${escaped(signature.name, ["Close"])}` : packageName(keyOf(signature), whole);
  const text = `${callee}(${[...(signature.async ? ["ctx"] : []), ...args.slice(isMethod ? 1 : 0)].join(", ")})`;
  if (signature.returns?.kind !== "iterator") return text;
  return `bindcheck.${signature.throws ? "TakeOrFail" : "Take"}(${text}, take)`;
}

export function goLane(api: Interface): Lane {
  return {
    target: "go",
    consumer: go({
      module: optionText(api, "generators.go.name", "probe"),
      load: "api.Check",
      type: (kind, name) => `${kind === "object" ? "*" : ""}api.${exported(name)}`,
      isNilable: (type, own) =>
        ["bytes", "list", "map", "data-enum", "object", "callback"].includes(classOf(own, withoutRustSpelling(type))),
      variant: variantName,
      makeRecord: ({ name, fields }, values) => struct(`api.${exported(name)}`, fields, values, "value"),
      makeVariant: (declaration, variant, values) =>
        struct(variantName(declaration, variant), variant.fields, values, "value"),
      errors: {
        type: (domain, code, whole) => `*${codeName(domain, code, whole)}`,
        make: (domain, code, values, whole) =>
          struct(`&${codeName(domain, code, whole)}`, code.fields, values, "error"),
      },
      field,
      callbackMethod: exported,
      call,
      isFallible: (signature) => signature.throws !== undefined || signature.async === true,
      message: [braces("if own, ok := err.(*api.Error); ok", "return own.Message, true"), 'return "", false'],
      release: (value) => `${value}.Close()`,
    }),
  };
}
