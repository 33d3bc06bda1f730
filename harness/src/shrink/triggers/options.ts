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
