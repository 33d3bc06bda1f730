import { mkdir, symlink } from "node:fs/promises";
import { join } from "node:path";
import type { Plan } from "../../languages/plan.js";
import type { Input } from "../../model/trial.js";
import { textFiles } from "../../support/read-files.js";
import { sourcesAmong } from "../../support/source-text.js";
import { writeFiles } from "../../support/write-files.js";
import type { Built } from "../built.js";
import type { Markers } from "./markers.js";
import { Spellings } from "./spellings.js";

/** Resolves to nothing once the folder has its `generated/`. */
type Generate = (folder: string, input: Input) => Promise<unknown>;

/** Puts the marked interface in a folder, in the cheapest form that the generator reads. */
async function supply({ setup, members, plan }: Built, markers: Markers, folder: string): Promise<Input | undefined> {
  const { libraries } = setup;
  const { idl, readsSource } = libraries.crateBuilder.subject.dialect;
  if (idl) return writeFiles(folder, idl(markers.marked(plan.whole))).then(() => "idl-alone");
  const batch = members.map((member) => ({ ...member, api: markers.marked(member.api) }));
  const library = readsSource ? { folder: await libraries.sourceOf(batch) } : await libraries.of(batch);
  if (!("folder" in library)) return undefined;
  for (const part of ["crate", "lib"]) await symlink(join(library.folder, part), join(folder, part));
  return "rust";
}

/** Generates the batch again with markers, where the plan calls through an awkward name, and compares the two outputs. */
export async function learnSpellings(
  built: Built,
  plan: Plan,
  markers: Markers,
  generate: Generate,
): Promise<Spellings> {
  if (markers.idsOf(plan.api).length === 0) return new Spellings();
  const { executor } = built.crateBuilder;
  const twin = await executor.folder("marked");
  const sources = async (folder: string): Promise<string[]> => sourcesAmong(await textFiles(join(folder, "generated")));
  try {
    await mkdir(join(twin, "build"));
    const input = await supply(built, markers, twin);
    if (input === undefined || (await generate(twin, input)) !== undefined) return new Spellings();
    const spellings = Spellings.of(await sources(built.folder), await sources(twin), markers, built.lane.consumer);
    built.setup.spellings?.keep(spellings);
    return spellings;
  } finally {
    await executor.discard(twin);
  }
}
