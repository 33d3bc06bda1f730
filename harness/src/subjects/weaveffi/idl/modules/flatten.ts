import { inlineNamesIn, namesIn, usersOf, walk } from "../../../../model/file/containment.js";
import type { Parsed, Skipped } from "../../../../model/file/document.js";
import { placedAs, refuse, refuser } from "../../../../model/file/place.js";
import {
  type CallableEntry,
  type Declarations,
  type ParamEntry,
  formatVersion,
} from "../../../../model/file/schema.js";
import { shaped } from "../../../../model/file/shape.js";
import { spellType } from "../../../../model/file/type-syntax.js";
import { didYouMean, shown } from "../../../../model/file/wording.js";
import type { Type } from "../../../../model/type.js";
import { FlatNames, type PlacedModule, allModules } from "./names.js";
import { type ModuleParam, modulesSchema } from "./schema.js";
import { ModuleTypes, borrowedTypes } from "./types.js";
import { unreadKeys } from "./unread.js";

/** A converted declaration, with the types that it uses and its name in the file. */
interface Origin {
  readonly declaration: string;
  readonly types: Type[];
}

class Flattening {
  readonly flat: Omit<Declarations, "customs" | "interfaces"> = {
    records: [],
    enums: [],
    errors: [],
    callbacks: [],
    functions: [],
  };
  readonly origins = new Map<string, Origin>();
  readonly types: ModuleTypes;
  private readonly names: FlatNames;

  constructor(
    modules: readonly PlacedModule[],
    private readonly skipped: Skipped[],
  ) {
    this.names = new FlatNames(modules);
    this.types = new ModuleTypes(modules, this.names, skipped);
    for (const module of modules) {
      this.addTypes(module);
      this.addFunctions(module);
      this.addListeners(module);
    }
  }

  private origin(from: PlacedModule, entry: { name: string }, flatName = this.names.of(entry)): Origin {
    const origin = { declaration: [...from.path, entry.name].join("."), types: [] };
    this.origins.set(flatName, origin);
    return origin;
  }

  private type(text: string, entry: object, key: string, from: PlacedModule, origin: Origin): string {
    const type = this.types.type(text, from, origin.declaration, refuser(entry, key));
    origin.types.push(type);
    return spellType(type);
  }

  private params(params: readonly ModuleParam[], from: PlacedModule, origin: Origin): ParamEntry[] {
    return params.map((param) => {
      const borrowed = borrowedTypes.get(param.type.trim());
      const type = borrowed?.kind ?? this.type(param.type, param, "type", from, origin);
      return placedAs(param, { name: param.name, doc: param.doc, type, borrowed: borrowed !== undefined });
    });
  }

  private head(entry: { name: string; doc?: string | null }): { name: string; doc?: string | null } {
    return { name: this.names.of(entry), doc: entry.doc };
  }

  private addTypes(from: PlacedModule): void {
    const { structs, enums, errors, callbacks } = from.module;
    for (const struct of structs ?? []) {
      const origin = this.origin(from, struct);
      const fields = struct.fields.map((field) =>
        placedAs(field, { name: field.name, doc: field.doc, type: this.type(field.type, field, "type", from, origin) }),
      );
      this.flat.records.push(placedAs(struct, { ...this.head(struct), fields }));
    }
    for (const each of enums ?? []) {
      const variants = each.variants.map((variant) =>
        placedAs(variant, { name: variant.name, doc: variant.doc, value: variant.value }),
      );
      this.flat.enums.push(placedAs(each, { ...this.head(each), variants }));
    }
    if (errors) {
      const codes = errors.codes.map((code) =>
        placedAs(code, { ...this.head(code), code: code.code, message: code.message }),
      );
      this.flat.errors.push(placedAs(errors, { ...this.head(errors), codes }));
    }
    for (const callback of callbacks ?? []) {
      const params = this.params(callback.params ?? [], from, this.origin(from, callback));
      this.flat.callbacks.push(
        placedAs(callback, { ...this.head(callback), methods: [placedAs(callback, { name: "on_event", params })] }),
      );
    }
  }

  private addFunctions(from: PlacedModule): void {
    const { functions, errors } = from.module;
    for (const each of functions ?? []) {
      const origin = this.origin(from, each);
      const converted: CallableEntry = {
        ...this.head(each),
        deprecated: each.deprecated,
        params: this.params(each.params ?? [], from, origin),
        return: typeof each.return === "string" ? this.type(each.return, each, "return", from, origin) : undefined,
        throws: errors ? `\`${this.names.of(errors)}\`` : undefined,
        async: each.async,
        cancellable: each.async && each.cancellable,
      };
      if (each.cancellable && !each.async)
        this.skipped.push({
          declaration: origin.declaration,
          reason: "it is not async, so it is checked without cancellation",
        });
      this.flat.functions.push(placedAs(each, converted));
    }
  }

  private addListeners(from: PlacedModule): void {
    const callbacks = new Map(from.module.callbacks?.map((callback) => [callback.name, callback]));
    const heard = new Set<string>();
    for (const listener of from.module.listeners ?? []) {
      const wanted = listener.event_callback;
      const callback =
        callbacks.get(wanted) ??
        refuse(
          listener,
          "event_callback",
          `unknown callback ${shown(wanted)}. ${didYouMean(wanted, callbacks.keys(), `Declare it under this module's "callbacks".`)}`,
        );
      heard.add(wanted);
      const type: Type = { kind: "callback", name: this.names.of(callback) };
      const register = this.names.fresh(`register_${this.names.of(listener)}`);
      this.origin(from, listener, register).types.push(type);
      this.flat.functions.push(
        placedAs(listener, {
          name: register,
          doc: listener.doc,
          params: [{ name: "event_callback", type: spellType(type) }],
          return: "u64",
        }),
        placedAs(listener, {
          name: this.names.fresh(`unregister_${this.names.of(listener)}`),
          params: [{ name: "listener_id", type: "u64" }],
        }),
      );
    }
    for (const name of callbacks.keys()) {
      if (!heard.has(name))
        this.skipped.push({
          declaration: [...from.path, name].join("."),
          reason: "no listener takes this callback, so it is never called",
        });
    }
  }
}

/** WeaveFFI 0.3 holds structs by pointer, so one may contain itself. The model's cannot, nor can what needs them. */
function selfContaining(origins: ReadonlyMap<string, Origin>): Set<string> {
  const uses = (names: (type: Type) => string[]): Map<string, string[]> =>
    new Map([...origins].map(([name, { types }]) => [name, types.flatMap(names)]));
  return usersOf(walk(uses(inlineNamesIn)).cycles.flat(), uses(namesIn));
}

/** A file in the module form of WeaveFFI 0.3, as a document of one namespace. */
export function flattenModules(data: Readonly<Record<string, unknown>>): Parsed {
  const { modules } = shaped(modulesSchema, data);
  const skipped = unreadKeys(modulesSchema, data);
  const { flat, origins, types } = new Flattening(allModules(modules), skipped);
  const dropped = selfContaining(origins);
  for (const [name, { declaration }] of origins) {
    if (dropped.has(name))
      skipped.push({ declaration, reason: "it needs a struct that contains itself outside a list or a map" });
  }
  const kept = ({ name }: { name: string }): boolean => !dropped.has(name);
  const document = placedAs(data, {
    ...flat,
    format: formatVersion,
    records: flat.records.filter(kept),
    callbacks: flat.callbacks.filter(kept),
    functions: flat.functions.filter(kept),
    interfaces: [...types.handles.values()].map((name) => placedAs(data, { name })),
  } satisfies Parsed["document"]);
  return { document, skipped };
}
