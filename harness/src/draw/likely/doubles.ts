import type { Interface } from "../../model/interface.js";
import { rewriteNames } from "../../model/rewrite.js";
import type { NamePosition } from "../../model/trial.js";
import type { HostKind } from "../awkward/hosts.js";
import { type RoleName, roles } from "./roles.js";

/** Two names that are harmless apart. */
export interface Double {
  readonly position: NamePosition;
  readonly words: readonly [string, string];
  readonly host: HostKind;
  add(api: Interface): Interface | undefined;
}

/** Names the host's first declaration of that kind, or its first function. */
function naming(
  api: Interface,
  of: "records" | "enums" | "errors" | "objects" | "callbacks" | "signatures",
  name: string,
): Interface {
  const old = api[of][0]?.name;
  return rewriteNames(api, (each) => (each === old ? name : each));
}

/** A declaration, and a member of it or a neighbour that has the same word. */
function within(of: Parameters<typeof naming>[1], outer: string, role: RoleName, inner: string): Double {
  const { position, host, add } = roles[role];
  return { position, host, words: [inner, outer], add: (api) => add(naming(api, of, outer), inner, 0) };
}

function beside(role: RoleName, first: string, second: string): Double {
  const { position, host, add } = roles[role];
  const both = (api: Interface): Interface | undefined => {
    const half = add(api, first, 0);
    return half && add(half, second, 0);
  };
  return { position, host, words: [first, second], add: both };
}

/** `enum Shape { Circle(Circle) }`. */
const variantOfItsType: Double = {
  position: "variant",
  host: "data-enum",
  words: ["Circle", "Circle"],
  add(api) {
    const [first, ...rest] = roles["data-variant"].add(api, "Circle", 0)?.enums ?? [];
    const last = first?.variants.at(-1);
    if (first === undefined || last === undefined) return undefined;
    const fields = last.fields.map((field) => ({ ...field, type: { kind: "record", name: "Circle" } as const }));
    return {
      ...api,
      records: [...api.records, { name: "Circle", fields: last.fields }],
      enums: [{ ...first, variants: first.variants.with(-1, { ...last, fields }) }, ...rest],
    };
  },
};

/** `Label { label: String }`. */
const fieldOfItsVariant: Double = {
  position: "field",
  host: "data-enum",
  words: ["label", "Label"],
  add(api) {
    const added = roles["variant-field"].add(api, "label", 0);
    const owner = added?.enums[0]?.variants.find(({ fields }) => fields.length > 0)?.name;
    return (
      added && rewriteNames(added, (name, position) => (position === "variant" && name === owner ? "Label" : name))
    );
  },
};

/** One word at two positions, and callables that a generator's own suffixes, prefixes or casing may make one. */
export const doubles: readonly Double[] = [
  within("records", "Widget", "field", "widget"),
  within("records", "Gadget", "parameter", "gadget"),
  within("records", "Ledger", "function", "ledger"),
  within("signatures", "gizmo", "parameter", "gizmo"),
  within("objects", "Account", "method", "account"),
  within("enums", "Shade", "variant", "Shade"),
  within("enums", "Figure", "data-variant", "Figure"),
  within("errors", "Outage", "error-code", "Outage"),
  within("callbacks", "Watcher", "callback-method", "watcher"),
  variantOfItsType,
  fieldOfItsVariant,
  beside("function", "fetch", "fetch_async"),
  beside("function", "load_all", "loadAll"),
  beside("method", "title", "get_title"),
  beside("method", "find_all", "findAll"),
];
