import type { ScalarKind } from "../../model/type.js";
import { type Code, block } from "../../support/code.js";

export function scalarType(kind: ScalarKind): string {
  if (kind === "bool") return "bool";
  if (kind === "f32" || kind === "f64") return kind === "f32" ? "float" : "double";
  return `${kind.startsWith("u") ? "u" : ""}int${kind.slice(1)}_t`;
}

/** An expression that reads from `in`. */
export function readScalar(kind: ScalarKind): string {
  if (kind === "bool" || kind === "f32" || kind === "f64") return `bc_${kind}(in)`;
  return kind.startsWith("u") ? "bc_unsigned(in)" : "bc_signed(in)";
}

/** A statement that writes to `out`. */
export function writeScalar(kind: ScalarKind, value: string): string {
  return `bc_put_${kind === "f32" || kind === "f64" ? kind : "integer"}(out, ${value});`;
}

export function pointerTo(type: string): string {
  return declare(type, "*");
}

/** `int x`, or `char *x`. */
export function declare(type: string, name: string): string {
  return type.endsWith("*") ? type + name : `${type} ${name}`;
}

/** Runs `body` for each `i` below `count`. */
export function forEach(count: string, body: Code): Code {
  return block(`for (size_t i = 0; i < ${count}; i++)`, body);
}

/** Reads the place of a variant or an error code from `in`, and runs that arm. */
export function readChoice(arms: readonly Code[]): Code {
  return block(
    "switch (bc_signed(in))",
    arms.map((arm, index) => block(`case ${index}:`, [arm, "break;"])),
  );
}

export interface Branch {
  readonly when: string;
  readonly then: Code;
}

/** Not a `switch`, which would fail to compile, in bindcheck's code, where a header gives two constants one value. */
export function firstOf(branches: readonly Branch[], otherwise: Code): Code {
  if (branches.length === 0) return otherwise;
  const arms = branches.map(({ when, then }, at) => block(`${at === 0 ? "" : "} else "}if (${when})`, then));
  return [arms.map((lines) => lines.slice(0, -1)), block("} else", otherwise)];
}
