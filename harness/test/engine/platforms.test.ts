import { expect, test } from "vitest";
import { selectLanes } from "../../src/engine/selection.js";
import { x87Floats } from "../../src/languages/limits.js";
import { ownPlatform } from "../../src/model/platform.js";
import { withFindings } from "../../src/model/results/known.js";
import { laneName } from "../../src/model/results/report.js";
import { lanesText } from "../../src/report/by-cause.js";
import { matrixOf } from "../../src/report/matrix.js";
import { onPlatform } from "../../src/subjects/on-platform.js";
import { resolveSubject } from "../../src/subjects/resolve.js";
import { knownFor } from "../../src/triage/known-cases.js";
import { bindcheck } from "../cli/in-process.js";
import { finding, lane, report, scratch } from "../report/samples.js";

test("another platform has the lanes of C, C++ and Python that need no extension", () => {
  const lanesOf = (subject: string) => selectLanes({ subjects: [subject], platforms: ["armv7"] })[0]!.languages;
  expect(lanesOf("weaveffi")).toEqual(["c", "c-static", "cpp", "python"]);
  expect(lanesOf("boltffi")).toEqual(["c"]);
  expect(lanesOf("uniffi")).toEqual(["python"]);
});

test.for([
  [["run", "--platform", "mips"], "The platforms are x86_64, aarch64, armv7, i686."],
  [
    ["run", "--platform", "armv7", "--lang", "swift"],
    "has a lane for swift: weaveffi 0.26.0 has c, c-static, cpp, python on armv7.",
  ],
  [["run", "--platform", `${ownPlatform},armv7`, "--lang", "swift"], "has a lane for armv7"],
  [["run", "--platform", "armv7", "--subject", "swift-bridge"], "has none on armv7"],
  [["gate", "--base", "uniffi", "--head", "uniffi", "--platform", "armv7,i686"], "gate takes one platform"],
] as const)("%j is refused", async ([args, message]) => {
  expect(await bindcheck(scratch(), ...args)).toEqual({ exitCode: 2, output: expect.stringContaining(message) });
});

test("a finding stands in the row of its own platform", () => {
  const lanes = [lane({ platform: "x86_64" }), lane({ platform: "armv7" })];
  const { rows } = matrixOf(
    report({ lanes, findings: [finding({ language: lanes[0]!.language, platform: "armv7" })] }),
  );
  expect(rows.map(({ key, cells }) => [laneName(key), cells.some(({ state }) => state === "new")])).toEqual([
    [laneName(lanes[0]!), false],
    [`${laneName(lanes[0]!)} on armv7`, true],
  ]);
});

test("a list of lanes names once the languages that other platforms share", () => {
  const on = (platform: "x86_64" | "aarch64" | "armv7" | "i686", ...languages: string[]) =>
    languages.map((language) => ({ subject: "weaveffi", version: "0.26.0", language, platform }));
  const lanes = [on("x86_64", "c", "cpp"), on("aarch64", "c", "cpp"), on("armv7", "c"), on("i686", "cpp", "c")];
  expect(lanesText(lanes.flat()).split("; ")).toEqual([
    "weaveffi 0.26.0 → c, cpp",
    "weaveffi 0.26.0 → c, cpp on aarch64, i686",
    "weaveffi 0.26.0 → c on armv7",
  ]);
});

test("a baseline accepts a finding of another platform there alone, and one of the machine's own anywhere", () => {
  const isKnownOn = (seen: readonly ("armv7" | "i686" | undefined)[]) => {
    const known = withFindings(
      [],
      seen.map((platform) => finding({ platform })),
    );
    return ([ownPlatform, "armv7", "i686"] as const).map(
      (platform) => knownFor(onPlatform(resolveSubject("weaveffi"), platform), known).length > 0,
    );
  };
  expect(isKnownOn(["armv7"])).toEqual([false, true, false]);
  expect(isKnownOn(["armv7", "i686"])).toEqual([false, true, true]);
  expect(isKnownOn(["armv7", undefined])).toEqual([true, true, true]);
  expect(isKnownOn([undefined, "armv7"])).toEqual([true, true, true]);
});

test("for the x87 a signalling NaN is quieted, and no other float changes", () => {
  const bitsOf = (bits: bigint) => x87Floats.adapt!({ kind: "float", width: "f64", bits });
  expect(bitsOf(0x7ff0_0000_0000_0001n)).toMatchObject({ bits: 0x7ff8_0000_0000_0001n });
  expect(bitsOf(0x7ff0_0000_0000_0000n)).toMatchObject({ bits: 0x7ff0_0000_0000_0000n });
});
