import { copyFile, mkdir, readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { errorAndEnd, excerpt, machineTrouble } from "../../build/diagnostics.js";
import type { Executor } from "../../build/executor.js";
import { cargoHome, installGenerator } from "../../build/generator.js";
import type { LanguageName } from "../../languages/consumer.js";
import { type ProjectStep, projectSteps } from "../../model/results/declarations.js";
import type { Outcome } from "../../runners/runner.js";
import type { ProjectReader } from "../../subjects/project.js";
import type { Resolved } from "../../subjects/resolve.js";
import { ToolchainMissing, UsageError, present } from "../../support/errors.js";
import { snapshot } from "../../support/read-files.js";
import { quote } from "../../support/shell.js";
import type { BuiltCrate } from "./crate.js";

const stepSeconds = 1200;

type Result = Pick<ProjectStep, "verdict" | "reason">;

/** The generator that a project uses, at work on the project's own files. */
export class RealGenerator {
  private readonly reader: ProjectReader;

  constructor(
    private readonly executor: Executor,
    private readonly subject: Resolved,
  ) {
    this.reader = present(subject.definition.projects, "a reader of projects");
  }

  private async run(script: string, cwd: string, env: Record<string, string> = {}): Promise<Outcome> {
    const { executor } = this;
    const path = `export PATH=${quote(await installGenerator(executor, this.subject))}:"$PATH"`;
    const all = { ...(await cargoHome(executor)), CARGO_NET_OFFLINE: "true", ...env };
    return executor.run("rust", { script: `${path}\n${script}`, cwd, env: all, timeoutSeconds: stepSeconds });
  }

  /** What the generator says of a library or a file. `shown` is the user's name for that. */
  async describe(source: string, crate: string, shown: string): Promise<string> {
    const file = join(await this.executor.folder("description"), "interface.txt");
    const outcome = await this.run(`${this.reader.describe(source)} > ${quote(file)}`, crate);
    const { name, version } = this.subject;
    if (outcome.exitCode !== 0)
      throw new UsageError(`${shown}: ${name} ${version} cannot read it.\n${errorAndEnd(outcome.output)}`);
    return readFile(file, "utf8");
  }

  /** Generates, compiles and loads one language. A step that an earlier one has stopped is not checked. */
  async steps(crate: BuiltCrate, language: LanguageName): Promise<ProjectStep[]> {
    const { executor } = this;
    const { target, consumer } = present(this.subject.dialect.lanes[language], "a lane");
    const own = present(this.reader.lanes[language], "a lane's scripts");
    const cwd = await executor.folder(`real-${language}`);
    for (const part of ["lib", "build"]) await mkdir(join(cwd, part));
    await copyFile(crate.library, join(cwd, "lib", basename(crate.library)));
    const judged = (outcome: Outcome, shown: (output: string) => string = excerpt): Result => {
      if (outcome.exitCode === 0) return { verdict: "passed" };
      const lacking = own.lacking.exec(outcome.output)?.[1];
      const trouble = outcome.timedOut
        ? "it ran out of time"
        : (machineTrouble(outcome) ?? (lacking && `the bindings import ${lacking}, which the toolchain lacks`));
      return trouble
        ? { verdict: "not-checked", reason: `The step could not run: ${trouble}.` }
        : { verdict: "failed", reason: shown(outcome.output) };
    };
    const generate = async (out: string, env = {}): Promise<Result> =>
      judged(await this.run(this.reader.generate(target, crate.library, join(cwd, out)), crate.folder, env));
    const inToolchain = async (script: string): Promise<Outcome> =>
      executor.run(consumer.toolchain, {
        script,
        cwd,
        env: await executor.consumerEnv(language, consumer),
        timeoutSeconds: stepSeconds,
      });
    const work: Record<ProjectStep["step"], readonly [needs: ProjectStep["step"] | undefined, () => Promise<Result>]> =
      {
        generate: [undefined, () => generate("generated")],
        compile: ["generate", async () => judged(await inToolchain(own.compile ?? consumer.compile))],
        load: ["compile", async () => judged(await inToolchain(own.load), errorAndEnd)],
        determinism: [
          "generate",
          async () => {
            const again = await generate("again", { TZ: "Pacific/Chatham", LC_ALL: "C" });
            const [first, second] = [await snapshot(join(cwd, "generated")), await snapshot(join(cwd, "again"))];
            const changed = Object.keys({ ...first, ...second }).filter(
              (path) => !isDeepStrictEqual(first[path], second[path]),
            );
            return again.verdict !== "passed" || changed.length === 0
              ? again
              : { verdict: "failed", reason: `A second run writes ${changed.join(", ")} differently.` };
          },
        ],
      };
    const done: ProjectStep[] = [];
    for (const step of projectSteps) {
      const [needs, perform] = work[step];
      const isStopped = done.some((each) => each.step === needs && each.verdict !== "passed");
      const result = isStopped
        ? ({ verdict: "not-checked", reason: `It needs the step ${needs}.` } as const)
        : await perform().catch((error: unknown): Result => {
            if (error instanceof ToolchainMissing) return { verdict: "not-checked", reason: error.message };
            throw error;
          });
      done.push({ language, step, ...result });
    }
    return done;
  }
}
