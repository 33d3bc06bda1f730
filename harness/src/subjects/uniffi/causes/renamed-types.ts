import type { Trigger } from "../../../model/cause.js";
import type { Interface } from "../../../model/interface.js";
import { optionsWhere } from "../../cause-kit.js";

const keyOf = (language: string): string => `bindings.${language}.rename`;

/** The lane's table `rename` names the types, and the interface passes the test. Python renames in another way. */
export function renamedTypes(test: (api: Interface, language: string) => boolean): Trigger {
  return optionsWhere(
    ["java", "kotlin", "ruby", "swift"].map(keyOf),
    ({ api }, language) => api.options?.[keyOf(language)] === "types" && test(api, language),
  );
}
