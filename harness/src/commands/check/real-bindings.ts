import { copyFile, mkdir, readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { errorAndEnd, excerpt } from "../../build/diagnostics.js";
import { measured } from "../../checks/layout/header/measure.js";
import { headerVerdicts } from "../../checks/layout/header/verdicts.js";
import { type Described, described } from "../../checks/layout/library.js";
import type { LanguageName } from "../../languages/consumer.js";
import type { ProjectStep } from "../../model/results/declarations.js";
import type { Outcome } from "../../runners/runner.js";
import type { BindingsReader, RealLane } from "../../subjects/projects/reader.js";
import type { Resolved } from "../../subjects/resolve.js";
import { generatorToolchain } from "../../subjects/subject.js";
import { present } from "../../support/errors.js";
import { below } from "../../support/project-files.js";
import { snapshot } from "../../support/read-files.js";
import { quote } from "../../support/shell.js";
import { writeFiles } from "../../support/write-files.js";
import { type Crate, buildLibrary } from "./crate.js";
import { type Result, elsewhere, performed, resultOf, runGenerator, sameFiles, stepSeconds } from "./steps.js";

const mostShown = 5;

/** The generator that a project uses, at work on the project's own library. */
export class RealBindings {
  private description?: Promise<Described>;

  constructor(
    private readonly crate: Crate,
    private readonly library: string,
    private readonly subject: Resolved,
    private readonly reader: BindingsReader,
  ) {}

  /** Generates, compiles and loads one language. Where its bindings have a C header, that is held against the library. */
  async steps(language: LanguageName, hasLayout: boolean): Promise<ProjectStep[]> {
    const { crate, subject, reader } = this;
    const { executor, features } = crate;
    const lane = present(subject.dialect.lanes[language], "a lane");
    const { target, consumer } = lane;
    const own = reader.lanes[language];
    if (own === undefined)
      return [{ language, step: "load", verdict: "not-checked", reason: "Only the twin is built for this lane." }];
    const cwd = await executor.folder(`real-${language}`);
    for (const part of ["lib", "build"]) await mkdir(join(cwd, part));
    await writeFiles(cwd, below("consumer", own.files));
    const inToolchain = async (script: string, library = this.library): Promise<Outcome> => {
      const LIBRARY = join(cwd, "lib", basename(library));
      await copyFile(library, LIBRARY);
      const env = { ...(await executor.consumerEnv(language, consumer)), LIBRARY, CRATE: crate.name };
      return executor.run(consumer.toolchain, { script, cwd, env, timeoutSeconds: stepSeconds });
    };
    const generate = async (out: string, env = {}): Promise<Result> => {
      const script = reader.generate(target, { library: this.library, features }, join(cwd, out));
      const command = { script, cwd: crate.folder, env: { ...crate.env, ...env } };
      return resultOf(await runGenerator(executor, subject, command, generatorToolchain(subject.dialect, lane)));
    };
    const load = async (): Promise<Result> => {
      const built = own.build && (await buildLibrary(crate, own.build));
      if (built && built.outcome.exitCode !== 0)
        return { verdict: "not-checked", reason: `The crate does not build for it:\n${excerpt(built.outcome.output)}` };
      return resultOf(await inToolchain(own.load, built?.library), own.lacking, errorAndEnd);
    };
    const repeat = async (): Promise<Result> => {
      const again = await generate("again", elsewhere);
      if (again.verdict !== "passed") return again;
      return sameFiles(await snapshot(join(cwd, "generated")), await snapshot(join(cwd, "again")));
    };
    return performed(
      {
        generate: [undefined, () => generate("generated")],
        compile: ["generate", async () => resultOf(await inToolchain(own.compile ?? consumer.compile), own.lacking)],
        load: ["compile", load],
        layout: hasLayout && own.headers && ["compile", () => this.layout(cwd, own, language)],
        determinism: ["generate", repeat],
      },
      language,
    );
  }

  private async layout(cwd: string, { headers }: RealLane, language: LanguageName): Promise<Result> {
    const { executor } = this.crate;
    const library = await (this.description ??= readFile(this.library).then(described));
    const { isDeliberate } = this.subject.dialect.layout ?? {};
    const paths = Object.keys(await snapshot(join(cwd, "generated"))).filter((path) => headers?.test(path));
    const verdicts = [];
    for (const path of paths) {
      const header = await measured(executor, cwd, { path, flags: ` -I ${quote(join(cwd, "generated"))}` });
      verdicts.push(...headerVerdicts(header, library, (each) => isDeliberate?.(each, language)).functions);
    }
    if (verdicts.length === 0) return { verdict: "not-checked", reason: "No header declares a function." };
    for (const verdict of ["failed", "not-checked"] as const) {
      const told = verdicts.filter((each) => each.verdict === verdict).map(({ name, reason }) => `${name}: ${reason}`);
      const more = told.length > mostShown ? [`… and ${told.length - mostShown} more.`] : [];
      if (told.length > 0) return { verdict, reason: [...told.slice(0, mostShown), ...more].join("\n") };
    }
    return { verdict: "passed" };
  }
}
