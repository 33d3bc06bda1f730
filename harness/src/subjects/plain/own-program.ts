import type { Consumer } from "../../languages/consumer.js";
import { type Plan, planFor } from "../../languages/plan.js";
import type { Reproducing } from "../../languages/repro.js";
import type { Direction } from "../../model/reach.js";
import { type NamedType, isNamed } from "../../model/type.js";
import { NotPlain } from "../../support/errors.js";
import type { Files } from "../../support/project-files.js";

/** The records, enums and objects that travel in one direction. */
export function declaredTypes({ reads, writes }: Plan, direction: Direction): NamedType[] {
  return (direction === "to-rust" ? reads : writes).filter(isNamed).filter(({ kind }) => kind !== "callback");
}

/**
 * A language's toolchain, scripts and runtime, with a program that the subject writes. Bindings that are little more
 * than the C ABI have a calling convention of their own, as C's do, which no style of the language's emitter describes.
 * `repro` gives the files of a reproducer. Without it there is only the language's own, which calls nothing.
 */
export function withOwnProgram(base: Consumer, program: (plan: Plan) => Files, repro?: Reproducing["emit"]): Consumer {
  // These rest on the language's own emitter, or on its scripts for that.
  const { escaped, escapedMembers, movable, resultUses, timing, ...shared } = base;
  return {
    ...shared,
    emit: (plan) => ({ ...base.emit(planFor(plan.whole, new Set(), new Map())), ...program(plan) }),
    reproducing: base.reproducing && {
      ...base.reproducing,
      emit(plan) {
        if (plan.call && !repro) throw new NotPlain("bindcheck writes no plain consumer for this lane");
        return { ...base.reproducing?.emit(plan), ...repro?.(plan) };
      },
    },
  };
}
