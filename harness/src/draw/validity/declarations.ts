import type { Callable, Declared, Interface, Param, Signature } from "../../model/interface.js";
import { whyNoEnumLayout, whyNoRecordLayout } from "../../model/layout/rules.js";
import { writtenTypes } from "../../model/reach.js";
import { hasTraitShape } from "../../model/standard-traits.js";
import { type Type, isNamed, partsOf } from "../../model/type.js";
import { firstReason, whyNotOfType } from "./values.js";

function undeclared(declarations: readonly { readonly name: string }[], name: string): string | undefined {
  return declarations.some((each) => each.name === name) ? undefined : `${name} is not declared`;
}

function whyNotDeclared(api: Interface, type: Type): string | undefined {
  if (!isNamed(type)) return firstReason(partsOf(type), (part) => whyNotDeclared(api, part));
  const byKind = { record: api.records, enum: api.enums, object: api.objects, callback: api.callbacks };
  return undeclared(byKind[type.kind], type.name);
}

function whyNotDefaults(api: Interface, name: string, params: readonly Param[]): string | undefined {
  return firstReason(params, (param, at) => {
    if (param.default) return whyNotOfType(api, param.type, param.default, (kind) => `a default holds an ${kind}`);
    if (param.constant) return `${name} has a constant with no value`;
    return params[at - 1]?.default && `${name} has a default before a parameter with none`;
  });
}

function whyNotCallable(api: Interface, { name, params, throws }: Callable): string | undefined {
  return (
    (throws?.kind === "domain" ? undeclared(api.errors, throws.name) : undefined) ?? whyNotDefaults(api, name, params)
  );
}

function whyNotSignature(api: Interface, signature: Signature): string | undefined {
  const { name, owner, returns, async, cancellable, module } = signature;
  if (module && owner) return `the member ${name} has a module of its own`;
  if (signature.standard && !hasTraitShape(signature)) return `${name} is not as ${signature.standard} has it`;
  if (cancellable && !async) return `${name} is cancellable but not async`;
  if (owner?.role === "constructor" && (returns?.kind !== "object" || returns.name !== owner.object)) {
    return `the constructor ${name} does not return its object`;
  }
  if (owner === undefined) return undefined;
  const isOnlyCalledOn = owner.kind ?? api.objects.find((each) => each.name === owner.object)?.trait;
  if (isOnlyCalledOn && owner.role !== "method") return `${owner.object} can have only methods`;
  return whyNotDeclared(api, { kind: owner.kind ?? "object", name: owner.object });
}

function about({ name }: Declared, problem: string | undefined): string | undefined {
  return problem && `${name} ${problem}`;
}

export function whyInvalidDeclarations(api: Interface): string | undefined {
  const callables = [...api.signatures, ...api.callbacks.flatMap((callback) => callback.methods)];
  const numbered = [...api.enums.map((each) => each.variants), ...api.errors.map((each) => each.codes)];
  return (
    firstReason(writtenTypes(api), (type) => whyNotDeclared(api, type)) ??
    firstReason(callables, (callable) => whyNotCallable(api, callable)) ??
    firstReason(api.signatures, (signature) => whyNotSignature(api, signature)) ??
    firstReason(api.records, ({ name, fields }) => whyNotDefaults(api, name, fields)) ??
    firstReason(api.records, (record) => about(record, whyNoRecordLayout(api, record))) ??
    firstReason(api.enums, (each) => about(each, whyNoEnumLayout(each))) ??
    firstReason(numbered, (cases) => {
      if (cases.length === 0) return "an enum or an error domain is empty";
      return new Set(cases.map(({ value }) => value)).size < cases.length ? "two variants share a number" : undefined;
    })
  );
}
