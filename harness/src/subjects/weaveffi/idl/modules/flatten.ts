import { inlineNamesIn, namesIn, usersOf, walk } from "../../../../model/file/containment.js";
import type { Parsed, Skipped } from "../../../../model/file/document.js";
import { placedAs, refuse, refuser } from "../../../../model/file/place.js";
import {
  type CallableEntry,
  type Declarations,
  type FieldEntry,
  type ParamEntry,
  formatVersion,
} from "../../../../model/file/schema.js";
import { shaped } from "../../../../model/file/shape.js";
import { spellType } from "../../../../model/file/type-syntax.js";
import { didYouMean, shown } from "../../../../model/file/wording.js";
import type { Type } from "../../../../model/type.js";
import { FlatNames, type PlacedModule, allModules } from "./names.js";
import {
  type ModuleCallable,
  type ModuleField,
  type ModuleParam,
  domainsOf,
  modulesSchema,
  schemas,
} from "./schema.js";
import { ModuleTypes, borrowedTypes } from "./types.js";
import { unreadKeys } from "./unread.js";

type Head = Pick<ModuleCallable, "name" | "doc" | "deprecated">;

/** A converted declaration, with the types that it uses and its name in the file. */
interface Origin {
  readonly declaration: string;
  readonly types: Type[];
}

class Flattening {
  readonly flat: Omit<Declarations, "customs"> = {
    records: [],
    enums: [],
    errors: [],
    interfaces: [],
    callbacks: [],
    functions: [],
  };
  readonly origins = new Map<string, Origin>();
  readonly types: ModuleTypes;
  private readonly names: FlatNames;

  constructor(
    private readonly modules: readonly PlacedModule[],
    private readonly minor: number,
    private readonly skipped: Skipped[],
  ) {
    this.names = new FlatNames(modules);
    this.types = new ModuleTypes(modules, this.names, skipped);
    for (const module of modules) {
      this.addTypes(module);
      this.addCallables(module);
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

  private fields(fields: readonly ModuleField[] | null | undefined, from: PlacedModule, origin: Origin): FieldEntry[] {
    return (fields ?? []).map((field) =>
      placedAs(field, { name: field.name, doc: field.doc, type: this.type(field.type, field, "type", from, origin) }),
    );
  }

  private head(entry: Head): Head {
    return { name: this.names.of(entry), doc: entry.doc, ...(entry.deprecated && { deprecated: entry.deprecated }) };
  }

  private addTypes(from: PlacedModule): void {
    const { structs, enums, callbacks } = from.module;
    for (const struct of structs ?? []) {
      const fields = this.fields(struct.fields, from, this.origin(from, struct));
      this.flat.records.push(placedAs(struct, { ...this.head(struct), fields }));
    }
    for (const each of enums ?? []) {
      const origin = this.origin(from, each);
      const variants = each.variants.map((variant) =>
        placedAs(variant, {
          ...this.head(variant),
          value: variant.value,
          fields: this.fields(variant.fields, from, origin),
        }),
      );
      this.flat.enums.push(placedAs(each, { ...this.head(each), variants }));
    }
    for (const domain of domainsOf(from.module)) {
      const origin = this.origin(from, domain);
      const codes = domain.codes.map((code) =>
        placedAs(code, {
          ...this.head(code),
          code: code.code,
          message: code.message,
          fields: this.fields(code.fields, from, origin),
        }),
      );
      this.flat.errors.push(placedAs(domain, { ...this.head(domain), codes }));
    }
    for (const callback of callbacks ?? []) {
      const params = this.params(callback.params ?? [], from, this.origin(from, callback));
      this.flat.callbacks.push(
        placedAs(callback, { ...this.head(callback), methods: [placedAs(callback, { name: "on_event", params })] }),
      );
    }
  }

  /** At first every function threw its module's domain. Then one said `true`, for the nearest, and later named it. */
  private thrown(each: ModuleCallable, from: PlacedModule, origin: Origin): string | undefined {
    // Where text is allowed, YAML's `true` is read as text.
    const throws = String(each.throws ?? false);
    const isImplied = this.minor < schemas.namesThrowers;
    if (!isImplied && (throws === "false" || throws === "any")) return throws === "any" ? throws : undefined;
    const nearest = [from.module, ...(isImplied ? [] : from.parents.toReversed())].flatMap(domainsOf);
    const all = [...nearest, ...this.modules.flatMap(({ module }) => domainsOf(module))];
    const domain = isImplied || throws === "true" ? nearest[0] : all.find(({ name }) => name === throws);
    if (domain === undefined)
      return isImplied
        ? undefined
        : refuse(each, "throws", `there is no such error domain. Declare it under the module's "errors".`);
    origin.types.push({ kind: "record", name: this.names.of(domain) });
    return `\`${this.names.of(domain)}\``;
  }

  private callable(each: ModuleCallable, from: PlacedModule, origin: Origin): CallableEntry {
    if (each.cancellable && !each.async)
      this.skipped.push({
        declaration: origin.declaration,
        reason: "it is not async, so it is checked without cancellation",
      });
    return placedAs(each, {
      ...this.head(each),
      params: this.params(each.params ?? [], from, origin),
      return: typeof each.return === "string" ? this.type(each.return, each, "return", from, origin) : undefined,
      throws: this.thrown(each, from, origin),
      async: each.async,
      cancellable: each.async && each.cancellable,
    });
  }

  private addCallables(from: PlacedModule): void {
    const { functions, interfaces, callback_interfaces: callbacks } = from.module;
    for (const each of functions ?? []) this.flat.functions.push(this.callable(each, from, this.origin(from, each)));
    for (const object of interfaces ?? []) {
      const head = this.head(object);
      const member = (each: ModuleCallable): CallableEntry =>
        this.callable(
          each,
          from,
          this.origin(from, { name: `${object.name}.${each.name}` }, `${head.name}.${each.name}`),
        );
      const [constructors, methods, statics] = [object.constructors, object.methods, object.statics].map((group) =>
        group?.map(member),
      );
      this.flat.interfaces.push(placedAs(object, { ...head, constructors, methods, statics }));
    }
    for (const callback of callbacks ?? []) {
      const origin = this.origin(from, callback);
      const methods = callback.methods.map((each) => this.callable(each, from, origin));
      this.flat.callbacks.push(placedAs(callback, { ...this.head(callback), methods }));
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

/** The early releases hold structs by pointer, so one may contain itself. The model's cannot, nor can what needs them. */
function selfContaining(origins: ReadonlyMap<string, Origin>): Set<string> {
  const uses = (names: (type: Type) => string[]): Map<string, string[]> =>
    new Map([...origins].map(([name, { types }]) => [name, types.flatMap(names)]));
  return usersOf(walk(uses(inlineNamesIn)).cycles.flat(), uses(namesIn));
}

/** A file with modules, in the schema of that minor version, as a document of one namespace. */
export function flattenModules(data: Readonly<Record<string, unknown>>, minor: number): Parsed {
  const schema = modulesSchema(minor);
  const { modules } = shaped(schema, data);
  const skipped = unreadKeys(schema, data);
  const { flat, origins, types } = new Flattening(allModules(modules), minor, skipped);
  const dropped = selfContaining(origins);
  for (const [name, { declaration }] of origins) {
    if (dropped.has(name))
      skipped.push({
        declaration,
        reason: "it needs a struct that contains itself outside a list or a map",
        isLost: true,
      });
  }
  const kept = ({ name }: Head): boolean => !dropped.has(name);
  const objects = flat.interfaces.map((object) => {
    const [constructors, methods, statics] = [object.constructors, object.methods, object.statics].map((group) =>
      group?.filter(({ name }) => !dropped.has(`${object.name}.${name}`)),
    );
    return placedAs(object, { ...object, constructors, methods, statics });
  });
  const document = placedAs(data, {
    format: formatVersion,
    records: flat.records.filter(kept),
    enums: flat.enums.filter(kept),
    errors: flat.errors.filter(kept),
    callbacks: flat.callbacks.filter(kept),
    functions: flat.functions.filter(kept),
    interfaces: [...objects, ...[...types.handles.values()].map((name) => placedAs(data, { name }))],
  } satisfies Parsed["document"]);
  return { document, skipped };
}
