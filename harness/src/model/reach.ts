import type { Slot, TypeClass } from "./capabilities.js";
import { type Callable, type Interface, type Signature, declared, inputsOf, isPlainEnum } from "./interface.js";
import { type Type, isArray, isLeaf, isSet, partsOf, reprOf, timeOf, wrapperOf } from "./type.js";

/** Which way a value travels. */
export type Direction = "to-rust" | "from-rust";

/** One place where a type stands, as seen from a signature. */
export interface PlacedType {
  readonly type: Type;
  readonly slot: Slot;
  readonly direction: Direction;
}

export function classOf(api: Interface, type: Type): TypeClass {
  const own = wrapperOf(type) ?? timeOf(type);
  if (own !== undefined) return own;
  if (type.pointerSized) return "usize";
  if (isSet(type)) return "set";
  if (type.kind === "enum" && !isPlainEnum(declared(api.enums, type.name))) return "data-enum";
  return isArray(type) ? "array" : type.kind;
}

export function opposite(direction: Direction): Direction {
  return direction === "to-rust" ? "from-rust" : "to-rust";
}

/** Every type that the signatures use, through declarations too. A declaration is entered once for each direction. */
export function placedTypes(api: Interface, signatures: readonly Signature[] = api.signatures): PlacedType[] {
  const found: PlacedType[] = [];
  const entered = new Set<string>();
  const firstTime = (name: string, direction: Direction): boolean =>
    entered.size < entered.add(`${direction} ${name}`).size;

  const errors = (callable: Callable, direction: Direction): void => {
    if (callable.throws?.kind !== "domain" || !firstTime(callable.throws.name, direction)) return;
    const fields = declared(api.errors, callable.throws.name).codes.flatMap((code) => code.fields);
    for (const field of fields) visit(field.type, "error-field", direction);
  };

  const visit = (type: Type, slot: Slot, direction: Direction): void => {
    found.push({ type, slot, direction });
    const wrapper = wrapperOf(type);
    if (wrapper !== undefined) return visit(reprOf(type), wrapper, direction);
    if (isLeaf(type) || ("name" in type && !firstTime(type.name, direction))) return;
    switch (type.kind) {
      case "optional":
        return visit(type.inner, "optional", direction);
      case "list":
      case "iterator":
        return visit(type.item, isArray(type) ? "array" : type.kind, direction);
      case "map":
        if (type.set) return visit(type.key, "set", direction);
        visit(type.key, "map-key", direction);
        return visit(type.value, "map-value", direction);
      case "record":
        for (const field of declared(api.records, type.name).fields) visit(field.type, "field", direction);
        return;
      case "enum":
        for (const field of declared(api.enums, type.name).variants.flatMap((variant) => variant.fields)) {
          visit(field.type, "variant-field", direction);
        }
        return;
      case "callback":
        for (const method of declared(api.callbacks, type.name).methods) {
          for (const param of method.params) visit(param.type, "callback-param", opposite(direction));
          if (method.returns) visit(method.returns, "callback-result", direction);
          errors(method, direction);
        }
        return;
      case "object":
        return;
    }
  };

  for (const signature of signatures) {
    for (const param of inputsOf(signature)) visit(param.type, "param", "to-rust");
    if (signature.returns) visit(signature.returns, "result", "from-rust");
    errors(signature, "from-rust");
  }
  return found;
}

/** The interface cut down to these signatures and the declarations that they need. */
export function sliceFor(api: Interface, signatures: readonly Signature[]): Interface {
  const names = new Set(placedTypes(api, signatures).flatMap(({ type }) => ("name" in type ? [type.name] : [])));
  const callbacks = api.callbacks.filter((callback) => names.has(callback.name));
  for (const callable of [...signatures, ...callbacks.flatMap((callback) => callback.methods)]) {
    if (callable.throws?.kind === "domain") names.add(callable.throws.name);
  }
  for (const { owner } of signatures) if (owner) names.add(owner.object);
  const needed = ({ name }: { name: string }): boolean => names.has(name);
  return {
    ...api,
    records: api.records.filter(needed),
    enums: api.enums.filter(needed),
    errors: api.errors.filter(needed),
    objects: api.objects.filter(needed),
    callbacks,
    signatures,
  };
}

/** Every type that is written in the interface, at its outermost. */
export function writtenTypes(api: Interface): Type[] {
  const callables = [...api.signatures, ...api.callbacks.flatMap((callback) => callback.methods)];
  const bodies = [...api.records, ...api.enums.flatMap((each) => each.variants), ...api.errors.flatMap((e) => e.codes)];
  return [
    ...callables.flatMap((callable) => [...callable.params.map((param) => param.type), callable.returns ?? []].flat()),
    ...bodies.flatMap((body) => body.fields.map((field) => field.type)),
  ];
}

/** The names of the callbacks that stand in a record or a variant. */
export function heldCallbacks({ records, enums }: Interface): string[] {
  const namesIn = (type: Type): string[] => (type.kind === "callback" ? [type.name] : partsOf(type).flatMap(namesIn));
  const bodies = [...records, ...enums.flatMap(({ variants }) => variants)];
  return bodies.flatMap(({ fields }) => fields.flatMap(({ type }) => namesIn(type)));
}
