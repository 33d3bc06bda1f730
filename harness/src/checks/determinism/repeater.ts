import { cp, mkdir, symlink } from "node:fs/promises";
import { join } from "node:path";
import { generate } from "../../build/bindings-build.js";
import type { Built } from "../../build/built.js";
import { errorAndEnd } from "../../build/diagnostics.js";
import type { Fault } from "../../model/fault.js";
import type { Input } from "../../model/trial.js";
import { removeTree } from "../../runners/remove-tree.js";
import { HarnessError } from "../../support/errors.js";
import type { Files } from "../../support/project-files.js";
import { snapshot } from "../../support/read-files.js";
import { writeFiles } from "../../support/write-files.js";
import { difference } from "./difference.js";
import { rebuilt } from "./rebuild.js";
import { showDifference } from "./show.js";
import { type Variation, again, scriptOf, usualFolder } from "./variation.js";

type Generation = { readonly files: Files } | { readonly failure: string };

/** Generates from one input again and again, and compares each output with the first. */
export class Repeater {
  private first?: Generation;

  /** `library` is the folder with `crate/` and `lib/`. `root` is a scratch folder. */
  constructor(
    readonly built: Built,
    readonly input: Input,
    readonly library: string,
    private readonly root: string,
  ) {}

  /** A lane's folder with nothing generated yet. Its path is the same each time, unless that is what varies. */
  async freshFolder(variation: Variation = again): Promise<string> {
    const { crateBuilder, plan } = this.built;
    const folder = join(this.root, variation.folder ?? usualFolder);
    await removeTree(folder);
    await mkdir(join(folder, "build"), { recursive: true });
    // A copy, since a generator may follow a link back to the same path.
    await cp(join(this.library, "crate"), join(folder, "crate"), { recursive: true });
    const library = variation.rebuilt ? await rebuilt(crateBuilder, this.library) : this.library;
    await symlink(join(library, "lib"), join(folder, "lib"));
    const idl = this.input === "rust" ? {} : crateBuilder.subject.dialect.idl?.(plan.whole);
    await writeFiles(folder, { ...idl, ...variation.files?.(plan.whole) });
    return folder;
  }

  private async generation(variation: Variation): Promise<Generation> {
    const { setup, lane, crateBuilder } = this.built;
    const folder = await this.freshFolder(variation);
    const script = scriptOf(variation, crateBuilder.subject.dialect.generate(lane, this.input));
    const failure = await generate(setup, lane, folder, this.input, { script, env: variation.env });
    if (failure === undefined) return { files: await snapshot(join(folder, "generated")) };
    const [{ blame, title }, { output }] = failure;
    if (blame === "harness") throw new HarnessError(`${title}\n${errorAndEnd(output)}`);
    return { failure: `${title}:\n${errorAndEnd(output)}` };
  }

  /** Whether this input can be generated from at all. */
  async works(): Promise<boolean> {
    return "files" in (this.first ??= await this.generation(again));
  }

  async compare(variation: Variation): Promise<Fault | undefined> {
    const first = (this.first ??= await this.generation(again));
    if ("failure" in first) throw new HarnessError(`Generating once more failed, because ${first.failure}`);
    const second = await this.generation(variation);
    const detail = "files" in second ? difference(first.files, second.files) : `The second time, ${second.failure}`;
    if (detail === undefined) return undefined;
    const symptom = `${"files" in second ? "differs" : "is missing"} ${variation.when}`;
    const show = showDifference(this.built, this.input, variation);
    return {
      blame: "subject",
      check: "determinism",
      stage: "inspect",
      symptom,
      title: `the output ${symptom}`,
      detail,
      show,
    };
  }

  /** One after the other, since they share a folder. */
  async compareEach(variations: readonly Variation[]): Promise<Fault[]> {
    const faults: (Fault | undefined)[] = [];
    for (const variation of variations) faults.push(await this.compare(variation));
    return faults.filter((fault) => fault !== undefined);
  }
}
