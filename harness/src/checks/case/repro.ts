import { isDeepStrictEqual } from "node:util";
import { parse, stringify } from "smol-toml";
import { pack } from "../../build/batch.js";
import { errorPattern, failingStep } from "../../build/failing-step.js";
import type { LaneSetup } from "../../build/lane-setup.js";
import { crateInterface } from "../../build/libraries.js";
import { Markers } from "../../build/spelling/markers.js";
import { Spellings } from "../../build/spelling/spellings.js";
import { withByteValues } from "../../model/custom-bytes.js";
import { type Fault, diesWhenRepeated } from "../../model/fault.js";
import { serialsIn } from "../../model/features.js";
import type { Interface } from "../../model/interface.js";
import { type Call, callsOfStep, valuesOf } from "../../model/scenario.js";
import { valueSize } from "../../model/size.js";
import type { Dialect, Lane } from "../../subjects/subject.js";
import { NotPlain, present } from "../../support/errors.js";
import { type Files, below } from "../../support/project-files.js";
import { spoiled } from "../safety/spoiled.js";
import { type Confirmed, longestLiteral } from "./confirmed.js";
import { laneFor, limited, reaches } from "./run-script.js";
import { ofEquality } from "../value/equality.js";

/** A case as a maintainer would have written it: a plain crate and one consumer file. */
export interface Repro {
  /** By their paths in a lane's folder. */
  readonly files: Files;
  /** The command that makes the bindings. */
  readonly generate?: string;
  /** Scripts as a consumer's, and as `Fault.show`. Absent where those of the case serve. */
  readonly build?: string;
  readonly run?: string;
}

/** What became of a case's reproducer. One is offered only if it has been run, and has shown the fault. */
export type TriedRepro =
  | (Repro & { readonly output: string; readonly mendDiff?: string })
  /** Completes "It has none, since …". */
  | { readonly whyNone: string };

/** So many of a case's calls are each tried alone. */
const mostCalls = 3;
/** The misuse that is one call with one wrong argument. */
const outOfRange = ["integer out of range", "enum out of range"] as const;

/** Whether the fault shows in a call, and might without the ledger. A leak takes its count. */
function isOfCall({ check, symptom }: Fault): boolean {
  return check === "value" || (check === "ownership" && !symptom.startsWith("leak") && symptom !== diesWhenRepeated);
}

/** The calls that a reproducer might make. It makes one, or none where the fault is not in a call. */
export function callsToTry({ libraries, lane }: LaneSetup, { trial, fault }: Confirmed): (Call | undefined)[] {
  const { dialect } = libraries.crateBuilder.subject;
  const misuse = outOfRange.find((kind) => fault.symptom.startsWith(`${kind}: `));
  if (fault.symptom.startsWith(ofEquality)) throw new NotPlain("it takes two calls, and a comparison of their results");
  const auditing = lane?.consumer.auditing;
  if (!isOfCall(fault) && !misuse) {
    if (["ownership", "safety", "performance"].includes(fault.check))
      throw new NotPlain("it is seen only by the ledger, a sanitizer or a clock");
    return [undefined];
  }
  const { api } = present(pack([trial], dialect)[0]?.[0], "a member");
  const calls = trial.scenarios.flatMap((each) => withByteValues(api, each).steps.flatMap(callsOfStep));
  const spoil = (call: Call): Call[] =>
    (misuse && auditing ? spoiled(misuse, api, call, auditing) : []).map(({ args }) => ({
      ...{ ...call, args, invocations: [] },
      spoiled: args.findIndex((arg, at) => !isDeepStrictEqual(arg, call.args[at])),
    }));
  const chosen = misuse ? calls.flatMap(spoil).slice(0, mostCalls) : calls.slice(-mostCalls).reverse();
  if (chosen.length === 0) throw new NotPlain("it makes no call");
  return chosen;
}

function requireWritable(call: Call): void {
  if (call.pace === "never") throw new NotPlain("it needs a call to be cancelled");
  const values = valuesOf({ steps: [{ kind: "call", call }], ending: "release" });
  if (values.some((value) => valueSize(value) >= longestLiteral))
    throw new NotPlain("it needs a value that is too long to write out");
}

/** A consumer needs no probe but to make the objects that it passes. */
function withFewProbes(api: Interface, call: Call | undefined, dialect: Dialect): Interface {
  const passed = call
    ? [...call.args, ...call.invocations.flatMap(({ reply }) => ("value" in reply && reply.value) || [])]
    : [];
  const makes = serialsIn(passed, "object").length > 0;
  const few = { ...api, signatures: api.signatures.filter(({ probe }) => !probe || (makes && probe === "make")) };
  return dialect.complete?.(few) ?? few;
}

function plainManifest(manifest = ""): string {
  const { dependencies, profile, ...rest } = parse(manifest) as Record<string, Record<string, unknown>>;
  const own = Object.entries(dependencies ?? {}).filter(([name]) => name !== "bindcheck-support");
  // These are the settings that the dependencies have been compiled with.
  const dev = Object.entries(profile?.["dev"] ?? {}).filter(([key]) => key !== "package");
  return stringify({ ...rest, dependencies: Object.fromEntries(own), profile: { dev: Object.fromEntries(dev) } });
}

function withoutUnusedImports(source: string): string {
  const isUsed = (name: string): boolean => source.split(new RegExp(String.raw`\b${name}\b`)).length > 2;
  const kept = source.replace(/^use std::\w+::(\w+);\n/gm, (line, name: string) => (isUsed(name) ? line : ""));
  return kept.replace(/\n{3,}/g, "\n\n");
}

function plainCrate(dialect: Dialect, whole: Files, source: Files, lane: Lane | undefined): Files {
  const scripts = `${lane?.consumer.build} ${lane && dialect.generate(lane, "rust")}`;
  const isNeeded = (path: string): boolean => {
    const [first = "", second] = path.split("/");
    return second === undefined || (first !== "src" && scripts.includes(`crate/${first}`));
  };
  return {
    ...Object.fromEntries(Object.entries(whole).filter(([path]) => isNeeded(path))),
    "Cargo.toml": plainManifest(whole["Cargo.toml"]),
    ...source,
    "src/lib.rs": withoutUnusedImports(source["src/lib.rs"] ?? ""),
  };
}

/** The few declarations that bindcheck adds to an interface bear its name. */
function renamed(files: Files): Files {
  const rename = (text: string): string =>
    text.replaceAll("bindcheck", "repro").replaceAll("Bindcheck", "Repro").replaceAll("BINDCHECK", "REPRO");
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [rename(path), rename(text)]));
}

/** How a reproducer's own comparison reads when it fails. */
const mismatch = "^(Rust, )?[^:]*: expected .*, got ";

/** A reproducer that fails in other words may be at fault itself. */
function verdictScript(run: string, fault: Fault): string {
  if (fault.stage === "load") return failingStep(limited(run, fault), errorPattern(fault.detail));
  const isHang = fault.symptom.startsWith("hangs");
  const died = isHang ? "[ $ended = 137 ]" : "[ $ended -gt 128 ] && [ $ended != 137 ]";
  const isAstray =
    fault.fatal ||
    fault.derails ||
    fault.readsFreed ||
    fault.check === "ownership" ||
    fault.symptom.endsWith(": crashes in a call");
  // A trace has an exception's class before its message, and Ruby prints it after.
  const words = fault.hint === undefined ? "^" : errorPattern(fault.hint.replace(/^[\w:]+Error: (?=(\w+\W+){4})/, ""));
  return failingStep(
    [
      `${limited(run, fault)} || ended=$?`,
      isAstray && `if ${died}; then echo "It ${isHang ? "hangs" : "crashes"}."; fi`,
      "exit $ended",
    ],
    [mismatch, "^It (hangs|crashes)", ...(words !== "^" ? [words] : [])].join("|"),
  );
}

/** Throws `NotPlain` where the case cannot be written so. */
export function reproOf(setup: LaneSetup, { trial, fault, mends = [] }: Confirmed, call: Call | undefined): Repro {
  const { dialect, source } = setup.libraries.crateBuilder.subject;
  if (dialect.plainSource === undefined) throw new NotPlain("bindcheck writes none for this subject");
  if (mends.length > 0) throw new NotPlain("it shows only once another fault is mended");
  if (call) requireWritable(call);
  const whole = present(pack([trial], dialect)[0]?.[0], "a member").api;
  const api = withFewProbes(whole, call, dialect);
  const lane = laneFor(setup, fault);
  const reproducing = reaches(fault, "compile") ? lane?.consumer.reproducing : undefined;
  if (call && reproducing === undefined) throw new NotPlain("bindcheck writes no plain consumer for this lane");
  const errorMessages = dialect.capabilities.features.includes("error-messages") && !lane?.without?.["error-messages"];
  const inCrate = crateInterface(api, trial.input, dialect);
  const crate = (): Files =>
    plainCrate(dialect, dialect.crate(inCrate, source), dialect.plainSource?.(inCrate, call) ?? {}, lane);
  const { spellings = new Spellings() } = setup;
  const files = renamed({
    ...(trial.input !== "idl-alone" && below("crate", crate())),
    ...(trial.input !== "rust" && dialect.idl?.(api)),
    ...below(
      "consumer",
      lane && reproducing && spellings.reproFiles(lane.consumer, { api, call, errorMessages }, new Markers([trial])),
    ),
  });
  const generate = lane && dialect.generate(lane, trial.input);
  if (lane === undefined || !reaches(fault, "build")) return { files, generate };
  const isRun = call !== undefined || fault.stage === "load";
  if (reproducing === undefined && isRun) throw new NotPlain("bindcheck writes no plain consumer for this lane");
  return {
    files,
    generate,
    build: reproducing ? (reproducing.build ?? lane.consumer.build) : lane.consumer.compile,
    ...(isRun && { run: verdictScript(reproducing?.run ?? lane.consumer.run, fault) }),
  };
}
