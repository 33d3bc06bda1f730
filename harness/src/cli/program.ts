import { Command, CommanderError } from "commander";
import { HarnessError, Interrupted, ToolchainMissing, UsageError } from "../support/errors.js";
import { ownPackage } from "../support/own-package.js";
import { quote } from "../support/shell.js";
import { printable } from "../support/text.js";
import type { CheckFlags } from "./actions/check.js";
import type { GateFlags } from "./actions/gate.js";
import { type Flags, allOptions, withOptions } from "./options.js";
import { commaList, nonEmpty, repeated } from "./parse.js";

const exitCodes = `
Exit codes:
  0  nothing new
  1  new findings
  2  bad usage or input
  3  no new finding, but something asked for could not be checked`;

/** Runs a command line, and returns its exit code. */
export async function main(args: readonly string[]): Promise<number> {
  let exitCode = 0;
  try {
    await programOf(["bindcheck", ...args].map(quote).join(" "), (code) => (exitCode = code)).parseAsync(args, {
      from: "user",
    });
    return exitCode;
  } catch (error) {
    return explain(error);
  }
}

/** Tells the user what went wrong, and returns the exit code for it. */
export function explain(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const isExpected = [UsageError, ToolchainMissing, HarnessError, Interrupted].some((kind) => error instanceof kind);
  const text = error instanceof Error ? (isExpected ? error.message : (error.stack ?? error.message)) : String(error);
  process.stderr.write(`${isExpected ? "error" : "internal error"}: ${printable(text)}\n`);
  return error instanceof UsageError ? 2 : 3;
}

/** Each action imports its command, so that `--help` loads none of them. */
function programOf(commandLine: string, finish: (exitCode: number) => void): Command {
  const { version, description } = ownPackage();
  const program = new Command("bindcheck")
    .description(description)
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(printable(text)) })
    .addHelpText("after", `\n"bindcheck COMMAND --help" lists a command's options.\n${exitCodes}`);

  withOptions(program.command("run", { isDefault: true }), allOptions)
    .description("check the reference interfaces and random ones on the chosen lanes (the default)")
    .allowExcessArguments()
    .action(async (flags: Flags, { args: [stray] }: Command) => {
      if (stray !== undefined) {
        const names = program.commands.map((command) => command.name()).join(", ");
        throw new UsageError(`Unexpected "${stray}". The commands are ${names}. Give an interface file with --idl.`);
      }
      finish(await (await import("./actions/run.js")).runCommand(flags, commandLine));
    });

  const notOfCheck = ["idl", "signatures", "for", "resume"];
  withOptions(
    program.command("check"),
    allOptions.filter((name) => !notOfCheck.includes(name)),
  )
    .description("tell which of a project's functions work, in which language")
    .argument(
      "<path>",
      "a crate's folder or Cargo.toml, a UDL or interface file, an XCFramework or an artifact bundle",
      nonEmpty,
    )
    .option("--features <a,b>", "of the crate (default: those that turn its generator on)", commaList)
    .option("--audit", "add the check safety")
    .action(async (path: string, flags: CheckFlags) =>
      finish(await (await import("./actions/check.js")).checkCommand(path, flags, commandLine)),
    );

  const notOfGate = ["subject", "for", "resume"];
  withOptions(
    program.command("gate"),
    allOptions.filter((name) => !notOfGate.includes(name)),
  )
    .description("run the same work on two versions or checkouts, and fail only on what head introduces")
    .requiredOption("--base <spec>", "NAME, NAME@VERSION, NAME=PATH, or git:REF of head's checkout", nonEmpty)
    .requiredOption("--head <spec>", "NAME, NAME@VERSION or NAME=PATH", nonEmpty)
    .option("--no-skip", "run even the lanes whose output and library are identical")
    .argument("[path]", "a project as check takes it, to learn whether head breaks its functions", nonEmpty)
    .option("--features <a,b>", "of that crate (default: those that turn its generator on)", commaList)
    .action(async (path: string | undefined, flags: GateFlags) =>
      finish(await (await import("./actions/gate.js")).gateCommand({ ...flags, path }, commandLine)),
    );

  withOptions(
    program.command("audit"),
    allOptions.filter((name) => name !== "checks" && name !== "platform"),
  )
    .description("run the same work under sanitizers and each runtime's own checks, and add misuse")
    .action(async (flags: Flags) =>
      finish(await (await import("./actions/audit.js")).auditCommand(flags, commandLine)),
    );

  const notOfBench = ["checks", "platform", "seed", "signatures", "values", "for", "resume", "valgrind"];
  withOptions(
    program.command("bench"),
    allOptions.filter((name) => !notOfBench.includes(name)),
  )
    .description("measure the cost of calls on optimised builds, for fixed patterns or for the interfaces of --idl")
    .action(async (flags: Flags) =>
      finish(await (await import("./actions/bench.js")).benchCommand(flags, commandLine)),
    );

  withOptions(program.command("replay"), [
    "subject",
    "platform",
    "known",
    "postGenerate",
    "runner",
    "engine",
    "jobs",
    "out",
    "config",
  ])
    .description("run one finding again; exits with 1 if it still fails")
    .argument("<case>", "a case folder, or an id or the start of one", nonEmpty)
    .action(async (name: string, flags: Flags) =>
      finish(await (await import("./actions/replay.js")).replayCommand(name, flags, commandLine)),
    );

  withOptions(program.command("merge"), ["out", "config"])
    .description("make one report from the shards of a run")
    .argument("<dir...>", "each shard's report folder")
    .action(async (folders: string[], flags: Flags) =>
      finish(await (await import("./actions/merge.js")).mergeCommand(folders, flags)),
    );

  const baseline = program.command("baseline").description("keep a file of accepted findings, for --known");
  const edits = {
    write: "add the findings of the report in --out to a baseline, which is made if need be",
    prune: "remove from a baseline what the report in --out lists as fixed",
  };
  for (const edit of ["write", "prune"] as const) {
    withOptions(baseline.command(edit), ["out", "config"])
      .description(edits[edit])
      .argument("[file]", "the baseline (default: `known` in the config file)", nonEmpty)
      .action(async (file: string | undefined, flags: Flags) =>
        finish(await (await import("./actions/baseline.js")).baselineCommand(edit, file, flags)),
      );
  }

  withOptions(program.command("setup"), ["subject", "lang", "platform", "engine", "config"])
    .description("install a container engine if there is none, and build the images of the chosen lanes")
    .option("-y, --yes", "install packages without asking")
    .action(async (flags: Flags) => finish(await (await import("./actions/setup.js")).setupCommand(flags)));

  withOptions(program.command("doctor"), ["engine", "config"])
    .description("show what this machine has, what it lacks, and how to get it")
    .action(async (flags: Flags) => finish(await (await import("./actions/doctor.js")).doctorCommand(flags)));

  withOptions(program.command("list"), ["config"])
    .description("show the lanes with their features and limits")
    .option("--subject <spec>", "only this NAME, NAME@VERSION or NAME=PATH; repeatable", repeated)
    .option("--lang <a,b>", "only these languages", commaList)
    .option("--markdown", "print Markdown")
    .action(async (flags: Flags) => finish(await (await import("./actions/list.js")).listCommand(flags)));

  const images = program.command("images").description("carry the toolchains' images from one machine to another");
  withOptions(images.command("list"), ["engine", "config"])
    .description("print the tags of those that the engine has")
    .action(async (flags: Flags) =>
      finish(await (await import("./actions/images.js")).imagesCommand("list", "", flags)),
    );
  const transfers = { save: "write those that the engine has to one file", load: "give the engine those of a file" };
  for (const verb of ["save", "load"] as const) {
    withOptions(images.command(verb), ["engine", "config"])
      .description(transfers[verb])
      .argument("<file>", "the archive", nonEmpty)
      .action(async (file: string, flags: Flags) =>
        finish(await (await import("./actions/images.js")).imagesCommand(verb, file, flags)),
      );
  }

  withOptions(program.command("clean"), ["engine"])
    .description("remove bindcheck's cache and images")
    .option("--unused", "only what has long gone unused or is beyond the cache's limit, and images that no lane needs")
    .action(async (flags: Flags) => finish(await (await import("./actions/clean.js")).cleanCommand(flags)));

  return program;
}
