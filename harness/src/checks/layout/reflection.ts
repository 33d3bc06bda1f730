import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { z } from "zod";
import type { Built } from "../../build/built.js";
import type { Reflection } from "../../languages/layout-probes.js";
import { prototypeSchema, structSchema } from "../../model/layout/shape.js";
import { HarnessError } from "../../support/errors.js";
import { quote } from "../../support/shell.js";
import { writeFiles } from "../../support/write-files.js";
import type { Shown, Side } from "./judge.js";

const output = "run/declared.jsonl";
const lineSchema = z.union([
  z.object({ symbol: z.string(), prototype: prototypeSchema }),
  z.object({ struct: structSchema }),
]);

/** The declarations of a language's bindings, as its own runtime measures them. */
export async function reflect(built: Built, { files, script }: Reflection): Promise<Side> {
  const { folder, crateBuilder, lane, env, languageTitle } = built;
  await writeFiles(join(folder, "run"), files);
  const outcome = await crateBuilder.executor.run(lane.consumer.toolchain, {
    script,
    cwd: folder,
    env,
    timeoutSeconds: 600,
  });
  if (outcome.exitCode !== 0)
    throw new HarnessError(`The declarations of the ${languageTitle} bindings could not be read:\n${outcome.output}`);
  const lines = (await readFile(join(folder, output), "utf8"))
    .split("\n")
    .filter((text) => text !== "")
    .map((text) => ({ text, ...lineSchema.parse(JSON.parse(text)) }));
  const functions = lines.filter((line) => "symbol" in line);
  const structs = lines.filter((line) => "struct" in line);
  const failingOn = (text: string, options: string): Shown => ({
    files,
    script: `(\n${script}\n)\nif grep ${options} ${quote(text)} ${output}; then echo "It is still declared so."; reproduced; fi`,
  });
  return {
    name: languageTitle,
    functions,
    structs: structs.map(({ struct }) => struct),
    showDeclared: (symbol) => failingOn(JSON.stringify(symbol), "-Fq"),
    showDifference: (symbol, { within: { declared } }) => {
      const isAtFault = (line: (typeof structs)[number]): boolean =>
        JSON.stringify(line.struct) === JSON.stringify(declared);
      const line = structs.find(isAtFault) ?? functions.find((each) => each.symbol === symbol);
      return failingOn(line?.text ?? "", "-Fxq");
    },
  };
}
