import type { Interface } from "../interface.js";
import { type Type, isArray, partsOf } from "../type.js";
import { limits } from "./limits.js";
import { allParts } from "./scope.js";

/** For each declaration, the names that it uses, once for each use. */
export type Uses = ReadonlyMap<string, readonly string[]>;

export function namesIn(type: Type): string[] {
  return allParts(type).flatMap((part) => ("name" in part ? [part.name] : []));
}

/** The names that a type holds by value. A list, a map or a box holds its items apart from itself. */
export function inlineNamesIn(type: Type): string[] {
  if (type.boxed) return [];
  if (type.kind === "optional" || isArray(type)) return partsOf(type).flatMap(inlineNamesIn);
  return "name" in type ? [type.name] : [];
}

export function fieldUses(api: Pick<Interface, "records" | "enums">, names: (type: Type) => string[]): Uses {
  const bodies = [
    ...api.records,
    ...api.enums.map(({ name, variants }) => ({ name, fields: variants.flatMap((variant) => variant.fields) })),
  ];
  return new Map(bodies.map(({ name, fields }) => [name, fields.flatMap((field) => names(field.type))]));
}

/** These names, and every declaration that leads to one of them. */
export function usersOf(names: Iterable<string>, uses: Uses): Set<string> {
  const users = new Map<string, Set<string>>();
  for (const [user, used] of uses)
    for (const name of used) users.set(name, (users.get(name) ?? new Set<string>()).add(user));
  const found = new Set(names);
  for (const name of found) for (const user of users.get(name) ?? []) found.add(user);
  return found;
}

export interface Walk {
  /** Each way in which a declaration leads back to itself, from it to it. */
  readonly cycles: readonly (readonly string[])[];
  /** A declaration from which a chain longer than the limit starts. */
  readonly tooDeep: string | undefined;
  /** How many declarations each one leads to, counting every way there. */
  readonly sizes: ReadonlyMap<string, number>;
}

export function walk(uses: Uses): Walk {
  const cycles: string[][] = [];
  const heights = new Map<string, number>();
  const sizes = new Map<string, number>();
  const path: string[] = [];
  let tooDeep: string | undefined;
  const visit = (name: string): void => {
    if (heights.has(name) || tooDeep !== undefined) return;
    if (path.includes(name)) return void cycles.push([...path.slice(path.indexOf(name)), name]);
    if (path.length > limits.chain) return void (tooDeep = path[0]);
    const used = uses.get(name) ?? [];
    path.push(name);
    new Set(used).forEach(visit);
    path.pop();
    const height = 1 + used.reduce((most, each) => Math.max(most, heights.get(each) ?? 0), 0);
    heights.set(name, height);
    sizes.set(
      name,
      used.reduce((sum, each) => sum + 1 + (sizes.get(each) ?? 0), 0),
    );
    if (height > limits.chain) tooDeep ??= name;
  };
  for (const name of uses.keys()) visit(name);
  return { cycles, tooDeep, sizes };
}
