import { pascalCase } from "change-case";
import { requireUniqueNames } from "../../../../model/file/scope.js";
import { type Module, domainsOf } from "./schema.js";

interface Named {
  readonly name: string;
}

export interface PlacedModule {
  readonly module: Module;
  /** The names of the modules round it, and its own. */
  readonly path: readonly string[];
  readonly parents: readonly Module[];
}

export function allModules(modules: readonly Module[], parents: readonly Module[] = []): PlacedModule[] {
  requireUniqueNames(modules, "module");
  return modules.flatMap((module) => [
    { module, parents, path: [...parents, module].map(({ name }) => name) },
    ...allModules(module.modules ?? [], [...parents, module]),
  ]);
}

export function typesOf({ structs, enums, interfaces, callback_interfaces: callbacks }: Module): Named[] {
  return [structs, enums, interfaces, callbacks].flatMap((group): Named[] => group ?? []);
}

/** One namespace for the declarations of all modules. A name gets its modules as a prefix only where it collides. */
export class FlatNames {
  private readonly taken = new Set<string>();
  private readonly names = new Map<Named, string>();

  constructor(modules: readonly PlacedModule[]) {
    const entries = modules.flatMap(({ module, path }) => {
      const groups = [
        ["type", typesOf(module)],
        ["callback", module.callbacks ?? []],
        ["error domain", domainsOf(module)],
        ...domainsOf(module).map(({ codes }) => ["error code", codes] as const),
        ["function", module.functions ?? []],
        ["listener", module.listeners ?? []],
      ] as const;
      return groups.flatMap(([what, group]) => {
        requireUniqueNames(group, what);
        return group.map((entry: Named) => ({ entry, path, space: what === "error code" ? "code " : "" }));
      });
    });
    const counts = new Map<string, number>();
    for (const { entry, space } of entries) counts.set(space + entry.name, (counts.get(space + entry.name) ?? 0) + 1);
    for (const { entry } of entries) this.taken.add(entry.name);
    for (const { entry, path } of entries.filter((each) => counts.get(each.space + each.entry.name) !== 1)) {
      const prefix = /^\p{Lu}/u.test(entry.name) ? pascalCase(path.join("_")) : `${path.join("_")}_`;
      this.names.set(entry, this.fresh(prefix + entry.name));
    }
  }

  of(entry: Named): string {
    return this.names.get(entry) ?? entry.name;
  }

  /** A name that nothing else has. */
  fresh(wanted: string): string {
    let name = wanted;
    for (let number = 2; this.taken.has(name); number++) name = `${wanted}${number}`;
    this.taken.add(name);
    return name;
  }
}
