import { poisonedHeap } from "../../build/consume.js";
import { heapWatchBuild } from "../../build/executor.js";
import { errorPattern, failingStep } from "../../build/failing-step.js";
import type { LaneSetup } from "../../build/lane-setup.js";
import { generatorSeconds } from "../../build/libraries.js";
import { crateEdits } from "../../build/mends/crate-edits.js";
import { libraryScript } from "../../build/targets.js";
import { type Fault, type Stage, stages } from "../../model/fault.js";
import type { Mend } from "../../model/mend.js";
import type { Input } from "../../model/trial.js";
import type { Lane } from "../../subjects/subject.js";
import { type Code, indent, linesOf, sourceText } from "../../support/code.js";
import { projectFiles } from "../../support/project-files.js";
import { quote } from "../../support/shell.js";
import { needsHeapWatch } from "../ownership/misuse.js";
import { editScript, patchScript } from "./mend-script.js";
import { toolchainScript } from "./toolchain-script.js";

/** What a case's `run.sh` is to show. */
export interface Showing {
  readonly input: Input;
  readonly fault: Fault;
  /** The script of `Fault.show`. */
  readonly show?: string;
  /** How often it is run before the fault counts as gone. */
  readonly tries: number;
  /** Set where the crate's own build runs the generator. */
  readonly buildsWithGenerator?: boolean;
  /** What `--mend` makes, beyond the setup's mends. */
  readonly ownMends: readonly Mend[];
  /** For `--repro`, where the reproducer has commands of its own. `run` is as `show`. */
  readonly repro?: { readonly build?: string; readonly run?: string };
}

/** A subshell. Its lines are not indented, since a script may hold a here-document or a quoted line break. */
function step(title: string, script: Code): Code {
  return [`echo ${quote(`== ${title}`)}`, "(", ...linesOf(script), ")"];
}

/** `script`, or `instead` when the option was given. */
function unless(option: "mend" | "repro", script: Code, instead: Code): Code {
  const [usual, other] = [linesOf(script), linesOf(instead)];
  if (other.length === 0 || usual.join() === other.join()) return usual;
  return [`if [ -n "$${option}" ]; then`, other, usual.length > 0 && ["else", usual], "fi"];
}

/** A runtime that is deadlocked never gets to handle a gentler signal. */
export function limited(script: string, { symptom }: Fault): string {
  return `timeout -s KILL ${symptom.includes("hangs") ? 30 : 120} sh -ec ${quote(script)}`;
}

/** The lane, if the fault comes late enough to need one. */
export function laneFor({ lane }: LaneSetup, { stage }: Fault): Lane | undefined {
  return stage === "library" || stage === "accept" ? undefined : lane;
}

export function reaches(fault: Fault, stage: Stage): boolean {
  return stages.indexOf(fault.stage) >= stages.indexOf(stage);
}

/** The step at which a fault stops the build. */
function stopping(setup: LaneSetup, fault: Fault, script: Code): Code {
  if (!fault.symptom.endsWith("hangs")) {
    const isOurs = fault.symptom.includes("--post-generate");
    return failingStep(script, isOurs ? "^== Change them" : errorPattern(fault.detail));
  }
  const limit = `timeout -k 2 ${generatorSeconds(setup.libraries.crateBuilder)}`;
  return `${limit} sh -ec ${quote(linesOf(script).join("\n"))} || { [ $? = 124 ] && reproduced; }`;
}

/** From the generator's install to the bindings. */
function generating(setup: LaneSetup, { input, fault, show, ownMends, buildsWithGenerator }: Showing): Code[] {
  const { dialect, source, platform } = setup.libraries.crateBuilder.subject;
  const { mends = [], postGenerate } = setup;
  const lane = laneFor(setup, fault);
  const at = (stage: Stage, script: Code): Code =>
    fault.stage === stage && show === undefined ? stopping(setup, fault, script) : script;
  const patched = (all: readonly Mend[]): Code =>
    crateEdits(all).length > 0 && step("Mend the generator's crates", patchScript(all, source));
  const edited = (all: readonly Mend[]): Code => {
    const edits = editScript(all, "generated");
    return edits.length > 0 && step("Mend the bindings", edits);
  };
  const mending = linesOf(unless("mend", edited(mends), edited([...mends, ...ownMends])));
  const accept = dialect.accept?.(input);
  const artifact = (reaches(fault, "build") && lane?.consumer.artifact) || "shared";
  const library = [
    libraryScript("shared", [], platform),
    artifact !== "shared" && libraryScript(artifact, lane?.cargoArguments, platform),
  ];
  return [
    (reaches(fault, "accept") || buildsWithGenerator) && [
      'if [ -z "$GENERATOR_BIN" ]; then',
      step("Install the generator", ["cd tools", dialect.install(source).script]),
      "fi",
      'export PATH="${GENERATOR_BIN:-$work/tools/bin}:$PATH"',
    ],
    input !== "idl-alone" && unless("mend", patched(mends), patched([...mends, ...ownMends])),
    input !== "idl-alone" && at(fault.inLibrary ? fault.stage : "library", step("Build the library", library)),
    reaches(fault, "accept") && accept !== undefined && at("accept", step("Read the interface", accept)),
    lane &&
      at("generate", [
        step("Generate the bindings", dialect.generate(lane, input)),
        postGenerate !== undefined &&
          step("Change them", [
            "cd generated",
            `BINDCHECK_LANG=${setup.language} sh -c ${quote(postGenerate.command)}`,
          ]),
      ]),
    lane && mending.length > 0 && ["mend_bindings() {", mending, "}", "mend_bindings"],
    fault.stage === "generate" && show !== undefined && step("Look for the declarations", show),
  ];
}

function running(setup: LaneSetup, { consumer, platform }: Lane, { fault, show, tries, repro }: Showing): Code[] {
  const loading = failingStep(["run_consumer", "grep -q ' ledger ' run/library.trace"], errorPattern(fault.detail));
  const once = [show ?? loading, '[ "$ended" = 0 ] || unsure "The consumer ended with status $ended."'];
  const tried = tries > 1 ? [`for try in $(seq ${tries}); do`, "(", once, ")", "done"] : once;
  return [
    consumer.heap &&
      needsHeapWatch(fault.symptom) && [
        `(cd heap-watch && ${heapWatchBuild(platform)})`,
        `export HEAP_WATCH="$work/heap-watch/heap-watch.so" BINDCHECK_HEAP_IGNORE=${quote(consumer.heap.ignore.join(":"))}`,
      ],
    [
      setup.libraries.crateBuilder.subject.variant === undefined && `export GLIBC_TUNABLES=${poisonedHeap}`,
      "run_consumer() {",
      indent(["rm -f run/*.trace", `BINDCHECK_RUN="$work/run" ${limited(consumer.run, fault)}`]),
      "}",
      "consume() {",
      indent([
        "ended=0",
        "run_consumer || ended=$?",
        '[ -s run/library.trace ] || unsure "The consumer did not start."',
      ]),
      "}",
      step("Run", unless("repro", tried, repro?.run)),
    ],
  ];
}

/** A case's `run.sh`: the same commands that bindcheck ran, up to the one that fails. */
export function runScript(setup: LaneSetup, showing: Showing): string {
  const { fault, ownMends, repro } = showing;
  const { source, platform } = setup.libraries.crateBuilder.subject;
  const lane = reaches(fault, "compile") ? laneFor(setup, fault) : undefined;
  const consumer = lane?.consumer;
  const building = ({ build }: Lane["consumer"]): Code => {
    const script = step("Build the bindings and the consumer", unless("repro", build, repro?.build));
    return fault.stage === "build" && !fault.inLibrary ? stopping(setup, fault, script) : script;
  };
  return sourceText([
    projectFiles("consumers/case")["start.sh"]?.trimEnd(),
    [
      ownMends.length === 0 && '[ -z "$mend" ] || unsure "This fault has no mend."',
      repro === undefined
        ? '[ -z "$repro" ] || unsure "This case has no plain reproducer."'
        : '[ -z "$repro" ] || { rm -rf crate/src crate/support consumer && cp -R repro/. .; }',
    ],
    toolchainScript(consumer, platform),
    lane?.runtime && [
      `# ${lane.runtime.variable} may hold the absolute path of a folder or tarball of ${lane.runtime.name}.`,
      'if [ -z "$RUNTIME" ]; then',
      "mkdir -p runtime",
      step(`Install ${lane.runtime.name}`, ["cd runtime", lane.runtime.script(source)]),
      'export RUNTIME="$work/runtime"',
      "fi",
    ],
    ...generating(setup, showing),
    consumer?.prepare && [
      'if [ -z "$PREPARED" ]; then',
      "mkdir -p prepared",
      step("Prepare the toolchain", ["cd prepared", consumer.prepare.script]),
      'export PREPARED="$work/prepared"',
      "fi",
    ],
    consumer &&
      (fault.stage === "compile"
        ? stopping(setup, fault, step("Compile the bindings", consumer.compile))
        : building(consumer)),
    ...(lane && reaches(fault, "load") ? running(setup, lane, showing) : []),
  ]);
}
