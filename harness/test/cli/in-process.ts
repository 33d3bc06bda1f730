import { vi } from "vitest";
import { main } from "../../src/cli/program.js";

/** Runs a command line as if from `folder`, and returns all that it printed. */
export async function bindcheck(folder: string, ...args: string[]): Promise<{ exitCode: number; output: string }> {
  let output = "";
  const collect = (text: unknown): boolean => Boolean((output += String(text)));
  const spies = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, "write").mockImplementation(collect));
  const before = process.cwd();
  process.chdir(folder);
  try {
    return { exitCode: await main(args), output };
  } finally {
    process.chdir(before);
    for (const spy of spies) spy.mockRestore();
  }
}
