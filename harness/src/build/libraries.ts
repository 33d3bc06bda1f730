import { symlink } from "node:fs/promises";
import { join } from "node:path";
import { type Artifact, artifactFiles } from "../languages/consumer.js";
import type { Fault } from "../model/fault.js";
import type { Interface } from "../model/interface.js";
import { localStems } from "../model/neutral-names.js";
import { rewriteNames } from "../model/rewrite.js";
import type { Input } from "../model/trial.js";
import type { Outcome } from "../runners/runner.js";
import { type Dialect, unsharedNames } from "../subjects/subject.js";
import { digest } from "../support/digest.js";
import { Memo } from "../support/memo.js";
import { patience } from "../support/patience.js";
import type { Files } from "../support/project-files.js";
import { writeFiles } from "../support/write-files.js";
import { type Batch, inputOf, merged } from "./batch.js";
import { generatorFault, harnessFault, macroFault, unmendedFault } from "./build-faults.js";
import type { CrateBuilder } from "./crate-builder.js";
import { excerpt, machineTrouble } from "./diagnostics.js";
import { suspectsOf } from "./suspects.js";

/** The interface that the crate implements. With an interface file, the names that Rust need not share are neutral. */
export function crateInterface(api: Interface, input: Input, dialect: Dialect): Interface {
  if (input === "rust") return api;
  const unshared = unsharedNames(dialect);
  return rewriteNames(api, (name, position, place) => {
    const stem = localStems[position];
    return stem !== undefined && unshared.includes(position) ? `${stem}${place}` : name;
  });
}

export function generatorSeconds(crateBuilder: CrateBuilder): number {
  return patience(crateBuilder.subject.dialect.generatorSeconds ?? 90);
}

/** A folder with `crate/` and `lib/`, and the crate's files. Trials that are read from an interface file alone have none. */
interface Sound {
  readonly folder: string;
  readonly crate?: Files;
  readonly fault?: undefined;
}

export type Library = Sound | { readonly fault: Fault };

/** For libraries that are built with edited crates. */
interface LastMend {
  readonly cause: string;
  /** The libraries with no mend. */
  readonly ordinary: Libraries;
  /** The libraries with the mends before it. */
  without(): Promise<Libraries | Fault>;
}

/** The reference libraries of one subject. Each is built once, however many lanes use it. */
export class Libraries {
  private readonly byBatch = new WeakMap<Batch, Promise<Library>>();
  private readonly byContent = new Memo<string, Promise<Library>>();
  private readonly sources = new Memo<string, Promise<string>>();
  private readonly artifacts = new Memo<string, Promise<Fault | undefined>>();

  constructor(
    readonly crateBuilder: CrateBuilder,
    private readonly lastMend?: LastMend,
  ) {}

  /** Builds the batch's crate, and has the generator read it. */
  of(batch: Batch): Promise<Library> {
    let library = this.byBatch.get(batch);
    if (library === undefined) {
      const input = inputOf(batch);
      const api = merged(batch.map((member) => member.api));
      const { dialect } = this.crateBuilder.subject;
      const crate =
        input === "idl-alone" ? undefined : this.crateBuilder.crateFiles(crateInterface(api, input, dialect));
      const idl = input === "rust" ? {} : (dialect.idl?.(api) ?? {});
      library = this.byContent.get(digest(crate, idl, batch.length), () => this.build(batch, api, crate, idl));
      this.byBatch.set(batch, library);
    }
    return library;
  }

  /** A folder with the batch's crate, not built. Its `lib/` is the lender's, whose batch holds this one. */
  sourceOf(batch: Batch, lender?: Sound): Promise<string> {
    const { crateBuilder } = this;
    const crate = crateBuilder.crateFiles(merged(batch.map((member) => member.api)));
    return this.sources.get(digest(crate, lender?.folder), async () => {
      const folder = await crateBuilder.executor.folder("source");
      await crateBuilder.writeCrate(folder, crate);
      if (lender) await symlink(join(lender.folder, "lib"), join(folder, "lib"));
      return folder;
    });
  }

  private async build(batch: Batch, api: Interface, crate: Files | undefined, idl: Files): Promise<Library> {
    const { crateBuilder } = this;
    const folder = await crateBuilder.executor.folder("library");
    const failed = async (fault: Fault, { output }: Outcome): Promise<Library> => ({
      fault: { ...fault, ...(await suspectsOf(batch, folder, output)) },
    });
    await writeFiles(folder, idl);
    if (crate !== undefined) {
      await crateBuilder.writeCrate(folder, crate);
      const outcome = await crateBuilder.build(folder, crate, "shared");
      if (outcome.exitCode !== 0) {
        const unmended = await this.brokenByMend(batch, outcome);
        return unmended ? { fault: unmended } : failed(await this.blame(batch, api, crate, outcome), outcome);
      }
    }
    const accept = crateBuilder.subject.dialect.accept?.(inputOf(batch));
    if (accept !== undefined) {
      const outcome = await crateBuilder.run("shared", {
        script: accept,
        cwd: folder,
        seconds: generatorSeconds(crateBuilder),
      });
      if (outcome.exitCode !== 0) return failed(generatorFault("accept", outcome), outcome);
    }
    return { folder, crate };
  }

  /** An edited macro may compile, and expand to what does not. That is a mend's doing if the crate builds without it. */
  private async brokenByMend(batch: Batch, outcome: Outcome): Promise<Fault | undefined> {
    if (this.lastMend === undefined || machineTrouble(outcome)) return undefined;
    // Each mend costs a build, so a batch that fails with none is asked about once its culprit stands alone.
    if (batch.length > 1 && (await this.lastMend.ordinary.of(batch)).fault?.stage === "library") return undefined;
    const earlier = await this.lastMend.without();
    if (!(earlier instanceof Libraries)) return earlier;
    const { fault } = await earlier.of(batch);
    if (fault?.unmended !== undefined) return fault;
    if (fault?.stage === "library") return undefined;
    return unmendedFault(this.lastMend.cause, `The crate builds only without it.\n${excerpt(outcome.output)}`);
  }

  /** The subject is to blame only if the crate builds without it. That is asked once the culprit stands alone. */
  private async blame(batch: Batch, api: Interface, crate: Files, outcome: Outcome): Promise<Fault> {
    const { crateBuilder } = this;
    const { dialect } = crateBuilder.subject;
    const bare = dialect.bareSource?.(crateInterface(api, inputOf(batch), dialect));
    let ours = outcome;
    if (bare !== undefined) {
      if (batch.length > 1) return macroFault(outcome);
      const folder = await crateBuilder.executor.folder("bare");
      const files = { ...crate, ...(typeof bare === "string" ? { "src/lib.rs": bare } : bare) };
      await crateBuilder.writeCrate(folder, files);
      ours = await crateBuilder.build(folder, files, "shared");
      if (ours.exitCode === 0) return macroFault(outcome);
    }
    const fault = harnessFault("library", "bindcheck's reference crate does not compile", ours);
    const isNameAtFault = batch.some(({ trial }) => trial.awkward !== undefined);
    return isNameAtFault ? { ...fault, blame: "refusal", title: "Rust itself cannot have this name here" } : fault;
  }

  /** Adds another build to a library's `lib/`. */
  add(
    { folder, crate = {} }: Sound,
    artifact: Artifact,
    cargoArguments?: readonly string[],
  ): Promise<Fault | undefined> {
    return this.artifacts.get(join(folder, artifactFiles[artifact]), async () => {
      if (artifact === "shared") return undefined;
      const outcome = await this.crateBuilder.build(folder, crate, artifact, cargoArguments);
      if (outcome.exitCode === 0) return undefined;
      // Only the subject's own flags set this build apart, so what its macros then write is its own fault.
      if (artifact === "tailored" && outcome.output.includes("this error originates in the"))
        return { ...macroFault(outcome), check: "build", stage: "build", inLibrary: true };
      return harnessFault("library", `the crate builds natively, but not as ${artifactFiles[artifact]}`, outcome);
    });
  }
}
