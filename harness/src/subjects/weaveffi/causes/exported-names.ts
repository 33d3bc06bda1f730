import type { Interface } from "../../../model/interface.js";
import type { Name } from "../../../shrink/triggers/names.js";

/** The names that are part of a symbol. The other declarations are exported under a hash. */
export function exportedNames({ signatures, objects }: Interface): Name[] {
  return [
    ...signatures.map(({ name, owner }): Name => ({ name, position: owner ? "method" : "function" })),
    ...objects.map(({ name }): Name => ({ name, position: "type" })),
  ];
}
