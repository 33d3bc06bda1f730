import { readFile, rm } from "node:fs/promises";
import { dirname, join, relative } from "node:path";
import { errorAndEnd } from "../../build/diagnostics.js";
import { measured } from "../../checks/layout/header/measure.js";
import { type HeaderVerdict, headerVerdicts } from "../../checks/layout/header/verdicts.js";
import { type Described, described } from "../../checks/layout/library.js";
import { linkedLibraryPath } from "../../languages/library-path.js";
import type { Declaration, ProjectStep } from "../../model/results/declarations.js";
import type { Outcome } from "../../runners/runner.js";
import type { HeaderReader } from "../../subjects/projects/reader.js";
import type { Resolved } from "../../subjects/resolve.js";
import { HarnessError, UsageError } from "../../support/errors.js";
import { quote } from "../../support/shell.js";
import { writeFiles } from "../../support/write-files.js";
import { type Crate, required, requiredLibrary } from "./crate.js";
import {
  type Headers,
  declaring,
  headersBelow,
  markHeaders,
  staleLines,
  statementsOf,
  unmarked,
} from "./kept-header.js";
import { type Result, elsewhere, performed, resultOf, runGenerator, sameFiles, stepSeconds } from "./steps.js";

export interface HeaderAnswer {
  readonly declarations: readonly Declaration[];
  readonly project: readonly ProjectStep[];
  readonly notes: readonly string[];
}

const path = "library.h";
const inclusionGuard = /^\s*#\s*(?:ifndef|if\s*!\s*defined)\W+(\w+)\W*?\n\s*#\s*error\b/gm;

/** A crate whose functions are in C's ABI, with the header that its generator writes for it. */
export class RealHeader {
  private readonly notes: string[] = [];
  private cwd = "";
  private library = "";
  private described: Described = { exports: new Map(), structs: () => [] };
  private macros: ReadonlyMap<string, boolean> = new Map();
  /** Those in the user's folder that declare the library. */
  private kept: [path: string, text: string][] = [];
  /** The macros by which the header demands to be included through another. */
  private guards: readonly string[] = [];
  /** Where the crate's build script has written the header, if it has. */
  private writtenAt?: string;

  /** `isPinned` has the subject write the header, and not the crate's build script. */
  constructor(
    private readonly crate: Crate,
    private readonly subject: Resolved,
    private readonly reader: HeaderReader,
    private readonly isPinned: boolean,
  ) {}

  async check(): Promise<HeaderAnswer> {
    const { crate } = this;
    this.cwd = await crate.executor.folder("real-header");
    await this.build();
    const first = await this.generate();
    const text = typeof first === "string" ? first : "";
    if (/^cdef extern /m.test(text)) throw new UsageError("The header is for Cython. Only C and C++ are checked.");
    const isCpp = /^extern "C" \{/m.test(text) && !text.includes("#ifdef __cplusplus");
    this.guards = [...text.matchAll(inclusionGuard)].map(([, name = ""]) => name);
    const language = isCpp ? "cpp" : "c";
    await writeFiles(this.cwd, { [`generated/${path}`]: text });
    const project = await performed(
      {
        generate: [undefined, async () => (typeof first === "string" ? { verdict: "passed" } : first)],
        compile: ["generate", () => this.compile(isCpp)],
        load: [undefined, () => this.load()],
        determinism: ["generate", () => this.repeat(text)],
        "kept-header": this.kept.length > 0 && ["generate", () => this.compareKept(text)],
      },
      language,
    );
    const isCompiled = project.some(({ step, verdict }) => step === "compile" && verdict === "passed");
    const verdicts = isCompiled ? await this.verdicts(isCpp) : [];
    return { project, notes: this.notes, declarations: verdicts.map((each) => ({ ...each, language, findings: [] })) };
  }

  private async run(script: string, toolchain: "c" | "rust" = "c"): Promise<Outcome> {
    return this.crate.executor.run(toolchain, { script, cwd: this.cwd, timeoutSeconds: stepSeconds });
  }

  private ours(headers: Headers): [path: string, text: string][] {
    return declaring(headers, [...this.described.exports.keys()]);
  }

  private async build(): Promise<void> {
    const { crate } = this;
    const before = await headersBelow(crate.root);
    const isAnew = !this.isPinned && crate.version !== undefined;
    if (isAnew) await markHeaders(before);
    this.library = await requiredLibrary(crate, {}, { isAnew });
    this.described = described(await readFile(this.library));
    if (this.described.exports.size === 0)
      throw new UsageError(
        "The library exports nothing. If features turn its functions on, name them with --features.",
      );
    this.kept = this.ours(before);
    if (isAnew) this.writtenAt = this.ours(unmarked(await headersBelow(crate.work)))[0]?.[0];
    if (!this.isConfigured)
      this.notes.push(`The crate has no ${this.reader.config}, so the header is one for C with the default settings.`);
    const cfgs = await this.run("rustc --print cfg", "rust");
    required(cfgs, "rustc cannot tell its target");
    const features = crate.enabledFeatures.map((name) => `feature="${name}"`);
    this.macros = this.reader.macrosIn(crate.config, [...cfgs.output.split("\n"), ...features]);
  }

  private get isConfigured(): boolean {
    return this.writtenAt !== undefined || this.crate.configFile !== undefined;
  }

  /** The header's text, or why there is none. */
  private async generate(env = {}): Promise<string | Result> {
    const { crate, writtenAt } = this;
    if (writtenAt !== undefined) return readFile(writtenAt, "utf8");
    const out = join(await crate.executor.folder("header"), path);
    const command = {
      script: this.reader.generate(out, crate.configFile),
      cwd: crate.folder,
      env: { ...crate.env, ...env },
    };
    const outcome = await runGenerator(crate.executor, this.subject, command);
    return outcome.exitCode === 0 ? readFile(out, "utf8") : resultOf(outcome);
  }

  private async repeat(first: string): Promise<Result> {
    if (this.writtenAt !== undefined) {
      await rm(this.writtenAt);
      await requiredLibrary(this.crate, { env: elsewhere }, { isAnew: true });
    }
    const again = await this.generate(elsewhere);
    return typeof again === "string" ? sameFiles({ "the header": first }, { "the header": again }) : again;
  }

  /** With the macros of this build, or with all that the configuration has. */
  private flags(hasAll = false): string {
    const { folder } = this.crate;
    const folders = [folder, join(folder, "include"), ...this.kept.map(([file]) => dirname(file))];
    const macros = [...this.macros].flatMap(([name, holds]) => (holds || hasAll ? [name] : []));
    return [...folders.map((each) => `-iquote${each}`), ...[...macros, ...this.guards].map((name) => `-D${name}`)]
      .map((flag) => ` ${quote(flag)}`)
      .join("");
  }

  private async compile(isCpp: boolean): Promise<Result> {
    const compilers = isCpp ? ["g++ -x c++", "clang++ -x c++"] : ["gcc -x c", "clang -x c"];
    const script = compilers.map((each) => `${each} -w -fsyntax-only${this.flags()} generated/${path}`).join("\n");
    const result = resultOf(await this.run(script), /fatal error: (\S+): No such file/);
    return result.verdict === "failed" && this.guards.length > 0
      ? {
          verdict: "not-checked",
          reason: `It is to be included through another header, and fails alone:\n${result.reason}`,
        }
      : result;
  }

  /** A library may leave functions to the program that links it. */
  private async load(): Promise<Result> {
    const script = [
      `mkdir -p lib && cp ${quote(this.library)} lib/`,
      "echo 'int main(void) { return 0; }' | cc -x c - -x none -Wl,--no-as-needed,--allow-shlib-undefined \"$PWD\"/lib/* -o load",
      linkedLibraryPath,
      "./load",
    ];
    const outcome = await this.run(script.join("\n"));
    const left = /undefined symbol: (\S+)/.exec(outcome.output)?.[1];
    return left === undefined
      ? resultOf(outcome, undefined, errorAndEnd)
      : { verdict: "not-checked", reason: `The library leaves ${left} to the program that links it.` };
  }

  private async verdicts(isCpp: boolean): Promise<HeaderVerdict[]> {
    const { executor } = this.crate;
    const whole = await measured(executor, this.cwd, { path, flags: this.flags(), isCpp });
    // What Rust imports stands in the header as `extern`, for the program to define.
    const functions = whole.functions.filter(
      ({ symbol }) => this.described.exports.has(symbol) || !whole.externs.includes(symbol),
    );
    const verdicts = headerVerdicts({ ...whole, functions }, this.described);
    const declared = new Set(whole.functions.map(({ symbol }) => symbol));
    const undeclared = [...this.described.exports].flatMap(([symbol, prototype]) =>
      prototype && !declared.has(symbol) ? [symbol] : [],
    );
    if (undeclared.length > 0)
      this.notes.push(
        `The library exports functions that the header does not declare: ${undeclared.sort().join(", ")}.`,
      );
    const reason =
      "It is declared only under a condition that this build does not meet. Features are set with --features.";
    const others = (await this.allFunctions(isCpp)).filter((name) => !declared.has(name));
    return [
      ...verdicts.functions,
      ...others.map((name): HeaderVerdict => ({ name, verdict: "not-checked", reason })),
      ...verdicts.structs,
    ];
  }

  private async allFunctions(isCpp: boolean): Promise<string[]> {
    if ([...this.macros.values()].every(Boolean)) return [];
    try {
      const all = await measured(this.crate.executor, this.cwd, { path, flags: this.flags(true), isCpp });
      return all.functions.map(({ symbol }) => symbol);
    } catch (error) {
      if (!(error instanceof HarnessError)) throw error;
      this.notes.push("Declarations under conditions that this build does not meet are neither checked nor listed.");
      return [];
    }
  }

  /** Comments, spacing and order do not count, nor does what the preprocessor leaves out. */
  private async compareKept(fresh: string): Promise<Result> {
    if (!this.isConfigured)
      return { verdict: "not-checked", reason: `It needs the ${this.reader.config} that the header is written with.` };
    const statements = async (text: string): Promise<Set<string> | undefined> => {
      await writeFiles(this.cwd, { "compared.h": text.replace(/^\s*#\s*include\b.*/gm, "") });
      const { exitCode } = await this.run(`cc -w -E -P -dD -undef -x c${this.flags(true)} compared.h -o compared.i`);
      return exitCode === 0 ? statementsOf(await readFile(join(this.cwd, "compared.i"), "utf8")) : undefined;
    };
    const wanted = await statements(fresh);
    const compared: { file: string; lines: string[] }[] = [];
    for (const [file, text] of this.kept) {
      const found = await statements(text);
      if (wanted && found) compared.push({ file: relative(this.crate.root, file), lines: staleLines(found, wanted) });
    }
    const [nearest] = compared.sort((a, b) => a.lines.length - b.lines.length);
    if (nearest === undefined) return { verdict: "not-checked", reason: "The header cannot be preprocessed alone." };
    if (nearest.lines.length === 0) return { verdict: "passed" };
    const head = `${nearest.file} is stale. Only it has what follows -, and only a fresh header what follows +.`;
    return { verdict: "failed", reason: [head, ...nearest.lines].join("\n") };
  }
}
