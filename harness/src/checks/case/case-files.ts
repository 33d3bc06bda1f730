import { pack } from "../../build/batch.js";
import { planOf } from "../../build/bindings-build.js";
import { runsGenerator } from "../../build/crate-builder.js";
import type { LaneSetup } from "../../build/lane-setup.js";
import { crateInterface } from "../../build/libraries.js";
import { Markers } from "../../build/spelling/markers.js";
import { Spellings } from "../../build/spelling/spellings.js";
import { describeInterface } from "../../model/file/print.js";
import { Script } from "../../protocol/script.js";
import { extrasOf } from "../../runners/host/extras.js";
import type { Dialect } from "../../subjects/subject.js";
import { present } from "../../support/errors.js";
import { type Files, below, projectFiles } from "../../support/project-files.js";
import { needsHeapWatch } from "../ownership/misuse.js";
import { type Confirmed, literalArguments } from "./confirmed.js";
import type { Repro } from "./repro.js";
import { laneFor, reaches, runScript } from "./run-script.js";

export function caseDetail({ trial, fault, mends = [] }: Confirmed, dialect: Dialect): string {
  const member = present(pack([trial], { ...dialect, complete: undefined })[0]?.[0], "a member");
  const declared = { ...member.api, signatures: member.api.signatures.filter(({ probe }) => !probe) };
  const mended = mends.map(({ cause }) => `Seen with the known cause ${cause} mended, as run.sh does.`);
  return [...describeInterface(declared), fault.detail, ...mended].join("\n").trim();
}

/** A fault that comes and goes is gone only after many passes. */
function triesFor({ intermittent, fault, writtenOut }: Confirmed): number {
  if (intermittent) return Math.ceil((8 * intermittent.tries) / intermittent.failures);
  // One that passed with its arguments written out depends on how memory happens to lie.
  return fault.check === "value" && !writtenOut ? 16 : 1;
}

export function caseFiles(setup: LaneSetup, confirmed: Confirmed, repro?: Repro): Files {
  const { trial, fault, writtenOut, mends = [], ownMends = [] } = confirmed;
  const { crateBuilder } = setup.libraries;
  const { dialect, source } = crateBuilder.subject;
  const batch = present(pack([trial], dialect)[0], "a batch");
  const member = present(batch[0], "a member");
  const consumer = reaches(fault, "compile") ? laneFor(setup, fault)?.consumer : undefined;
  const loading = new Script(false);
  loading.mark(false);
  const shown = fault.show?.(member.api);
  const [links, runs] = [reaches(fault, "build"), reaches(fault, "load")];
  const plan = planOf(batch, writtenOut ? literalArguments(member) : undefined);
  const { spellings = new Spellings() } = setup;
  const showing = { input: trial.input, fault, show: shown?.script, tries: triesFor(confirmed), ownMends, repro };
  const crate =
    trial.input === "idl-alone" ? {} : crateBuilder.crateFiles(crateInterface(member.api, trial.input, dialect));
  return {
    "run.sh": runScript({ ...setup, mends }, { ...showing, buildsWithGenerator: runsGenerator(crate) }),
    ...(mends.length + ownMends.length > 0 && projectFiles("consumers/mend")),
    ...(shown?.files["wanted"] !== undefined && { "judge.pl": projectFiles("consumers/case")["judge.pl"] }),
    ...below("tools", dialect.install(source).files),
    ...below("toolchain", consumer && extrasOf(consumer.toolchain)?.files),
    ...below("crate", crate),
    ...(trial.input !== "rust" && dialect.idl?.(member.api)),
    ...below("prepared", consumer?.prepare?.files),
    ...(links && below("consumer", consumer && spellings.consumerFiles(consumer, plan, new Markers([trial])).files)),
    ...(runs && below("run", shown?.files ?? loading.files())),
    ...(needsHeapWatch(fault.symptom) && projectFiles("consumers/heap-watch", "heap-watch/")),
    ...below("repro", repro?.files),
  };
}
