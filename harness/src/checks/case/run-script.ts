import { poisonedHeap } from "../../build/consume.js";
import { libraryScript } from "../../build/crate-builder.js";
import { heapWatchBuild } from "../../build/executor.js";
import type { LaneSetup } from "../../build/lane-setup.js";
import { crateEdits } from "../../build/mends/crate-edits.js";
import { type Fault, type Stage, stages } from "../../model/fault.js";
import type { Input } from "../../model/trial.js";
import { type Code, indent, linesOf, sourceText } from "../../support/code.js";
import { quote } from "../../support/shell.js";
import { needsHeapWatch } from "../ownership/misuse.js";
import { editScript, patchScript } from "./mend-script.js";

/** A subshell. Its lines are not indented, since a script may hold a here-document or a quoted line break. */
function step(title: string, script: Code): Code {
  return [`echo ${quote(`== ${title}`)}`, "(", ...linesOf(script), ")"];
}

const preamble = `#!/bin/sh
# Shows the fault that README.md describes, with the generator and the toolchain alone.
# It exits with 0 only when the fault is gone. It works in a copy of this folder, and leaves this one as it is.
#   GENERATOR_BIN   a folder with the generator's programs, to use in place of installing them
#   KEEP=1          keeps the copy, with the generated code
set -e
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
finish() {
    status=$?
    if [ "$KEEP" = 1 ]; then echo "The work is in $work"; else chmod -R u+w "$work"; rm -rf "$work"; fi
    if [ "$status" = 0 ]; then echo "== The fault is gone."; else echo "== The last step failed."; fi
}
trap finish EXIT
cp -R "$here/." "$work"
cd "$work"
mkdir -p build run tools scratch
export CARGO_TARGET_DIR="\${CARGO_TARGET_DIR:-$work/target}" SCRATCH="$work/scratch" HEAP_WATCH=""`;

/** A case's `run.sh`: the same commands that bindcheck ran, up to the one that fails. */
export function runScript(setup: LaneSetup, input: Input, fault: Fault, show: string | undefined): string {
  const { dialect, source } = setup.libraries.crateBuilder.subject;
  const lane = fault.stage === "library" || fault.stage === "accept" ? undefined : setup.lane;
  const reaches = (stage: Stage): boolean => stages.indexOf(fault.stage) >= stages.indexOf(stage);
  const consumer = lane?.consumer;
  const accept = dialect.accept?.(input);
  const watchesHeap = consumer?.heap && needsHeapWatch(fault.symptom);
  const { mends = [] } = setup;
  const outputEdits = editScript(mends, "generated");
  return sourceText([
    preamble,
    reaches("compile") &&
      lane?.runtime && [
        `# ${lane.runtime.variable} may hold the absolute path of a folder or tarball of ${lane.runtime.name}.`,
        'if [ -z "$RUNTIME" ]; then',
        "mkdir -p runtime",
        step(`Install ${lane.runtime.name}`, ["cd runtime", lane.runtime.script(source)]),
        'export RUNTIME="$work/runtime"',
        "fi",
      ],
    reaches("accept") && [
      'if [ -z "$GENERATOR_BIN" ]; then',
      step("Install the generator", ["cd tools", dialect.install(source).script]),
      "fi",
      'export PATH="${GENERATOR_BIN:-$work/tools/bin}:$PATH"',
    ],
    input !== "idl-alone" &&
      crateEdits(mends).length > 0 &&
      step("Mend known causes in the generator's crates", patchScript(mends, source)),
    input !== "idl-alone" &&
      step("Build the library", [
        libraryScript("shared"),
        reaches("build") &&
          consumer &&
          consumer.artifact !== "shared" &&
          libraryScript(consumer.artifact, lane.cargoArguments),
      ]),
    reaches("accept") && accept !== undefined && step("Read the interface", accept),
    lane && step("Generate the bindings", dialect.generate(lane, input)),
    lane &&
      setup.postGenerate !== undefined &&
      step("Change them", [
        "cd generated",
        `BINDCHECK_LANG=${setup.language} sh -c ${quote(setup.postGenerate.command)}`,
      ]),
    lane && outputEdits.length > 0 && step("Mend known causes in the bindings", outputEdits),
    fault.stage === "generate" && show !== undefined && step("Look for the declarations", show),
    reaches("compile") &&
      consumer?.prepare && [
        'if [ -z "$PREPARED" ]; then',
        "mkdir -p prepared",
        step("Prepare the toolchain", ["cd prepared", consumer.prepare.script]),
        'export PREPARED="$work/prepared"',
        "fi",
      ],
    consumer && fault.stage === "compile" && step("Compile the bindings", consumer.compile),
    consumer && reaches("build") && step("Build the bindings and the consumer", consumer.build),
    watchesHeap && [
      `(cd heap-watch && ${heapWatchBuild})`,
      `export HEAP_WATCH="$work/heap-watch/heap-watch.so" BINDCHECK_HEAP_IGNORE=${quote(consumer.heap.ignore.join(":"))}`,
    ],
    consumer &&
      reaches("load") && [
        setup.libraries.crateBuilder.subject.variant === undefined && `export GLIBC_TUNABLES=${poisonedHeap}`,
        "consume() {",
        // A runtime that is deadlocked never gets to handle a gentler signal.
        indent(["rm -f run/*.trace", `BINDCHECK_RUN="$work/run" timeout -s KILL 120 sh -ec ${quote(consumer.run)}`]),
        "}",
        step("Run", show ?? "consume"),
      ],
  ]);
}
