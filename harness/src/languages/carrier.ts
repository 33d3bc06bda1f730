import type { LeafKind } from "../model/type.js";

/** Another type in which the bindings hold a leaf, such as a pointer for a `u64`. No bit is lost either way. */
export interface Carrier {
  readonly type: string;
  /** Expressions that convert the leaf's usual type to the carrier, and back. */
  wrap(value: string): string;
  unwrap(value: string): string;
}

export type Carriers = Readonly<Partial<Record<LeafKind, Carrier>>>;

export function wrapped(kind: string, value: string, { carriers }: { readonly carriers?: Carriers }): string {
  return carriers?.[kind as LeafKind]?.wrap(value) ?? value;
}

export function unwrapped(kind: string, value: string, { carriers }: { readonly carriers?: Carriers }): string {
  return carriers?.[kind as LeafKind]?.unwrap(value) ?? value;
}
