import type { Aim } from "../../src/build/aim.js";
import type { Batch } from "../../src/build/batch.js";
import { compileFault, generatorFault, loadFault, macroFault } from "../../src/build/build-faults.js";
import type { LaneName } from "../../src/build/lane-setup.js";
import type { Build, Testbed, World } from "../../src/checks/world.js";
import { type Fault, type Stage, stages } from "../../src/model/fault.js";
import type { Resolved } from "../../src/subjects/resolve.js";
import type { Injected } from "./injected.js";
import { play } from "./program.js";

function stoppedBy(stage: Stage, name: string): Fault {
  const outcome = (output: string) => ({ exitCode: 1, timedOut: false, output, seconds: 0 });
  if (stage === "library") return macroFault(outcome(`error[E0412]: ${name}`));
  if (stage === "accept" || stage === "generate") return generatorFault(stage, outcome(`panicked at ${name}`));
  return (stage === "load" ? loadFault : compileFault)(outcome(`error: ${name}`));
}

/** Generators, compilers and processes, all in memory, and right but for the injected faults. */
export class FakeWorld implements World {
  readonly runner = "host";
  /** Of every testbed. */
  buildCount = 0;
  private readonly chances = new Map<Injected, number>();

  constructor(private readonly faults: readonly Injected[]) {}

  private readonly fires = (fault: Injected): boolean => {
    const chance = (this.chances.get(fault) ?? 0) + 1;
    this.chances.set(fault, chance);
    // Scrambled, or a script with as many calls as `skips` would miss the same one every time.
    return fault.skips === undefined || (Math.imul(chance, 0x9e3779b1) >>> 16) % fault.skips !== 0;
  };

  builds(subject: Resolved) {
    return {
      isReady: async () => true,
      install: async () => {},
      buildAhead: () => {},
      testbed: (language: LaneName) => this.testbed(subject, language),
    };
  }

  private testbed(subject: Resolved, language: LaneName): Testbed {
    const testbed = {
      ...{ subject, language, builds: 0 },
      lane: language === "all" ? undefined : subject.dialect.lanes[language],
      open: async () => ({ toolchain: "fake 1" }),
      whyNot: async () => undefined,
      tryRepro: async () => ({ whyNone: "the world is fake" }),
      caseFiles: () => ({ "run.sh": "" }),
      build: async (batch: Batch, aim: Aim) => {
        testbed.builds++;
        this.buildCount++;
        return this.build(language, batch, aim);
      },
    };
    return testbed;
  }

  private build(language: LaneName, batch: Batch, { stage: goal, mends = [] }: Aim): Build {
    const own = this.faults.filter(({ lanes }) => lanes?.includes(language) ?? true);
    const isMended = (fault: Injected, by = mends) =>
      by.some(({ edits }) => edits.some(({ anchor }) => anchor.test(fault.name)));
    const idle = mends.find((mend) => !own.some((fault) => isMended(fault, [mend])));
    if (idle) return { stopped: { ...stoppedBy("generate", ""), blame: "note", unmended: idle.cause } };
    const faults = own.filter((fault) => !isMended(fault));
    const last = stages.indexOf(language === "all" ? "accept" : goal === "library" ? "accept" : goal);
    for (const stage of stages.slice(0, last + 1)) {
      for (const fault of faults) {
        if (fault.stage !== stage) continue;
        const suspects = batch.flatMap(({ api }, at) => (fault.strikes(api) ? [at] : []));
        const isJoined = fault.beside === undefined || batch.some(({ api }) => fault.beside!(api));
        if (suspects.length > 0 && isJoined) return { stopped: { ...stoppedBy(stage, fault.name), suspects } };
      }
    }
    const atRunTime = faults.filter(({ stage }) => !(stages as readonly string[]).includes(stage));
    const program = {
      ...{ members: batch, languageTitle: language, errorMessages: false, inspect: async () => [] },
      run: async (script: Parameters<typeof play>[1]) => play(batch, script, atRunTime, this.fires),
    };
    return { generated: async () => new Map(), ...(language !== "all" && { program }) };
  }
}
