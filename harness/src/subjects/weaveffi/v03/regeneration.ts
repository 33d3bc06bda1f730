import type { Format, Regeneration } from "../../regeneration.js";
import type { Lane } from "../../subject.js";
import { generateScript } from "./command.js";
import { type IdlFormat, moduleIdl } from "./idl.js";

function writtenAs(lane: Lane, format: IdlFormat): Format {
  const file = `probe.${format}`;
  return {
    name: `the interface file as ${format.toUpperCase()}`,
    files: (api) => ({ [file]: moduleIdl(api, format) }),
    script: generateScript(lane, file),
  };
}

export const regeneration: Regeneration = { formats: (lane) => [writtenAs(lane, "json"), writtenAs(lane, "toml")] };
