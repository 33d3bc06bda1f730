import { type Callable, type ErrorDecl, type Interface, domainOf } from "../model/interface.js";

/** The error domains that these callables throw, each once. */
export function domainsOf(api: Interface, callables: readonly Callable[]): ErrorDecl[] {
  return [...new Set(callables.flatMap((callable) => domainOf(api, callable) ?? []))];
}
