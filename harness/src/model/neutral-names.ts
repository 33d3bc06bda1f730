import type { Interface } from "./interface.js";
import { namesOf, rewriteNames } from "./rewrite.js";
import type { NamePosition } from "./trial.js";

/**
 * A neutral name is one of these stems and a number. No language reserves one, and a change of case touches only its
 * first letter. Those in `shared` live in the library's one namespace, and get new numbers when trials are packed.
 */
export const stems = {
  shared: {
    signature: "fn",
    record: "Rec",
    enum: "Enum",
    error: "Fault",
    code: "Code",
    object: "Obj",
    callback: "Listener",
    custom: "Custom",
  },
  local: { parameter: "p", field: "x", variant: "V", callbackMethod: "m" },
} as const;

const sharedName = new RegExp(`^(${Object.values(stems.shared).join("|")})\\d+$`);
const localName = new RegExp(`^(${Object.values(stems.local).join("|")})\\d+$`);

/** Finds the shared names in generated text, however they are cased. */
export const numberedNames = new RegExp(`(?:${Object.values(stems.shared).join("|")})_?\\d+`, "gi");

export function isNeutral(name: string): boolean {
  return sharedName.test(name) || localName.test(name);
}

/** Hands out numbers for shared names, counting each stem apart. */
export class Numbering {
  private readonly next = new Map<string, number>();

  fresh(stem: string): string {
    const number = this.next.get(stem) ?? 0;
    this.next.set(stem, number + 1);
    return `${stem}${number}`;
  }
}

export const localStems: Partial<Record<NamePosition, string>> = {
  parameter: stems.local.parameter,
  "callback-parameter": stems.local.parameter,
  field: stems.local.field,
  variant: stems.local.variant,
  "callback-method": stems.local.callbackMethod,
};

function sharedStem(api: Interface, name: string, position: NamePosition): string {
  if (position === "error-code") return stems.shared.code;
  if (position !== "type") return stems.shared.signature;
  const has = (declarations: readonly { name: string }[]): boolean => declarations.some((each) => each.name === name);
  if (has(api.records)) return stems.shared.record;
  if (has(api.enums)) return stems.shared.enum;
  if (has(api.errors)) return stems.shared.error;
  if (has(api.objects)) return stems.shared.object;
  return has(api.callbacks) ? stems.shared.callback : stems.shared.custom;
}

/** Gives fresh neutral names to those that `replaces` picks, and to those that are neutral already. */
export function neutralised(
  api: Interface,
  replaces: (name: string, position: NamePosition) => boolean,
  numbering = new Numbering(),
): Interface {
  const typeNames = new Map<string, string>();
  return rewriteNames(api, (name, position, place) => {
    if (!isNeutral(name) && !replaces(name, position)) return name;
    const local = localStems[position];
    if (local !== undefined) return `${local}${place}`;
    if (position !== "type") return numbering.fresh(sharedStem(api, name, position));
    const fresh = typeNames.get(name) ?? numbering.fresh(sharedStem(api, name, position));
    typeNames.set(name, fresh);
    return fresh;
  });
}

/** Those that are not neutral. A constructor named `new` is called as its class, so that is none. */
export function ownNames(api: Interface): ReturnType<typeof namesOf> {
  const hasInitialiser = api.signatures.some(({ name, owner }) => name === "new" && owner?.role === "constructor");
  return namesOf(api).filter(({ name }) => !isNeutral(name) && !(name === "new" && hasInitialiser));
}

/** A name as it is after any change of case. */
export function folded(name: string): string {
  return name.replaceAll("_", "").toLowerCase();
}
