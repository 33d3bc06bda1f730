import { artifactFiles } from "../../languages/consumer.js";
import { emptyInterface } from "../../model/interface.js";
import { quote } from "../../support/shell.js";
import type { Format, Regeneration } from "../regeneration.js";
import type { Lane } from "../subject.js";
import { generateCommand, generateScript, inputArguments, outputFolder } from "./command.js";
import { weaveffiIdl } from "./idl/write.js";

/** `extract` is documented to print the API exactly as `generate` reads it from the library. */
function extracted(lane: Lane, format: "yaml" | "json"): Format {
  const file = `build/probe.${format}`;
  return {
    name: `the ${format.toUpperCase()} that the generator extracts from the library`,
    script: `weaveffi extract ${inputArguments("rust")} --format ${format} --out ${file}\n${generateScript(lane, file)}`,
  };
}

function libraryFormats(lane: Lane): Format[] {
  const { artifact } = lane.consumer;
  const own = {
    name: artifactFiles[artifact],
    reads: artifact,
    script: generateScript(lane, inputArguments("rust", artifact)),
  };
  return [extracted(lane, "yaml"), extracted(lane, "json"), ...(artifact === "shared" ? [] : [own])];
}

function asJson(lane: Lane): Format {
  return {
    name: "the interface file as JSON",
    files: (api) => ({ "probe.json": weaveffiIdl(api, { format: "json" }) }),
    script: generateScript(lane, "probe.json"),
  };
}

/** A library is named after its interface file. */
const former = weaveffiIdl({ ...emptyInterface, signatures: [{ name: "gone", params: [] }] });

export const regeneration: Regeneration = {
  formats: (lane, input) => (input === "rust" ? libraryFormats(lane) : [asJson(lane)]),
  upkeep: (lane, input) => ({
    bindings: outputFolder(lane),
    write: generateCommand(lane, inputArguments(input)),
    writeFormer: `printf %s ${quote(former)} > build/former.yml\n${generateCommand(lane, "build/former.yml")}`,
    check: `${generateCommand(lane, inputArguments(input))} --check`,
    // It exits with 1 if a file would change, and files that the user added are never touched.
    exitCodes: { equal: 0, changed: 1, missing: 1, extra: 0, stale: 1 },
  }),
};
