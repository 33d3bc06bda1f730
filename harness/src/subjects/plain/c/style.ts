import type { CStyle } from "../../../languages/c/style.js";
import type { Plan } from "../../../languages/plan.js";
import { type Code, block } from "../../../support/code.js";
import { subjectFiles } from "../../../support/project-files.js";
import { memberProbes, symbolOf } from "../names.js";
import { declaredTypes } from "../own-program.js";
import { callSections } from "./calls.js";
import type { Convention } from "./convention.js";
import { reproSource } from "./repro.js";
import { objectClass, readerBody, readerHead, writerBody, writerHead } from "./values.js";

/** They are C++ as well, given `bc_plain.hpp`. */
export function definitions(plan: Plan, convention: Convention): Code[] {
  const { api } = plan;
  const context = { api, convention };
  const functions = [
    ...declaredTypes(plan, "to-rust").map((type) => [readerHead(type, convention), readerBody(type, context)] as const),
    ...declaredTypes(plan, "from-rust").map(
      (type) => [writerHead(type, convention), writerBody(type, context)] as const,
    ),
  ];
  return [
    '#include "bc_plain.h"',
    ...api.objects.map(({ name }) => objectClass(name, convention)),
    functions.map(([head]) => `${head};`),
    ...functions.map(([head, body]) => block(head, body)),
    ...api.signatures.flatMap((signature) => callSections(plan, signature, convention)),
  ];
}

export function plainStyle(header: string, convention: Convention): CStyle {
  return {
    // Where nothing is called, an awkward type may have the name of something in the consumer.
    headers: ({ api }) => (api.signatures.length > 0 ? [header] : []),
    runtime: subjectFiles("plain/files/c"),
    symbols: ({ api }) => [
      ...api.objects.flatMap(({ name }) => [
        ...Object.values(memberProbes(name)).map(symbolOf),
        convention.destructor(name).symbol,
      ]),
      ...api.signatures.map(symbolOf),
    ],
    definitions: (plan) => definitions(plan, convention),
    repro: (plan) => reproSource(plan, header, convention),
  };
}
