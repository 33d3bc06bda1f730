import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Built } from "../../build/built.js";
import type { LaneSetup } from "../../build/lane-setup.js";
import type { Fault } from "../../model/fault.js";
import type { Header } from "../../subjects/layout-promises.js";
import { ToolchainMissing } from "../../support/errors.js";
import type { Inspection } from "../inspection.js";
import { compileHeader } from "./header/compile.js";
import { headerTarget } from "./header/compilers.js";
import { measureHeader } from "./header/measure.js";
import { type Side, exportTest, judge, layoutFault } from "./judge.js";
import { type Exports, libraryExports, makesElf, measuredArtifact } from "./library.js";
import { twoLibraries } from "./neighbour.js";
import { reflect } from "./reflection.js";
import { judgeScaffold } from "./scaffold.js";
import { versionSkew } from "./skew.js";

function headersOf({ libraries, language }: LaneSetup): readonly Header[] {
  return (language === "all" ? undefined : libraries.crateBuilder.subject.dialect.layout?.headers?.[language]) ?? [];
}

async function whyNoCompilers({ libraries, lane }: LaneSetup): Promise<string | undefined> {
  const { executor } = libraries.crateBuilder;
  // MinGW is the lane's own compiler.
  if (lane && headerTarget(lane) === "windows") return undefined;
  const script = "command -v gcc && command -v g++ && command -v clang && command -v clang++";
  try {
    const { exitCode } = await executor.run(lane?.platform ?? "c", {
      script,
      cwd: executor.runner.workDir,
      timeoutSeconds: 60,
    });
    return exitCode === 0 ? undefined : "Headers are checked with gcc and clang. Install both, or use containers.";
  } catch (error) {
    if (error instanceof ToolchainMissing) return `Headers are checked with the C toolchain: ${error.message}`;
    throw error;
  }
}

function whyNot(setup: LaneSetup): string | undefined | Promise<string | undefined> {
  const { lane, libraries } = setup;
  if (lane === undefined) return "It needs a language.";
  if (!makesElf(libraries.crateBuilder.executor))
    return "The library's layouts are read from ELF files. Use containers.";
  if (headersOf(setup).length > 0) return whyNoCompilers(setup);
  return lane.consumer.reflection ? undefined : "bindcheck cannot yet read this lane's declarations.";
}

/** The support crate's own symbols are not the subject's. */
function strayExports(exports: Exports, prefix: string): Fault[] {
  const strays = [...exports.keys()].filter(
    (symbol) => !symbol.toLowerCase().startsWith(prefix) && !symbol.startsWith("bindcheck_"),
  );
  if (strays[0] === undefined) return [];
  const shown = { files: {}, script: `if ${exportTest(strays[0])}; then reproduced; fi` };
  return [layoutFault(`the library exports a symbol without the prefix ${prefix}`, strays.join("\n"), shown)];
}

async function inspect(built: Built): Promise<Fault[]> {
  const { setup, crateBuilder, lane, members, folder } = built;
  const exports = await libraryExports(built);
  const { prefix, refusesSkew = [], isDeliberate } = crateBuilder.subject.dialect.layout ?? {};
  const faultsOf = (side: Side): Fault[] =>
    judge(side, exports, members, (difference) => isDeliberate?.(difference, setup.language));
  const faults = prefix === undefined || measuredArtifact(built) !== "shared" ? [] : strayExports(exports, prefix);
  for (const header of headersOf(setup)) {
    if (!header.declares && !existsSync(join(folder, "generated", header.path))) continue;
    const broken = await compileHeader(built, header);
    if (broken) faults.push(broken);
    const reader = headerTarget(lane) === "windows" ? "gcc" : header.isCpp ? "clang++" : "clang";
    const isReadable = !broken || (await compileHeader(built, { ...header, compilers: [reader] })) === undefined;
    if (!header.declares || !isReadable) continue;
    const side = await measureHeader(built, header);
    faults.push(...faultsOf(side), ...(await judgeScaffold(built, side)));
  }
  const { reflection } = lane.consumer;
  if (reflection) faults.push(...faultsOf(await reflect(built, reflection)));
  // The rest tries other interfaces, and says nothing of a project's own.
  if (members.some(({ trial }) => trial.isUsers)) return faults;
  if (refusesSkew.some((language) => language === setup.language)) faults.push(...(await versionSkew(built)));
  return [...faults, ...(await twoLibraries(built))];
}

export const layout: Inspection = { check: "layout", ordinary: true, onAnyPlatform: true, whyNot, inspect };
