import semver from "semver";
import type { Format, Regeneration } from "../../regeneration.js";
import type { Lane } from "../../subject.js";
import { generateScript, interfaceFile } from "./command.js";
import { type IdlFormat, moduleIdl } from "./idl.js";

function writtenAs(lane: Lane, format: IdlFormat): Format {
  const file = `probe.${format}`;
  return {
    name: `the interface file as ${format.toUpperCase()}`,
    files: (api) => ({ [file]: moduleIdl(api, format) }),
    script: generateScript(lane, file),
  };
}

export const regeneration: Regeneration = {
  formats: (lane) => [writtenAs(lane, "json"), writtenAs(lane, "toml")],
  // `diff` compares the output of all targets.
  upkeep: ({ target }, input, version) =>
    semver.lt(version, "0.4.0")
      ? undefined
      : {
          bindings: `build/all/${target}`,
          write: `weaveffi generate ${interfaceFile(input)} --out build/all`,
          check: `weaveffi diff ${interfaceFile(input)} --out build/all --check`,
          exitCodes: { equal: 0, changed: 2, missing: 3, extra: 3 },
        },
};
