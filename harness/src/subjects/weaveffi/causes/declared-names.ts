import type { Kind, Trigger } from "../../../model/cause.js";
import { type Callable, type Interface, isPlainEnum } from "../../../model/interface.js";
import { isNeutral } from "../../../model/neutral-names.js";
import type { NamePosition } from "../../../model/trial.js";
import { namesFound } from "../../cause-kit.js";

/** WeaveFFI treats a name by what it declares, which is finer than its position. */
const positions = {
  function: "function",
  constructor: "method",
  method: "method",
  static: "method",
  parameter: "parameter",
  "callback-method": "callback-method",
  "callback-parameter": "callback-parameter",
  record: "type",
  enum: "type",
  "data-enum": "type",
  object: "type",
  callback: "type",
  error: "type",
  field: "field",
  "variant-field": "field",
  "error-field": "field",
  variant: "variant",
  "data-variant": "variant",
  "error-code": "error-code",
} as const satisfies Record<string, NamePosition>;

export type Role = keyof typeof positions;

export interface DeclaredName {
  readonly name: string;
  readonly position: NamePosition;
  readonly role: Role;
  /** For a parameter, what takes it. */
  readonly callable?: Callable;
}

/** The types whose names no target adds a suffix to, as each does to an error's. */
export const typeRoles: readonly Role[] = ["record", "enum", "data-enum", "object", "callback"];
export const memberRoles: readonly Role[] = ["constructor", "method", "static"];
export const parameterRoles: readonly Role[] = ["parameter", "callback-parameter"];
export const fieldRoles: readonly Role[] = ["field", "variant-field", "error-field"];
export const variantRoles: readonly Role[] = ["variant", "data-variant"];

function named(role: Role, all: readonly { readonly name: string }[], callable?: Callable): DeclaredName[] {
  return all.map(({ name }) => ({ name, position: positions[role], role, callable }));
}

/** The names that the bindings declare side by side. A custom type's name is Rust's alone. */
function scopes(api: Interface): DeclaredName[][] {
  const owned = (object?: string): DeclaredName[] =>
    api.signatures.flatMap((each) =>
      each.owner?.object === object ? named(each.owner?.role ?? "function", [each]) : [],
    );
  return [
    owned(),
    ...api.objects.map(({ name }) => owned(name)),
    ...api.signatures.map((each) => named("parameter", each.params, each)),
    [
      ...named("record", api.records),
      ...api.enums.flatMap((each) => named(isPlainEnum(each) ? "enum" : "data-enum", [each])),
      ...named("object", api.objects),
      ...named("callback", api.callbacks),
      ...named("error", api.errors),
    ],
    ...api.records.map(({ fields }) => named("field", fields)),
    ...api.enums.flatMap((each) => [
      named(isPlainEnum(each) ? "variant" : "data-variant", each.variants),
      ...each.variants.map(({ fields }) => named("variant-field", fields)),
    ]),
    ...api.errors.flatMap(({ codes }) => [
      named("error-code", codes),
      ...codes.map(({ fields }) => named("error-field", fields)),
    ]),
    ...api.callbacks.flatMap(({ methods }) => [
      named("callback-method", methods),
      ...methods.map((each) => named("callback-parameter", each.params, each)),
    ]),
  ];
}

/** The names that `test` picks. `others` are those that are declared beside it. */
export function declaredNames(
  test: (declared: DeclaredName, language: string, others: readonly DeclaredName[]) => boolean,
): Trigger {
  return namesFound((api, language) =>
    scopes(api).flatMap((scope) =>
      scope.filter((each, at) => !isNeutral(each.name) && test(each, language, scope.toSpliced(at, 1))),
    ),
  );
}

/** Python finds only some faults as it compiles a module, and the rest as it runs the declarations. */
export const failsToCompileOrLoad: Kind = ({ stage }) => stage === "compile" || stage === "load";
