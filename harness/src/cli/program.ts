import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { printable } from "../report/text.js";
import { HarnessError, Interrupted, ToolchainMissing, UsageError } from "../support/errors.js";
import { projectPath } from "../support/project-files.js";
import { type Flags, allOptions, withOptions } from "./options.js";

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
    await programOf((code) => (exitCode = code)).parseAsync(args, { from: "user" });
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
function programOf(finish: (exitCode: number) => void): Command {
  const { version, description } = JSON.parse(readFileSync(projectPath("package.json"), "utf8")) as {
    version: string;
    description: string;
  };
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
      finish(await (await import("./commands/run.js")).runCommand(flags));
    });

  return program;
}
