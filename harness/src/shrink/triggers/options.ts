import type { Trigger } from "../../model/cause.js";
import { withOptionKeys } from "../../model/options.js";
import { shapes } from "./shapes.js";

/** Any of these keys of the generator's configuration is set. */
export function options(...keys: string[]): Trigger {
  return shapes((api) => {
    const all = Object.keys(api.options ?? {});
    const others = all.filter((key) => !keys.includes(key));
    return others.length < all.length ? withOptionKeys(api, others) : undefined;
  });
}

/** For a cause that needs a certain value of these keys, or a shape beside it. It is taken out by unsetting them. */
export function optionsWhere(keys: readonly string[], isIn: Trigger["isIn"]): Trigger {
  return { ...options(...keys), isIn };
}
