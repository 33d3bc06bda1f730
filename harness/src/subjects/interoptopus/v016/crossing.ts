import { pascalCase } from "change-case";
import { type Interface, type Signature, declared } from "../../../model/interface.js";
import { type Type, isNamed, isScalar, partsOf, typeSlug } from "../../../model/type.js";

/** Whether it crosses as it lies in memory. Anything else but a service is serialised, in a `Wire`. */
export function isRaw(api: Interface, type: Type): boolean {
  if (type.kind !== "record" && type.kind !== "enum") return isScalar(type) || type.kind === "object";
  const holders =
    type.kind === "record" ? [declared(api.records, type.name)] : declared(withDomains(api), type.name).variants;
  return holders.every(({ fields }) => fields.every((field) => isRaw(api, field.type)));
}

type Choice = Interface["enums"][number];
const choices = new WeakMap<Interface, readonly Choice[]>();

/** The enums, and the error domains, which are enums like any other. */
export function withDomains(api: Interface): readonly Choice[] {
  const all = choices.get(api) ?? [
    ...api.enums,
    ...api.errors.map(({ codes, ...rest }) => ({ ...rest, variants: codes })),
  ];
  choices.set(api, all);
  return all;
}

export function errorType({ throws }: Signature): Type | undefined {
  return throws?.kind === "domain" ? { kind: "enum", name: throws.name } : undefined;
}

const containers: Partial<Record<Type["kind"], string>> = { optional: "Option", list: "Vec", map: "HashMap" };

function mangled(type: Type): string {
  if (isNamed(type)) return type.name;
  if (type.kind === "bytes") return "VecU8";
  return (containers[type.kind] ?? pascalCase(typeSlug(type))) + partsOf(type).map(mangled).join("");
}

/** The class in which a value of this type crosses. */
export function wireClass(type: Type): string {
  return `WireOf${mangled(type)}`;
}

/** The macro refuses `new` as a name, so such a constructor has the name that the manual gives it. */
export function memberName({ owner, name }: Signature): string {
  return owner?.role === "constructor" && name === "new" ? "create" : name;
}
