import type { Fault, Stage } from "../model/fault.js";
import { folded } from "../model/neutral-names.js";
import type { Outcome } from "../runners/runner.js";
import type { Files } from "../support/project-files.js";
import { quote } from "../support/shell.js";
import { errorKind, excerpt, errorAndEnd, machineTrouble, wordingOf } from "./diagnostics.js";

/** The checks `generate` and `build`: who is to blame when a stage fails. */
function fault(stage: Stage, outcome: Outcome, verdict: Pick<Fault, "blame" | "symptom" | "title">): Fault {
  const trouble = machineTrouble(outcome);
  if (trouble !== undefined) return harnessFault(stage, `the ${stage} step could not run: ${trouble}`, outcome);
  const check = stage === "library" || stage === "accept" || stage === "generate" ? "generate" : "build";
  return { check, stage, detail: excerpt(outcome.output), wording: wordingOf(outcome.output), ...verdict };
}

export function harnessFault(stage: Stage, title: string, outcome: Pick<Outcome, "output">): Fault {
  return { blame: "harness", check: "build", stage, symptom: title, title, detail: excerpt(outcome.output) };
}

const panicked = /panicked at|custom attribute panicked|proc(-| )macro .*panicked/;

export function generatorFault(stage: "accept" | "generate", outcome: Outcome): Fault {
  const failure = (blame: Fault["blame"], how: string): Fault =>
    fault(stage, outcome, { blame, symptom: `generator ${how}`, title: `the generator ${how}` });
  if (outcome.timedOut) return failure("subject", "hangs");
  if (panicked.test(outcome.output) || outcome.exitCode === 101) return failure("subject", "panics");
  return outcome.exitCode > 128 ? failure("subject", "crashes") : failure("refusal", "refuses the interface");
}

export function postGenerateFault(outcome: Outcome): Fault {
  const title = `the --post-generate command ${outcome.timedOut ? "hangs" : "fails"}`;
  const how = outcome.timedOut ? "It did not end in time." : `It ended with exit code ${outcome.exitCode}.`;
  const detail = `${how}\n${errorAndEnd(outcome.output)}`.trim();
  return { blame: "subject", check: "generate", stage: "generate", symptom: title, title, detail };
}

export function unmendedFault(cause: string, detail: string): Fault {
  const title = `the mend of ${cause} no longer applies`;
  return { blame: "note", check: "generate", stage: "generate", symptom: title, title, detail, unmended: cause };
}

/** The crate does not build, and the same crate without the subject's macros does. */
export function macroFault(outcome: Outcome): Fault {
  if (outcome.timedOut || panicked.test(outcome.output))
    return { ...generatorFault("generate", outcome), stage: "library" };
  // A macro's own message has no code. Errors that have one may follow it, as its consequence.
  const first = /^error(\[E\d+\])?: (.*)/m.exec(outcome.output);
  const isOwnMessage =
    first !== null && first[1] === undefined && !/^(expected|unexpected|linking|symbol) /.test(first[2] ?? "");
  return isOwnMessage
    ? fault("library", outcome, {
        blame: "refusal",
        symptom: "macros refuse",
        title: "the macros refuse the interface",
      })
    : fault("library", outcome, {
        blame: "subject",
        symptom: "expansion does not compile",
        title: "the macros write Rust that does not compile",
      });
}

export function compileFault(outcome: Outcome): Fault {
  if (outcome.timedOut) return harnessFault("compile", "compiling the bindings ran out of time", outcome);
  const kind = errorKind(outcome.output);
  const title = `the generated code does not compile${kind === "an error" ? "" : `: ${kind}`}`;
  return fault("compile", outcome, { blame: "subject", symptom: `does not compile: ${kind}`, title });
}

/** A pattern for folded text. `fn1` is not mentioned by `fn10`. grep reads it too. */
export function mentionOf(name: string): string {
  return folded(name) + (/\d$/.test(name) ? "([^0-9]|$)" : "");
}

/** A name is letters, digits and underscores. Its key also has its owner's. */
export function droppedFault(absent: readonly { readonly name: string; readonly key: string }[]): Fault {
  const title = "the generator drops a declaration without a word";
  const keys = absent.slice(0, 5).map(({ key }) => key);
  const detail = `It exited with 0, and its output never mentions ${keys.join(", ")}.`;
  const script = [
    "find generated/ -type f -exec grep -Ih '' {} + | tr -d _ | LC_ALL=C tr A-Z a-z > build/output.txt",
    ...absent.map(
      ({ name }) =>
        `grep -aEq ${quote(mentionOf(name))} build/output.txt || { echo ${quote(`Nothing mentions ${name}.`)}; reproduced; }`,
    ),
  ].join("\n");
  const show = (): { files: Files; script: string } => ({ files: {}, script });
  return {
    blame: "subject",
    check: "generate",
    stage: "generate",
    symptom: "drops a declaration",
    title,
    detail,
    show,
  };
}

/** Nothing unless a linker names symbols that it cannot find. */
export function linkFault(outcome: Outcome): Fault | undefined {
  const lines = outcome.output.split("\n").filter((line) => /undefined (reference|symbol)/i.test(line));
  if (lines.length === 0) return undefined;
  const title = "the bindings compile, but need a symbol that the library lacks";
  return fault(
    "build",
    { ...outcome, output: lines.join("\n") },
    { blame: "subject", symptom: "does not link", title },
  );
}

export function missingDefaultFault(outcome: Outcome): Fault {
  const title = "the bindings lack a default that the interface gives";
  return fault("build", outcome, { blame: "subject", symptom: "a default is missing", title });
}

export function loadFault(outcome: Outcome): Fault {
  const verdict = {
    blame: "subject",
    symptom: "does not load",
    title: "the bindings compile, but do not load",
  } as const;
  return { ...fault("load", outcome, verdict), detail: errorAndEnd(outcome.output) };
}
