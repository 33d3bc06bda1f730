import { split } from "change-case";
import { type Interface, type Signature, keyOf } from "../../../model/interface.js";
import { errorTypeName } from "./names.js";

const initialisms = new Set(
  `ACL API ASCII CPU CSS DNS EOF GUID HTML HTTP HTTPS ID IP JSON LHS QPS RAM RHS RPC SLA SMTP SQL SSH TCP TLS TTL UDP UI
  UID URI URL UTF8 UUID VM XML XMPP XSRF XSS`.split(/\s+/),
);

/** `user_id` gives `UserID`. */
export function exported(name: string): string {
  const words = split(name).map((word) => word.toUpperCase());
  return words.map((word) => (initialisms.has(word) ? word : word.charAt(0) + word.slice(1).toLowerCase())).join("");
}

/** The name of a constructor or a static function, which Go has as a function of the package. */
function memberFunction(name: string, { object, role }: NonNullable<Signature["owner"]>): string {
  return role === "constructor" ? exported(name) + exported(object) : exported(object) + exported(name);
}

function errorType(name: string): string {
  return exported(errorTypeName(name, "Error"));
}

/** The package is one namespace, in which error codes and then free functions give way to what is there already. */
function resolveNames(whole: Interface): ReadonlyMap<string, string> {
  const names = new Map<string, string>();
  const taken = new Set([
    ...["Check", "DebugLive", "Error"],
    ...whole.errors.flatMap(({ name }) => [errorType(name), `Unknown${errorType(name)}`]),
    ...[...whole.enums, ...whole.records, ...whole.callbacks, ...whole.objects].map(({ name }) => exported(name)),
    ...whole.enums.flatMap(({ name, variants }) => variants.map((each) => exported(name) + exported(each.name))),
  ]);
  const give = (key: string, name: string): void => {
    names.set(key, name);
    taken.add(name);
  };
  for (const signature of whole.signatures) {
    const { name, owner } = signature;
    if (owner && owner.role !== "method") give(keyOf(signature), memberFunction(name, owner));
  }
  for (const domain of whole.errors) {
    for (const { name } of domain.codes) {
      const qualified = errorType(errorType(domain.name).replace(/Error$/, "") + exported(name));
      give(`${domain.name}.${name}`, taken.has(errorType(name)) ? qualified : errorType(name));
    }
  }
  for (const { name } of whole.signatures.filter(({ owner }) => owner === undefined)) {
    let free = exported(name);
    while (taken.has(free)) free += "_";
    give(name, free);
  }
  return names;
}

const resolved = new WeakMap<Interface, ReadonlyMap<string, string>>();

/** By `keyOf` for all signatures but methods, and by `Domain.Code` for error codes. */
export function packageNames(whole: Interface): ReadonlyMap<string, string> {
  const names = resolved.get(whole) ?? resolveNames(whole);
  resolved.set(whole, names);
  return names;
}
