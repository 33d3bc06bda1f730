import { declaredFeatures } from "../model/features.js";
import type { Interface } from "../model/interface.js";
import { classOf, placedTypes } from "../model/reach.js";
import { type Type, partsOf, reprOf, wrapperOf } from "../model/type.js";

/** A type's class with those of its parts, two deep: `list(optional(string))`. */
function outlineOf(api: Interface, type: Type, depth = 2): string {
  const parts = depth === 0 ? [] : wrapperOf(type) === undefined ? partsOf(type) : [reprOf(type)];
  const inner = parts.map((part) => outlineOf(api, part, depth - 1));
  return classOf(api, type) + (inner.length > 0 ? `(${inner.join()})` : "");
}

/** Each type with its position and direction, and each class of argument or result with each feature of its signature. */
export function combinationsOf(api: Interface): Set<string> {
  const features = [...declaredFeatures(api)];
  return new Set(
    placedTypes(api).flatMap(({ type, slot, direction }) => [
      `${outlineOf(api, type)} ${slot} ${direction}`,
      ...(slot === "param" || slot === "result" ? features.map((each) => `${classOf(api, type)} ${slot} ${each}`) : []),
    ]),
  );
}

/** The combinations that a run has drawn so far. */
export class Novelty {
  private readonly seen = new Set<string>();

  add(api: Interface): void {
    for (const combination of combinationsOf(api)) this.seen.add(combination);
  }

  /** The root keeps the largest interface, which costs most to build, from always winning. */
  best(candidates: readonly Interface[]): Interface {
    const worth = (api: Interface): number => {
      const all = [...combinationsOf(api)];
      return all.filter((each) => !this.seen.has(each)).length / Math.sqrt(all.length + 1);
    };
    return candidates.map((api) => ({ api, worth: worth(api) })).reduce((a, b) => (b.worth > a.worth ? b : a)).api;
  }
}
