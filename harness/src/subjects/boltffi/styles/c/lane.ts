import { c } from "../../../../languages/c/consumer.js";
import { loaders } from "../../../../languages/c/loaders.js";
import { linkedLibraryPath } from "../../../../languages/library-path.js";
import type { Plan } from "../../../../languages/plan.js";
import { type Code, block } from "../../../../support/code.js";
import { subjectFiles } from "../../../../support/project-files.js";
import type { Lane } from "../../../subject.js";
import { callSection, callbackSections, isDirect } from "./calls.js";
import { objectSections, reader, writer } from "./values.js";

function definitions(plan: Plan): Code[] {
  const { api, reads, writes } = plan;
  // Where nothing is called, an awkward type may have the name of something in the consumer.
  if (api.signatures.length === 0) return [];
  const helpers = [...reads.flatMap((type) => reader(api, type)), ...writes.flatMap((type) => writer(api, type))];
  return [
    '#include "bc_boltffi.h"',
    ...api.objects.flatMap(({ name }) => objectSections(name)),
    helpers.map(({ head }) => `${head};`),
    ...helpers.map(({ head, body }) => block(head, body)),
    ...api.callbacks.flatMap((callback) => callbackSections(callback, plan.timed)),
    ...api.signatures.map((signature) => callSection(plan, signature)),
  ];
}

/** The header's inline functions call the library by name, so it is linked as well as loaded. */
const loader = {
  ...loaders.c,
  link: `-L lib -lprobe ${loaders.c.link}`,
  run: `${linkedLibraryPath}\n${loaders.c.run}`,
};

export const cLane: Lane = {
  target: "c",
  without: {
    async: "the C target has synchronous functions only.",
    cancellation: "it has no async functions.",
    defaults: "C has no default arguments.",
  },
  refuses: (_, { callbacks }) =>
    callbacks.every(({ methods }) => methods.every(isDirect))
      ? undefined
      : "A callback in C gets the bytes of the wire format for all but numbers, and the header has no public way to read them.",
  consumer: c(
    {
      headers: ["boltffi.h"],
      runtime: subjectFiles("boltffi/files/c"),
      beforeBuild: "perl consumer/declared.pl generated/boltffi.h > build/bc_declared.h",
      symbols: () => [],
      definitions,
      runsLaps: true,
    },
    loader,
  ),
};
