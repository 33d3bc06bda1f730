import { type Callable, type ErrorDecl, type Interface, domainOf } from "../model/interface.js";

/** The error domains that these callables throw, each once. */
export function domainsOf(api: Interface, callables: readonly Callable[]): ErrorDecl[] {
  return [...new Set(callables.flatMap((callable) => domainOf(api, callable) ?? []))];
}

/** Whether no code has fields. Bindings that treat errors as values make a plain enum of such a domain. */
export function isPlainDomain({ codes }: ErrorDecl): boolean {
  return codes.every(({ fields }) => fields.length === 0);
}
