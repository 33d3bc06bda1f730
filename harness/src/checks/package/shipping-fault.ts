import { excerpt } from "../../build/diagnostics.js";
import { errorPattern, failingStep } from "../../build/failing-step.js";
import { libraryScript } from "../../build/targets.js";
import type { Fault } from "../../model/fault.js";
import type { Outcome } from "../../runners/runner.js";
import type { Shipping } from "../../subjects/shipping.js";
import { below } from "../../support/project-files.js";
import { quote } from "../../support/shell.js";
import { toolTrouble } from "./judge.js";

const complaints = {
  pack: () => "the generator's own command cannot build its package",
  install: (tool: string) => `${tool} cannot install the package that the generator builds`,
  use: (tool: string) => `${tool} installs the package that the generator builds, and a call through it then fails`,
  answer: () => "calls through the package that the generator builds give wrong values",
} as const;

function show({ crate, library, pack, files, install, use, prints }: Shipping, pattern: string): Fault["show"] {
  const script = [
    "packing=$(mktemp -d) away=$(mktemp -d)",
    `trap 'rm -rf "$packing" "$away"' EXIT`,
    'cp -R crate "$packing" && cp -R run/crate/. "$packing/crate" && cp -R run/app "$away"',
    'mkdir "$packing/build" "$away/build"',
    ["(", 'cd "$packing"', library && libraryScript(library.artifact, library.cargoArguments), pack, ")"],
    'mv "$packing/dist" "$away" && rm -rf "$packing" && cd "$away"',
    ["(", install, ")"],
    "rm -rf dist",
    ["(", use, ") > printed"],
    `grep -Fx ${quote(prints)} printed || { cat printed; echo "error: wrong values"; exit 1; }`,
  ];
  return () => ({ files: { ...below("crate", crate), ...below("app", files) }, script: failingStep(script, pattern) });
}

/** Who is to blame for a step that failed. */
export function shippingFault(shipping: Shipping, step: keyof typeof complaints, outcome: Outcome): Fault {
  const trouble = toolTrouble(shipping, outcome);
  if (trouble) return trouble;
  const isWrong = step === "answer";
  return {
    ...{ check: "package", stage: "inspect", blame: "subject" },
    symptom: `shipped package fails at ${step}`,
    title: complaints[step](shipping.tool),
    detail: isWrong ? `Expected the line: ${shipping.prints}\n${excerpt(outcome.output)}` : excerpt(outcome.output),
    show: show(shipping, isWrong ? "wrong values" : errorPattern(outcome.output)),
  };
}
