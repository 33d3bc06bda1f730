import { excerpt, machineTrouble } from "../../build/diagnostics.js";
import { errorPattern, failingStep } from "../../build/failing-step.js";
import type { Packaging } from "../../languages/packaging.js";
import type { Fault } from "../../model/fault.js";
import type { Outcome } from "../../runners/runner.js";

export const steps = ["install", "use"] as const;
export type Step = (typeof steps)[number];

function show({ files, install, use }: Packaging, output: string): Fault["show"] {
  const script = [
    "away=$(mktemp -d)",
    `trap 'rm -rf "$away"' EXIT`,
    'cp -R generated "$away/package" && cp -R run "$away/app" && cp -R lib "$away/lib"',
    'cd "$away"',
    "mkdir build",
    ["(", install, ")"],
    "rm -rf package",
    ["(", use, ")"],
  ];
  return () => ({ files, script: failingStep(script, errorPattern(output)) });
}

/** The harness error, where a step failed through no fault of the package. */
export function toolTrouble(
  { tool, offline }: Pick<Packaging, "tool" | "offline">,
  outcome: Outcome,
): Fault | undefined {
  const needsNetwork = offline?.test(outcome.output) ? "the package needs something from a registry" : undefined;
  const trouble = outcome.timedOut ? "it ran out of time" : (machineTrouble(outcome) ?? needsNetwork);
  if (trouble === undefined) return undefined;
  const title = `${tool} could not be run on the package: ${trouble}`;
  return {
    check: "package",
    stage: "inspect",
    detail: excerpt(outcome.output),
    blame: "harness",
    symptom: title,
    title,
  };
}

/** Who is to blame for a step that failed. */
export function packageFault(packaging: Packaging, step: Step, outcome: Outcome): Fault {
  const { tool } = packaging;
  const common = { check: "package", stage: "inspect", detail: excerpt(outcome.output) } as const;
  const trouble = toolTrouble(packaging, outcome);
  if (trouble) return trouble;
  const [symptom, title] =
    step === "install"
      ? ["package does not build", `${tool} cannot build the generated package`]
      : ["package does not import", `${tool} builds the generated package, and it cannot then be imported`];
  return { ...common, blame: "subject", symptom, title, show: show(packaging, outcome.output) };
}
