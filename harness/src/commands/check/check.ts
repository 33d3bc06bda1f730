import { join } from "node:path";
import type { Executor } from "../../build/executor.js";
import type { RunOptions } from "../../engine/options.js";
import { stopwatch, withExecutor } from "../../engine/run-lanes.js";
import { selectLanes } from "../../engine/selection.js";
import type { KnownFinding } from "../../model/results/known.js";
import type { CheckName, Report } from "../../model/results/report.js";
import { readInterfaceFile } from "../../subjects/interface-file.js";
import type { Twin } from "../../subjects/project.js";
import { type Resolved, resolveSubject } from "../../subjects/resolve.js";
import { UsageError, present } from "../../support/errors.js";
import { writeFiles } from "../../support/write-files.js";
import { buildCrate } from "./crate.js";
import { type Input, inputAt } from "./input.js";
import { RealGenerator } from "./real-bindings.js";
import { runTwin } from "./twin-run.js";

export interface Checking {
  readonly path: string;
  /** In place of the one that the input implies. */
  readonly subject?: string;
  readonly features?: readonly string[];
  /** The user's own baseline. The catalogue explains a failure, and accepts none. */
  readonly accepted: readonly KnownFinding[];
  /** The checks that the user has named. Each must run in some lane. */
  readonly demanded: readonly CheckName[];
}

function twinOf(description: string, { definition, dialect }: Resolved, isFile: boolean): Twin {
  const twin = present(definition.projects, "a reader of projects").twinOf(description, dialect.capabilities, isFile);
  if (twin.callables.length === 0)
    throw new UsageError(
      `${definition.name} finds no function in it. If features turn them on, name those with --features.`,
    );
  return twin;
}

async function checkInterfaceFile(path: string, options: RunOptions): Promise<Report> {
  const { api, skipped } = await readInterfaceFile(path);
  const notes = skipped.filter(({ isLost }) => !isLost).map(({ declaration, reason }) => `${declaration}: ${reason}.`);
  const lost = skipped
    .filter(({ isLost }) => isLost)
    .map(({ declaration: name, reason }) => ({ name, trials: [], whyNot: `The model cannot hold it: ${reason}.` }));
  return runTwin({ api, notes, lost }, options);
}

async function checkOwnFile(
  input: Extract<Input, { kind: "own" }>,
  spec: string,
  executor: Executor,
  options: RunOptions,
): Promise<Report> {
  const subject = resolveSubject(spec);
  if (subject.definition !== input.subject)
    throw new UsageError(`Only ${input.subject.name} reads ${input.path}. Leave --subject out.`);
  // The generator asks cargo which crate a file belongs to.
  const folder = await executor.folder("file");
  const file = `src/api${input.subject.projects?.extension}`;
  const manifest = '[package]\nname = "api"\nversion = "0.1.0"\nedition = "2021"\n[workspace]\n';
  await writeFiles(folder, { "Cargo.toml": manifest, "src/lib.rs": "", [file]: input.text });
  const description = await new RealGenerator(executor, subject).describe(join(folder, file), folder, input.path);
  return runTwin(twinOf(description, subject, true), { ...options, subjects: [spec] });
}

async function checkCrate(
  folder: string,
  { subject: spec, features }: Checking,
  executor: Executor,
  options: RunOptions,
): Promise<Report> {
  const crate = await buildCrate(executor, folder, { subject: spec && resolveSubject(spec).name, features });
  // A bare name only says which generator is meant.
  const subjects = [spec !== undefined && /[@=]/.test(spec) ? spec : crate.subject];
  const languages = selectLanes({ ...options, subjects }).flatMap((each) => each.languages);
  const generator = new RealGenerator(executor, resolveSubject(crate.subject));
  const twin = twinOf(
    await generator.describe(crate.library, crate.folder, folder),
    resolveSubject(subjects[0] ?? ""),
    false,
  );
  const project = (await Promise.all(languages.map((language) => generator.steps(crate, language)))).flat();
  const notes = [...twin.notes, "Layouts are checked in the twin, and not in the real library."];
  return { ...(await runTwin({ ...twin, notes }, { ...options, subjects })), project };
}

/** An entry that lists declarations accepts only those, so a further function with the same fault fails. */
function withAcceptance(report: Report, accepted: readonly KnownFinding[]): Report {
  const { declarations = [] } = report;
  const accepts = (name: string, id: string): boolean =>
    accepted.some((entry) => entry.id === id && (entry.declarations?.includes(name) ?? true));
  const failing = (id: string): string[] => [
    ...new Set(declarations.filter((each) => each.findings.includes(id)).map(({ name }) => name)),
  ];
  return {
    ...report,
    findings: report.findings.map((finding) => ({ ...finding, declarations: failing(finding.id) })),
    declarations: declarations.map((each) =>
      each.findings.length > 0 && each.findings.every((id) => accepts(each.name, id))
        ? { ...each, accepted: true }
        : each,
    ),
  };
}

function missesAny({ lanes }: Report, demanded: readonly CheckName[]): boolean {
  const all = lanes.filter(({ signatures }) => signatures > 0).flatMap(({ checks }) => checks);
  return all.length > 0 && demanded.some((name) => !all.some(({ check, ran }) => check === name && ran));
}

/** Which of a project's functions work, in which language. */
export async function check(checking: Checking, options: RunOptions): Promise<Report> {
  const elapsed = stopwatch();
  const input = inputAt(checking.path);
  if (checking.features && input.kind !== "crate") throw new UsageError("--features is for a crate. Leave it out.");
  const perform = async (): Promise<Report> => {
    if (input.kind === "interface") return checkInterfaceFile(input.path, options);
    const spec = checking.subject ?? (input.kind === "own" ? input.subject.name : undefined);
    return withExecutor(spec === undefined ? [] : [resolveSubject(spec)], options, (executor) => {
      const shared = { ...options, hooks: { ...options.hooks, executor } };
      return input.kind === "own"
        ? checkOwnFile(input, spec ?? "", executor, shared)
        : checkCrate(input.folder, checking, executor, shared);
    });
  };
  const report = withAcceptance(await perform(), checking.accepted);
  return { ...report, incomplete: report.incomplete || missesAny(report, checking.demanded), time: elapsed() };
}
