import { pack } from "../../build/batch.js";
import { planOf } from "../../build/bindings-build.js";
import type { LaneSetup } from "../../build/lane-setup.js";
import { crateInterface } from "../../build/libraries.js";
import { describeInterface } from "../../model/file/print.js";
import type { Finding } from "../../model/results/report.js";
import { Script } from "../../protocol/script.js";
import type { Dialect } from "../../subjects/subject.js";
import { present } from "../../support/errors.js";
import { type Files, projectFiles } from "../../support/project-files.js";
import { needsHeapWatch } from "../ownership/misuse.js";
import { type Confirmed, literalArguments } from "./confirmed.js";
import { runScript } from "./run-script.js";

function below(folder: string, files: Files = {}): Files {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
}

/** A fence that is longer than any run of backticks in the text. */
function fenced(text: string, language = ""): string {
  const fence = "`".repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}${language}\n${text.trimEnd()}\n${fence}`;
}

/** A page that is ready to paste into a bug report. */
export function casePage(finding: Finding, rust: string | undefined, toolchain: string): string {
  const lane = finding.language === "all" ? "every language" : finding.language;
  return `${[
    `# ${finding.subject} ${finding.version}, ${lane}: ${finding.title}`,
    fenced(finding.detail, "text"),
    ...(finding.explanation ? [finding.explanation] : []),
    ...(finding.names && finding.names.length > 1
      ? ["The same happens with:", fenced(finding.names.join("\n"), "text")]
      : []),
    "## The interface",
    fenced(finding.interface, "yaml"),
    ...(rust === undefined
      ? []
      : [
          "In Rust, where `bindcheck::enter` logs the arguments and replies with a scripted value:",
          fenced(rust, "rust"),
        ]),
    "## To reproduce it",
    `Run \`sh run.sh\` in this folder. It needs cargo and the \`${toolchain}\` toolchain, and installs the generator into a temporary folder. It fails as long as the fault is there.`,
  ].join("\n\n")}\n`;
}

export function caseDetail({ trial, fault, mends = [] }: Confirmed, dialect: Dialect): string {
  const member = present(pack([trial], { ...dialect, complete: undefined })[0]?.[0], "a member");
  const declared = { ...member.api, signatures: member.api.signatures.filter(({ probe }) => !probe) };
  const mended = mends.map(({ cause }) => `Seen with the known cause ${cause} mended, as run.sh does.`);
  return [...describeInterface(declared), fault.detail, ...mended].join("\n").trim();
}

export function caseFiles(setup: LaneSetup, { trial, fault, writtenOut, mends = [] }: Confirmed): Files {
  const { crateBuilder } = setup.libraries;
  const { dialect, source } = crateBuilder.subject;
  const batch = present(pack([trial], dialect)[0], "a batch");
  const member = present(batch[0], "a member");
  const consumer = fault.stage === "library" || fault.stage === "accept" ? undefined : setup.lane?.consumer;
  const loading = new Script(false);
  loading.mark(false);
  const shown = fault.show?.(member.api);
  const runs = fault.stage === "load" || fault.stage === "inspect";
  return {
    "run.sh": runScript({ ...setup, mends }, trial.input, fault, shown?.script),
    ...(mends.length > 0 && projectFiles("consumers/mend")),
    ...below("tools", dialect.install(source).files),
    ...(trial.input !== "idl-alone" &&
      below("crate", crateBuilder.crateFiles(crateInterface(member.api, trial.input, dialect)))),
    ...(trial.input !== "rust" && dialect.idl?.(member.api)),
    ...below("prepared", consumer?.prepare?.files),
    ...(runs && below("consumer", consumer?.emit(planOf(batch, writtenOut ? literalArguments(member) : undefined)))),
    ...(runs && below("run", shown?.files ?? loading.files())),
    ...(needsHeapWatch(fault.symptom) && projectFiles("consumers/heap-watch", "heap-watch/")),
  };
}
