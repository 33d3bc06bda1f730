import { declare, firstOf, forEach, readScalar, scalarType, writeScalar } from "../../../../languages/c/values.js";
import type { Interface } from "../../../../model/interface.js";
import type { Type } from "../../../../model/type.js";
import { type Code, block } from "../../../../support/code.js";
import { HarnessError } from "../../../../support/errors.js";
import { read, write } from "./stored.js";
import { codec, crossingOf, slotType, slug, storedType } from "./types.js";

/** Who frees a run that comes from Rust: results are `owned`, and a callback's arguments `borrowed`. */
export type Tenure = "owned" | "borrowed";

/** An expression that reads an argument from the script. Rust only borrows it, unless it is a callback. */
export function lend(api: Interface, type: Type): string {
  const crossing = crossingOf(api, type);
  switch (crossing.kind) {
    case "direct":
    case "object":
      return read(type);
    case "text":
      return "wv_run(in)";
    case "buffer":
      return `encode_${slug(type)}(in, ${read(type)})`;
    case "optional":
    case "array":
      return `lend_${slug(type)}(in)`;
    case "callback": {
      const made = `(probe_${crossing.name}){.ctx = bc_callback_new(in), .vtable = &vtable_${crossing.name}}`;
      return crossing.nullable ? `bc_bool(in) ? ${made} : (probe_${crossing.name}){0}` : made;
    }
  }
}

/** The same for a callback method's result, which Rust adopts. */
export function give(api: Interface, type: Type): string {
  const crossing = crossingOf(api, type);
  if (crossing.kind === "object") return `probe_${crossing.name}_clone(${lend(api, type)})`;
  return slotType(api, type) === "probe_run" ? `wv_give(${lend(api, type)})` : lend(api, type);
}

/** The function that `lend` needs for this type, if any. */
export function lender(api: Interface, type: Type): Code {
  const crossing = crossingOf(api, type);
  const head = `static ${slotType(api, type)} lend_${slug(type)}(bc_reader *in)`;
  switch (crossing.kind) {
    case "optional":
      return block(head, [
        `${slotType(api, type)} slot = {.has = bc_bool(in)};`,
        `if (slot.has) slot.value = ${read(crossing.inner)};`,
        "return slot;",
      ]);
    case "array":
      return block(head, [
        "size_t count = bc_unsigned(in);",
        `${scalarType(crossing.item)} *items = bc_alloc(in, count, sizeof *items);`,
        forEach("count", `items[i] = ${readScalar(crossing.item)};`),
        "return (probe_run){.ptr = (const uint8_t *)items, .len = count * sizeof *items};",
      ]);
    case "buffer":
      return block(`static probe_run encode_${slug(type)}(bc_reader *in, ${declare(storedType(type), "value")})`, [
        "probe_writer *writer = wv_writer(in);",
        `${codec(type)}_write(writer, ${type.kind === "optional" ? "value" : "&value"});`,
        "return probe_writer_run(writer);",
      ]);
    default:
      return undefined;
  }
}

/** Statements that write what came from Rust, and release what came with it. An object's reference always moves. */
export function receive(api: Interface, type: Type, slot: string, tenure: Tenure): Code {
  const crossing = crossingOf(api, type);
  const free = tenure === "owned" && `probe_run_free(${slot});`;
  switch (crossing.kind) {
    case "direct":
      return write(type, slot);
    case "object":
      return [write(type, slot), `probe_${crossing.name}_destroy(${slot});`];
    case "optional":
      return [writeScalar("bool", `${slot}.has`), `if (${slot}.has) ${write(crossing.inner, `${slot}.value`)}`];
    case "text":
      return [`bc_put_bytes(out, ${slot}.ptr, ${slot}.len);`, free];
    case "array":
      return [`show_${slug(type)}(out, ${slot});`, free];
    case "buffer":
      return `${tenure === "owned" ? "take" : "show"}_${slug(type)}(out, ${slot});`;
    case "callback":
      throw new HarnessError("a callback cannot come from Rust");
  }
}

/** Runs a generated decoder into `value`, writes that with `written`, and frees it. `count` values are written. */
export function decoded(stem: string, decoder: string, written: Code, count = 1): Code {
  return firstOf(
    [{ when: `${stem}_${decoder}`, then: [written, `${stem}_free(&value);`] }],
    Array.from({ length: count }, () => 'bc_put_alien(out, "a buffer that the generated decoder refuses");'),
  );
}

/** The functions that `receive` needs for these types. */
export function receivers(api: Interface, types: Readonly<Record<Tenure, readonly Type[]>>): Code[] {
  const functions = new Map<string, Code>();
  for (const tenure of ["owned", "borrowed"] as const) {
    for (const type of types[tenure]) {
      const crossing = crossingOf(api, type);
      if (crossing.kind === "array") {
        functions.set(`show_${slug(type)}`, [
          `const ${scalarType(crossing.item)} *items = (const void *)run.ptr;`,
          "size_t count = wv_put_count(out, run, sizeof *items);",
          forEach("count", writeScalar(crossing.item, "items[i]")),
        ]);
      } else if (crossing.kind === "buffer") {
        const decoder = tenure === "owned" ? "take(run, &value)" : "decode(run.ptr, run.len, &value)";
        functions.set(`${tenure === "owned" ? "take" : "show"}_${slug(type)}`, [
          `${declare(storedType(type), "value")};`,
          decoded(codec(type), decoder, write(type, "value")),
        ]);
      }
    }
  }
  return [...functions].map(([name, body]) => block(`static void ${name}(bc_writer *out, probe_run run)`, body));
}
