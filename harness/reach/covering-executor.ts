import { mkdir, readFile, readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { SharedExecutor } from "../planted/shared-executor.js";
import { errorAndEnd } from "../src/build/diagnostics.js";
import type { Installation } from "../src/build/executor.js";
import { HarnessError } from "../src/support/errors.js";
import { Memo } from "../src/support/memo.js";
import { quote } from "../src/support/shell.js";

/** A target folder of its own keeps instrumented dependencies out of the one that generators share. */
function instrumented({ name, script, around, identity, ...rest }: Installation): Installation {
  const settings = 'export RUSTFLAGS="-C instrument-coverage" CARGO_TARGET_DIR="$PWD/target"';
  // Build scripts and macros are instrumented too, and would leave their counts among the sources.
  const lines = [settings, 'export LLVM_PROFILE_FILE="$PWD/target/%m.profraw"', script, "rm -rf target"];
  return { ...rest, name: `${name}-covered`, script: lines.join("\n") };
}

/** Gives its runs one subject's generator, built to count the lines that it executes. */
export class CoveringExecutor extends SharedExecutor {
  private readonly standIns = new Memo<string, Promise<string>>();
  private readonly programs: string[] = [];

  private get profiles(): string {
    return join(this.runner.workDir, "profiles");
  }

  override async install(installation: Installation): Promise<string> {
    if (installation.area !== "generators") return super.install(installation);
    const installed = await super.install(instrumented(installation));
    return this.standIns.get(installed, () => this.standIn(join(installed, "bin")));
  }

  /** Its path is new to each run, so no output that an earlier run stored is used in place of the generator. */
  private async standIn(programs: string): Promise<string> {
    const folder = await this.folder("generator");
    await Promise.all([join(folder, "bin"), this.profiles].map((each) => mkdir(each, { recursive: true })));
    for (const name of await readdir(programs)) {
      const program = join(programs, name);
      const script = `#!/bin/sh\nLLVM_PROFILE_FILE=${quote(join(this.profiles, "%m.profraw"))} exec ${quote(program)} "$@"\n`;
      await writeFile(join(folder, "bin", name), script, { mode: 0o755 });
      this.programs.push(program);
    }
    return folder;
  }

  /** What the generator has executed so far, in the format of LCOV. */
  async coverage(): Promise<string> {
    const script = await readFile(new URL("llvm-tools.sh", import.meta.url), "utf8");
    const what = "LLVM's coverage tools";
    const tools = await this.install({ area: "prepared", name: "llvm", what, toolchain: "rust", files: {}, script });
    const objects = this.programs.map((each) => `-object ${quote(each)}`).join(" ");
    const lines = [
      `export PATH=${quote(join(tools, "bin"))}:"$PATH"`,
      "llvm-profdata merge -sparse *.profraw -o all.profdata",
      `llvm-cov export -format=lcov -skip-functions -instr-profile all.profdata ${objects} >all.lcov`,
    ];
    const { exitCode, output } = await this.run("rust", {
      script: lines.join("\n"),
      cwd: this.profiles,
      timeoutSeconds: 600,
    });
    if (exitCode !== 0) throw new HarnessError(`Reading the generator's counts failed:\n${errorAndEnd(output)}`);
    return readFile(join(this.profiles, "all.lcov"), "utf8");
  }
}
