import { existsSync } from "node:fs";
import { realpath } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Built } from "../../build/built.js";
import { artifactFiles } from "../../languages/consumer.js";
import type { Fault } from "../../model/fault.js";
import { HarnessError } from "../../support/errors.js";
import type { Inspection } from "../inspection.js";
import { fixedCircumstances, varyCircumstances } from "./circumstances.js";
import { Repeater } from "./repeater.js";
import { checkUpkeep } from "./upkeep.js";
import { afterRebuilding, circumstances } from "./variation.js";

function notTried({ when, needs }: { readonly when: string; readonly needs?: { readonly what: string } }): Fault {
  const title = `determinism was not checked ${when}`;
  const detail = `That needs ${needs?.what ?? "more than this machine has"}.`;
  return { blame: "note", check: "determinism", stage: "inspect", symptom: title, title, detail };
}

async function otherInputs(repeater: Repeater): Promise<Fault[]> {
  const { built, input, library } = repeater;
  const formats = built.crateBuilder.subject.dialect.regeneration?.formats(built.lane, input) ?? [];
  const all = formats.map(({ name, script, files, reads }) => ({
    ...{ when: `when generated from ${name}`, script, files },
    isReadable: reads === undefined || existsSync(join(library, "lib", artifactFiles[reads])),
  }));
  const variations = all.filter(({ isReadable }) => isReadable);
  const unread = all.filter(({ isReadable }) => !isReadable);
  return [
    ...(await repeater.compareEach(input === "rust" ? [...variations, afterRebuilding] : variations)),
    ...unread.map(({ when }) => notTried({ when, needs: { what: "the toolchain that builds it" } })),
  ];
}

/**
 * For bindings that were made from an interface file. Their library may hold more than the batch, so it is compared
 * only with itself. The batch's own is built only if that shows a fault, which may lie in what else it holds.
 */
async function throughLibrary(built: Built, library: string, root: string): Promise<Fault[]> {
  const shared = new Repeater(built, "rust", library, root);
  const found = (await shared.works()) ? await otherInputs(shared) : undefined;
  if (found?.every(({ blame }) => blame === "note")) return found;
  const { libraries } = built.setup;
  const { consumer, cargoArguments } = built.lane;
  const own = await libraries.of(built.members);
  const fault = own.fault ?? (await libraries.add(own, consumer.artifact, cargoArguments));
  if (own.fault || fault) throw new HarnessError(`The batch's own library could not be built: ${fault?.title}`);
  const repeater = new Repeater(built, "rust", own.folder, root);
  const { faults, steady } = await varyCircumstances(repeater, []);
  return steady ? otherInputs(repeater) : faults;
}

async function inspectIn(root: string, built: Built): Promise<Fault[]> {
  const library = dirname(await realpath(join(built.folder, "crate")));
  const fixed = await fixedCircumstances(built);
  const varied = circumstances.filter((each) => !fixed.includes(each));
  const repeater = new Repeater(built, built.input, library, root);
  const { faults, steady } = await varyCircumstances(repeater, varied);
  if (steady) {
    faults.push(...(await otherInputs(repeater)), ...(await checkUpkeep(repeater)));
    if (built.input !== "rust") faults.push(...(await throughLibrary(built, library, root)));
  }
  return [...faults, ...fixed.map(notTried)];
}

export const determinism: Inspection = {
  check: "determinism",
  ordinary: true,
  whyNot: () => undefined,
  async inspect(built) {
    const { executor } = built.crateBuilder;
    const root = await executor.folder("determinism");
    try {
      return await inspectIn(root, built);
    } finally {
      await executor.discard(root);
    }
  },
};
