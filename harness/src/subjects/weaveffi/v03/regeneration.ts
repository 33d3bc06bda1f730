import semver from "semver";
import { emptyInterface } from "../../../model/interface.js";
import { quote } from "../../../support/shell.js";
import type { Format, Regeneration, Upkeep } from "../../regeneration.js";
import type { Lane } from "../../subject.js";
import { generateScript } from "./command.js";
import { type IdlFormat, moduleIdl } from "./idl.js";

function writtenAs(lane: Lane, format: IdlFormat): Format {
  const file = `probe.${format}`;
  return {
    name: `the interface file as ${format.toUpperCase()}`,
    files: (api) => ({ [file]: moduleIdl(api, format) }),
    // From 0.4 on, each file says which one it was generated from.
    script: `${generateScript(lane, file)}\nfind generated -type f -exec perl -pi -e 's/\\bprobe\\.${format}\\b/probe.yml/g' {} +`,
  };
}

/** `diff` compares the output of all targets, so it is given an interface that none of them fails on. */
const smallest = moduleIdl({ ...emptyInterface, signatures: [{ name: "fn0", params: [] }] });

function upkeep({ target }: Lane): Upkeep {
  return {
    bindings: `build/all/${target}`,
    write: `printf %s ${quote(smallest)} > build/small.yml\nweaveffi generate build/small.yml --out build/all`,
    check: "weaveffi diff build/small.yml --out build/all --check",
    exitCodes: { equal: 0, changed: 2, missing: 3, extra: 3 },
  };
}

export const regeneration: Regeneration = {
  formats: (lane) => [writtenAs(lane, "json"), writtenAs(lane, "toml")],
  upkeep: (lane, _, version) => (semver.lt(version, "0.4.0") ? undefined : upkeep(lane)),
};
