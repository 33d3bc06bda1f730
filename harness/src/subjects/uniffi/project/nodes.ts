import { present } from "../../../support/errors.js";
import type { Printed } from "../../../support/rust-debug.js";

export function part(node: Printed, key: string): Printed {
  return present(node.fields.get(key), `the ${key} of UniFFI's ${node.name}`);
}

/** What is inside an `Option`. Older releases lack some keys. */
export function optional(node: Printed, key: string): Printed | undefined {
  return node.fields.get(key)?.items[0];
}

export function all(node: Printed, key: string): readonly Printed[] {
  return node.fields.get(key)?.items ?? [];
}

export function nameOf(node: Printed): string {
  return present(part(node, "name").text, "a name").replace(/^r#/, "");
}

export function headOf(node: Printed): { name: string; doc?: string } {
  const doc = optional(node, "docstring")?.text;
  return { name: nameOf(node), ...(doc && { doc }) };
}
