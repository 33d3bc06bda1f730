import { readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { errorAndEnd } from "../../build/diagnostics.js";
import type { Executor } from "../../build/executor.js";
import type { RunOptions } from "../../engine/options.js";
import { stopwatch, withExecutor } from "../../engine/run-lanes.js";
import { checksOf, selectLanes } from "../../engine/selection.js";
import { type LanguageName, languageNames } from "../../languages/consumer.js";
import { ownPlatform } from "../../model/platform.js";
import type { CheckName, Report } from "../../model/results/report.js";
import { judgedIn } from "../../report/declarations.js";
import { readInterfaceFile } from "../../subjects/interface-file.js";
import { onPlatform } from "../../subjects/on-platform.js";
import type { BindingsReader, HeaderReader, Reading, Twin } from "../../subjects/projects/reader.js";
import { type Resolved, resolveSubject } from "../../subjects/resolve.js";
import { UsageError } from "../../support/errors.js";
import { writeFiles } from "../../support/write-files.js";
import { type Accepted, withAcceptance } from "./acceptance.js";
import { bundleAnswer } from "./bundle.js";
import { type Crate, openCrate, requiredLibrary } from "./crate.js";
import { type Input, inputAt } from "./input.js";
import { RealBindings } from "./real-bindings.js";
import { RealHeader } from "./real-header.js";
import { runGenerator } from "./steps.js";
import { runTwin } from "./twin-run.js";

export interface Checking {
  readonly path: string;
  /** In place of the one that the input implies. */
  readonly subject?: string;
  readonly features?: readonly string[];
  readonly accepted: Accepted;
  /** The checks that the user has named. Each must run in some lane. */
  readonly demanded: readonly CheckName[];
  /** Leaves out the real bindings, which only the version that the crate depends on can write. */
  readonly isTwinAlone?: boolean;
}

interface Source extends Reading {
  /** A library or an interface file, and the folder of its crate. */
  readonly path: string;
  readonly cwd: string;
  /** The user's name for it. */
  readonly shown: string;
}

/** A bare name only says which generator is meant. */
const isVersioned = (spec?: string): spec is string => spec !== undefined && /[@=]/.test(spec);

async function twinOf(executor: Executor, subject: Resolved, reader: BindingsReader, source: Source): Promise<Twin> {
  const { name, version } = subject;
  const file = join(await executor.folder("description"), "interface");
  const outcome = await runGenerator(executor, subject, {
    script: reader.describe(source.path, file),
    cwd: source.cwd,
  });
  if (outcome.exitCode !== 0)
    throw new UsageError(`${source.shown}: ${name} ${version} cannot read it.\n${errorAndEnd(outcome.output)}`);
  const twin = reader.twinOf(await readFile(file), source);
  if (twin.callables.length === 0 && !twin.whole?.signatures.length)
    throw new UsageError(`${name} finds no function in it. If features turn them on, name those with --features.`);
  return twin;
}

async function checkInterfaceFile(path: string, options: RunOptions): Promise<Report> {
  const { api, skipped } = await readInterfaceFile(path);
  const notes = skipped.filter(({ isLost }) => !isLost).map(({ declaration, reason }) => `${declaration}: ${reason}.`);
  const callables = skipped
    .filter(({ isLost }) => isLost)
    .map(({ declaration: name, reason }) => ({ name, apis: [], whyNot: `The model cannot hold it: ${reason}.` }));
  return runTwin({ whole: api, notes, callables }, options);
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
  const cwd = await executor.folder("file");
  const file = `src/api${input.reader.extension}`;
  const manifest = '[package]\nname = "api"\nversion = "0.1.0"\nedition = "2021"\n[workspace]\n';
  await writeFiles(cwd, { "Cargo.toml": manifest, "src/lib.rs": "", [file]: input.text });
  const { capabilities } = subject.dialect;
  const source = { path: join(cwd, file), cwd, shown: input.path, capabilities, isFile: true, config: {} };
  return runTwin(await twinOf(executor, subject, input.reader, source), { ...options, subjects: [spec] });
}

/** One lane for each target that the project asks for. */
function wantedLanes({ config }: Crate, reader: BindingsReader, { dialect }: Resolved): LanguageName[] {
  const targetOf = (language: LanguageName): string | undefined => dialect.lanes[language]?.target;
  return languageNames.filter((language, at) => {
    const target = targetOf(language);
    const isFirst = languageNames.findIndex((other) => targetOf(other) === target) === at;
    return target !== undefined && isFirst && (reader.wants?.(config, target) ?? true);
  });
}

async function checkBindings(
  crate: Crate,
  reader: BindingsReader,
  checking: Checking,
  given: RunOptions,
): Promise<Report> {
  const own = `${crate.subject.name}@${crate.version}`;
  const spec = isVersioned(checking.subject) ? checking.subject : own;
  const [real, twinned] = [resolveSubject(own), onPlatform(resolveSubject(spec), given.platforms?.[0])];
  const options = { ...given, subjects: [spec] };
  const wanted = given.languages ?? wantedLanes(crate, reader, twinned);
  if (wanted.length === 0) throw new UsageError(`${reader.config} turns on no language. Name some with --lang.`);
  const selected = selectLanes({ ...options, languages: wanted });
  const library = await requiredLibrary(crate);
  const path = reader.describedBuild ? await requiredLibrary(crate, reader.describedBuild) : library;
  const twin = await twinOf(crate.executor, real, reader, {
    ...{ path, cwd: crate.folder, shown: checking.path },
    ...{ capabilities: twinned.dialect.capabilities, isFile: false, config: crate.config },
  });
  if (checking.isTwinAlone) return runTwin(twin, options, selected);

  const languages = selected.flatMap((each) => each.languages);
  const hasLayout = checksOf(options).includes("layout");
  const bindings = new RealBindings(crate, library, real, reader);
  const project = (await Promise.all(languages.map((language) => bindings.steps(language, hasLayout)))).flat();
  const headless = hasLayout ? languages.filter((language) => !reader.lanes[language]?.headers) : [];
  const note = `The real library's layouts are compared with C headers, and not with the bindings for ${headless.join(", ")}.`;
  const elsewhere =
    twinned.platform && `Only the twin runs on ${twinned.platform}. The real library is built for ${ownPlatform}.`;
  const notes = [...twin.notes, ...(headless.length > 0 ? [note] : []), ...(elsewhere ? [elsewhere] : [])];
  return { ...(await runTwin({ ...twin, notes }, options, selected)), project };
}

/** The report of a check in which nothing is called, and so no lane runs. It is all the first shard's work. */
async function laneless(
  about: { subject: string; version: string },
  answering: () => Promise<Pick<Report, "declarations" | "project"> & { notes: readonly string[] }>,
  { demanded }: Checking,
  { seed, shard, languages = [], platforms = [] }: RunOptions,
): Promise<Report> {
  const isIdle = shard !== undefined && shard.index > 1;
  const { notes, ...answer } = isIdle ? { declarations: [], notes: [] } : await answering();
  const unmet = [
    ...languages.filter((name) => !isIdle && !judgedIn(answer).some(({ language }) => language === name)),
    ...platforms.filter((name) => name !== ownPlatform),
    ...demanded.filter((name) => !/^(generate|build|layout|determinism)$/.test(name)),
  ];
  const messages = [...notes, ...(unmet.length > 0 ? [`Not checked for this input: ${unmet.join(", ")}.`] : [])];
  return {
    ...{ format: 1, seed, lanes: [], findings: [], causes: [], fixed: [], errors: [], ...answer },
    notes: messages.map((message) => ({ ...about, language: "all", message })),
    incomplete: unmet.length > 0,
    time: stopwatch()(),
  };
}

function checkHeader(crate: Crate, reader: HeaderReader, checking: Checking, options: RunOptions): Promise<Report> {
  const spec = checking.subject;
  // Any release can write a header, since nothing is called through it.
  const { version = crate.subject.defaultVersion } = crate;
  const own = { ...resolveSubject(crate.subject.name), version, source: { version } };
  const subject = isVersioned(spec) ? resolveSubject(spec) : own;
  const header = new RealHeader(crate, subject, reader, isVersioned(spec));
  return laneless({ subject: subject.name, version: subject.version }, () => header.check(), checking, options);
}

async function checkCrate(
  folder: string,
  checking: Checking,
  executor: Executor,
  options: RunOptions,
): Promise<Report> {
  const { subject: spec, features } = checking;
  const crate = await openCrate(executor, folder, { subject: spec && resolveSubject(spec).name, features });
  const { reader } = crate;
  return reader.kind === "header"
    ? checkHeader(crate, reader, checking, options)
    : checkBindings(crate, reader, checking, options);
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
    if (input.kind === "bundle") {
      if (checking.isTwinAlone)
        throw new UsageError("A bundle is built already, so no generator can change it. Use check.");
      const answering = (): ReturnType<typeof bundleAnswer> =>
        withExecutor([], options, (executor) => bundleAnswer(input.path, executor));
      return laneless({ subject: "bundle", version: basename(input.path) }, answering, checking, options);
    }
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
