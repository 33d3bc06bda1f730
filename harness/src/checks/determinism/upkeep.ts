import { errorAndEnd, machineTrouble } from "../../build/diagnostics.js";
import { failingStep } from "../../build/failing-step.js";
import { generatorSeconds } from "../../build/libraries.js";
import type { Fault } from "../../model/fault.js";
import type { Drift, Upkeep } from "../../subjects/regeneration.js";
import { generatorToolchain } from "../../subjects/subject.js";
import { type Code, linesOf } from "../../support/code.js";
import { HarnessError } from "../../support/errors.js";
import { quote } from "../../support/shell.js";
import type { Repeater } from "./repeater.js";

/** A promise about a folder that is written twice. Its script runs after `setUp`, and fails if it is broken. */
interface Claim {
  readonly symptom: string;
  readonly script: Code;
}

/** Leaves a fresh output in `build/fresh`, and a copy of all `build/` for each claim to start from. */
function setUp({ write, bindings }: Upkeep): Code {
  return ["rm -rf build && mkdir build", write, `cp -R ${quote(bindings)} build/fresh`, "cp -pR build pristine"];
}

const brokenClaim = "^(It exited with|It changed these files|With . what is there)";

const restore = "rm -rf build && cp -pR pristine build";

function claimsOf({ bindings: folder, write, writeFormer, check, exitCodes }: Upkeep): Claim[] {
  const bindings = quote(folder);
  const aFile = `"$(find ${bindings} -type f | sort | tail -n 1)"`;
  const drifts: Record<Drift, readonly [what: string, cause: Code]> = {
    equal: ["output that is up to date", []],
    changed: ["a changed file", `echo >> ${aFile}`],
    missing: ["a missing file", `rm ${aFile}`],
    extra: ["a file that the user added", `echo mine > ${bindings}/mine.txt`],
    stale: ["an earlier library's output", writeFormer],
  };
  const contents = (path: string): string => `(cd ${path} && find . -type f -exec cksum {} + | sort -k 3)`;
  const driftClaims = Object.entries(exitCodes).map(([drift, documented]): Claim => {
    const [what, cause] = drifts[drift as Drift];
    return {
      symptom: `the drift check is wrong about ${what}`,
      script: [
        cause,
        `${contents(bindings)} > build/before`,
        `status=0 && sh -ec ${quote(check)} || status=$?`,
        `[ $status = ${documented} ] || { echo "It exited with $status, and is documented to exit with ${documented}."; exit 1; }`,
        `${contents(bindings)} | diff -u build/before - || { echo "It changed these files."; exit 1; }`,
      ],
    };
  });
  if (writeFormer === undefined) return driftClaims;
  const cleanUp = [
    writeFormer,
    `echo mine | tee build/fresh/mine.txt > ${bindings}/mine.txt`,
    write,
    `${contents("build/fresh")} > build/expected`,
    `${contents(bindings)} | diff -u build/expected - || { echo "With + what is there, with - what should be."; exit 1; }`,
  ];
  return [...driftClaims, { symptom: "generating over earlier output leaves the wrong files", script: cleanUp }];
}

/** `--post-generate` has no part in this: the drift check would rightly object to whatever it changed. */
export async function checkUpkeep(repeater: Repeater): Promise<Fault[]> {
  const { crateBuilder, lane } = repeater.built;
  const upkeep = crateBuilder.subject.dialect.regeneration?.upkeep?.(
    lane,
    repeater.input,
    crateBuilder.subject.version,
  );
  if (upkeep === undefined) return [];
  const place = {
    cwd: await repeater.freshFolder(),
    toolchain: generatorToolchain(crateBuilder.subject.dialect, lane),
  };
  const failureOf = async (script: Code): Promise<string | undefined> => {
    const seconds = 2 * generatorSeconds(crateBuilder);
    const outcome = await crateBuilder.run("shared", { ...place, script: linesOf(script).join("\n"), seconds });
    if (outcome.exitCode === 0) return undefined;
    const trouble = outcome.timedOut ? "it ran out of time" : machineTrouble(outcome);
    if (trouble) throw new HarnessError(`Generating over earlier output: ${trouble}.\n${errorAndEnd(outcome.output)}`);
    return errorAndEnd(outcome.output, 20);
  };
  const unprepared = await failureOf(setUp(upkeep));
  if (unprepared !== undefined) throw new HarnessError(`Generating once more failed:\n${unprepared}`);
  const faults: Fault[] = [];
  for (const { symptom, script } of claimsOf(upkeep)) {
    const detail = await failureOf([restore, script]);
    if (detail === undefined) continue;
    const show: Fault["show"] = () => ({
      files: {},
      script: linesOf([setUp(upkeep), failingStep(script, brokenClaim)]).join("\n"),
    });
    faults.push({ blame: "subject", check: "determinism", stage: "inspect", symptom, title: symptom, detail, show });
  }
  return faults;
}
