import { availableParallelism } from "node:os";
import { Command } from "commander";
import pLimit from "p-limit";
import type { Executor } from "../src/build/executor.js";
import { interruptible } from "../src/cli/interrupt.js";
import { commaList, wholeNumber } from "../src/cli/parse.js";
import type { RunOptions } from "../src/engine/options.js";
import { withExecutor } from "../src/engine/run-lanes.js";
import type { KnownFinding } from "../src/model/results/known.js";
import { loadCatalogue } from "../src/report/known.js";
import { resolveSubject } from "../src/subjects/resolve.js";
import { distinct } from "../src/support/distinct.js";
import { messageOf, present } from "../src/support/errors.js";
import { indented, oneLine, printable } from "../src/support/text.js";
import { type Checked, checkEntry } from "./check.js";

const program = new Command("npm run catalogue --")
  .description("Replays the catalogue's entries, and runs the run.sh of each.")
  .argument("[ids...]", "only the entries whose ids start so")
  .option("--subject <names>", "only these subjects", commaList)
  .option("--current", "only one witness of each cause in a subject's default version")
  .option("--jobs <n>", "commands at once", wholeNumber({ min: 1, max: 10_000 }), availableParallelism())
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse();

const { subject, current, jobs } = program.opts<{ subject?: string[]; current?: true; jobs: number }>();

/** The lanes that can have a plain reproducer and build soonest come first. */
const lanes = ["all", "python", "ruby", "node", "java", "dart", "go", "cpp", "dotnet", "kotlin", "swift", "c"];

/** So many witnesses of a cause are tried for one that has a plain reproducer. */
const mostWitnesses = 3;

/** The witnesses of each cause in a default version, the quickest first. */
function byCause(all: readonly KnownFinding[]): KnownFinding[][] {
  const rank = ({ language }: KnownFinding): number =>
    lanes.includes(language) ? lanes.indexOf(language) : lanes.length;
  const own = all.filter((entry) => entry.versions.includes(resolveSubject(entry.subject).version));
  const ranked = own.toSorted((a, b) => rank(a) - rank(b) || a.interface.length - b.interface.length);
  const causes = distinct(ranked.map(({ id, cause = id }) => cause));
  return causes.map((wanted) => ranked.filter(({ id, cause = id }) => cause === wanted).slice(0, mostWitnesses));
}

const chosen = loadCatalogue()
  .filter((entry) => subject?.includes(entry.subject) ?? true)
  .filter(({ id }) => program.args.length === 0 || program.args.some((start) => id.startsWith(start)));
const groups = current ? byCause(chosen) : chosen.map((entry) => [entry]);
if (groups.length === 0) program.error("error: no entry fits these options. See docs/findings.md.");

function told(entry: KnownFinding, checked: Checked): Checked {
  const { status, reason = entry.title, output = "", repro } = checked;
  console.log(oneLine(`${status}: ${entry.subject}/${entry.id}, ${entry.language}: ${reason}`));
  const below = [
    output.trimEnd().split("\n").slice(-12).join("\n"),
    typeof repro === "string" ? `No reproducer, since ${repro}` : "",
  ];
  for (const text of below.filter(Boolean)) console.log(indented(printable(text), 4));
  return checked;
}

/** The last that was tried. One that is not shown ends the search, so that no other hides it. */
async function checkGroup(executor: Executor, [entry, ...others]: readonly KnownFinding[]): Promise<Checked> {
  const own = present(entry, "a witness");
  const checked = told(own, await checkEntry(executor, own));
  const goesOn = checked.status === "shown" && typeof checked.repro !== "number" && others.length > 0;
  const later = goesOn ? await checkGroup(executor, others) : checked;
  return later.status === "not checked" ? checked : later;
}

function checkAll(signal: AbortSignal): Promise<Checked[]> {
  const onProgress: RunOptions["onProgress"] = (event) => event.kind === "notice" && console.error(event.message);
  const inTurn = pLimit(jobs + 1);
  return withExecutor([], { runner: "auto", jobs, signal, onProgress }, (executor) =>
    Promise.all(groups.map((group) => inTurn(checkGroup, executor, group))),
  );
}

try {
  const all = await interruptible(checkAll, () => console.error("Stopping…"));
  const count = (wanted: Checked["status"]): number => all.filter(({ status }) => status === wanted).length;
  console.log(`\n${count("shown")} shown, ${count("not shown")} not shown, ${count("not checked")} not checked.`);
  const sizes = all.flatMap(({ repro }) => (typeof repro === "number" ? [repro] : [])).sort((a, b) => a - b);
  console.log(
    `${sizes.length} of ${all.length} have a plain reproducer. The median has ${sizes[sizes.length >> 1] ?? 0} lines of source.`,
  );
  process.exitCode = count("not shown") > 0 ? 1 : count("not checked") > 0 ? 3 : 0;
} catch (error) {
  console.error(`error: ${messageOf(error)}`);
  process.exitCode = 3;
}
