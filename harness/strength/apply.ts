// The --post-generate command of a mutant's runs: `apply.ts FILE`, in the generated folder. FILE holds the mutant.
import { readFile, writeFile } from "node:fs/promises";
import { textFiles } from "../src/support/read-files.js";
import { type Mutant, mutated } from "./mutant.js";

const mutant = JSON.parse(await readFile(process.argv[2] ?? "", "utf8")) as Mutant;
for (const [path, text] of await textFiles(".")) {
  const changed = mutated(path, text, mutant);
  if (changed !== text) await writeFile(path, changed);
}
