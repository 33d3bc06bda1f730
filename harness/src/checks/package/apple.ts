import { cp } from "node:fs/promises";
import { join } from "node:path";
import type { Built } from "../../build/built.js";
import { excerpt } from "../../build/diagnostics.js";
import type { LaneSetup } from "../../build/lane-setup.js";
import { libraryScript } from "../../build/targets.js";
import { artifactFiles } from "../../languages/consumer.js";
import { type Fault, generalised } from "../../model/fault.js";
import type { AppleFiles } from "../../subjects/shipping.js";
import { HarnessError, present } from "../../support/errors.js";
import { quote } from "../../support/shell.js";
import { SliceCheck } from "../bundle/slice.js";
import { measureHeader } from "../layout/header/measure.js";
import { crateFilesIn } from "../layout/library.js";
import { type Part, whyNoImage } from "./part.js";

const systems = { ios: "iOS", macos: "macOS" } as const;
type System = keyof typeof systems;

function filesOf({ libraries, language }: LaneSetup): AppleFiles | undefined {
  return language === "swift" ? libraries.crateBuilder.subject.dialect.apple : undefined;
}

/** Calls `reproduced` as long as what the reason names is missing: a symbol, a header, or the module map. */
function shown(system: System, aspect: string, reason: string, { moduleMap = "" }: AppleFiles): string {
  const map = quote(`generated/${moduleMap}`);
  if (aspect !== "exports") {
    const lost = `for header in $(sed -n 's/.*header "\\(.*\\)".*/\\1/p' ${map}); do [ -f "$(dirname ${map})/$header" ] || reproduced; done`;
    return [`grep -qw module ${map} || reproduced`, lost].join("\n");
  }
  const symbol = /not exported: ([^,.\s]+)/.exec(reason)?.[1] ?? "";
  const isDefined = `perl -0ne 'BEGIN { $name = shift } $found ||= $_ eq "_$name"; END { exit !$found }' ${quote(symbol)} lib/${artifactFiles[system]}`;
  return [
    libraryScript(system),
    `if grep -rqwF ${quote(symbol)} generated --include '*.h' && ! ${isDefined}; then reproduced; fi`,
  ].join("\n");
}

async function faultsFor(built: Built, system: System, declared: readonly string[], folder: string): Promise<Fault[]> {
  const files = present(filesOf(built.setup), "the files for Apple");
  const crate = await crateFilesIn(join(built.folder, "crate"));
  await built.crateBuilder.writeCrate(folder, crate);
  const outcome = await built.crateBuilder.build(folder, crate, system);
  if (outcome.exitCode !== 0)
    throw new HarnessError(`The crate does not build for ${systems[system]}:\n${excerpt(outcome.output)}`);
  const slice = {
    name: system,
    binary: `lib/${artifactFiles[system]}`,
    targets: [{ architecture: "arm64", platform: system }],
    headerFolders: [join("generated", files.headerFolder)],
    moduleMap: files.moduleMap && join("generated", files.moduleMap),
    moduleFolders: [],
  };
  const verdicts = await new SliceCheck(folder, slice, async () => declared, true).verdicts();
  return verdicts.flatMap(({ name, verdict, reason = "" }): Fault[] => {
    const aspect = name.replace(/.*: /, "");
    if (verdict === "passed" || (aspect === "module map" && files.moduleMap === undefined)) return [];
    // The library's architecture and platform are Rust's doing.
    if (verdict !== "failed" || !["exports", "module map"].includes(aspect))
      throw new HarnessError(`The library for ${systems[system]} could not be checked: ${reason}`);
    const title =
      aspect === "exports"
        ? "the header declares a function that the library for Apple's systems lacks"
        : `the module map is unusable: ${generalised(reason)}`;
    const show = (): ReturnType<NonNullable<Fault["show"]>> => ({
      files: {},
      script: shown(system, aspect, reason, files),
    });
    return [
      {
        check: "package",
        stage: "inspect",
        blame: "subject",
        symptom: title,
        title,
        detail: `${systems[system]}: ${reason}`,
        show,
      },
    ];
  });
}

/** The batch's library is built for Apple's systems, and held against the header and the module map. */
export const appleSlices: Part = {
  concerns: (setup) => filesOf(setup) !== undefined,
  whyNot: (setup) =>
    whyNoImage(setup, "The static library for iOS and macOS", "apple", async () => {
      for (const system of ["ios", "macos"] as const) await setup.libraries.crateBuilder.requireTarget(system);
    }),
  limit: "The libraries for iOS and macOS are built and read. Nothing was linked or run on Apple's systems.",
  async inspect(built) {
    const { executor, subject } = built.crateBuilder;
    const header = present(
      subject.dialect.layout?.headers?.swift?.find(({ declares }) => declares),
      "the header for Swift",
    );
    const declared = (await measureHeader(built, header)).functions.map(({ symbol }) => symbol);
    const folder = await executor.folder("apple");
    try {
      await cp(join(built.folder, "generated"), join(folder, "generated"), { recursive: true });
      const faults = await faultsFor(built, "ios", declared, folder);
      return faults.length > 0 ? faults : await faultsFor(built, "macos", declared, folder);
    } finally {
      await executor.discard(folder);
    }
  },
};
