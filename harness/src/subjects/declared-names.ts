import type { Kind, Trigger } from "../model/cause.js";
import { type Callable, type Interface, type Variant, isPlainEnum } from "../model/interface.js";
import { isNeutral } from "../model/neutral-names.js";
import type { NamePosition } from "../model/trial.js";
import { type Type, partsOf } from "../model/type.js";
import { namesFound } from "./cause-kit.js";

/** A generator treats a name by what it declares, which is finer than its position. */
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
  /** For a parameter, what takes it. For a callable, itself. */
  readonly callable?: Callable;
  /** For a member of any kind: the type that has it. */
  readonly owner?: string;
  /** For a variant or an error's code: the types in the fields of all its enum's, at any depth. */
  readonly held?: readonly Type[];
}

/** The types whose names no target adds a suffix to, as each does to an error's. */
export const typeRoles: readonly Role[] = ["record", "enum", "data-enum", "object", "callback"];
export const memberRoles: readonly Role[] = ["constructor", "method", "static"];
export const parameterRoles: readonly Role[] = ["parameter", "callback-parameter"];
export const fieldRoles: readonly Role[] = ["field", "variant-field", "error-field"];
export const variantRoles: readonly Role[] = ["variant", "data-variant"];

function named(
  role: Role,
  all: readonly { readonly name: string }[],
  about: Partial<DeclaredName> = {},
): DeclaredName[] {
  return all.map(({ name }) => ({ name, position: positions[role], role, ...about }));
}

function heldIn(cases: readonly Variant[]): Type[] {
  const deep = (type: Type): Type[] => [type, ...partsOf(type).flatMap(deep)];
  return cases.flatMap(({ fields }) => fields.flatMap(({ type }) => deep(type)));
}

/** The names that the bindings declare side by side. A custom type's name is Rust's alone. */
function scopes(api: Interface): DeclaredName[][] {
  const owned = (object?: string): DeclaredName[] =>
    api.signatures.flatMap((each) =>
      each.owner?.object === object
        ? named(each.owner?.role ?? "function", [each], { callable: each, owner: object })
        : [],
    );
  return [
    owned(),
    ...[...api.objects, ...api.records, ...api.enums].map(({ name }) => owned(name)),
    ...api.signatures.map((each) => named("parameter", each.params, { callable: each })),
    [
      ...named("record", api.records),
      ...api.enums.flatMap((each) => named(isPlainEnum(each) ? "enum" : "data-enum", [each])),
      ...named("object", api.objects),
      ...named("callback", api.callbacks),
      ...named("error", api.errors),
    ],
    ...api.records.map(({ name, fields }) => named("field", fields, { owner: name })),
    ...api.enums.flatMap((each) => [
      named(isPlainEnum(each) ? "variant" : "data-variant", each.variants, {
        owner: each.name,
        held: heldIn(each.variants),
      }),
      ...each.variants.map(({ name, fields }) => named("variant-field", fields, { owner: name })),
    ]),
    ...api.errors.flatMap(({ name: owner, codes }) => [
      named("error-code", codes, { owner, held: heldIn(codes) }),
      ...codes.map(({ name, fields }) => named("error-field", fields, { owner: name })),
    ]),
    ...api.callbacks.flatMap(({ name: owner, methods }) => [
      methods.flatMap((each) => named("callback-method", [each], { callable: each, owner })),
      ...methods.map((each) => named("callback-parameter", each.params, { callable: each })),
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

/** How Kotlin spells a type, without its parameters. */
export function kotlinName(type: Type): string | undefined {
  if ("name" in type) return type.name;
  const integer = { i8: "Byte", i16: "Short", i32: "Int", i64: "Long" }[type.kind.replace(/^u/, "i")];
  if (integer) return (type.kind.startsWith("u") ? "U" : "") + integer;
  const others = {
    f32: "Float",
    f64: "Double",
    bool: "Boolean",
    string: "String",
    bytes: "ByteArray",
    list: "List",
    map: "Map",
  };
  return new Map(Object.entries(others)).get(type.kind);
}
