import { join } from "node:path";
import { type Member, pack } from "../build/batch.js";
import type { Built } from "../build/built.js";
import { consume } from "../build/consume.js";
import { CrateBuilder } from "../build/crate-builder.js";
import type { Executor } from "../build/executor.js";
import { LaneBuilder } from "../build/lane-builder.js";
import type { LaneSetup } from "../build/lane-setup.js";
import { Libraries } from "../build/libraries.js";
import { PostGenerate } from "../build/post-generate.js";
import { installRuntime } from "../build/runtime-package.js";
import { Markers } from "../build/spelling/markers.js";
import { Spellings } from "../build/spelling/spellings.js";
import type { CheckName } from "../model/results/report.js";
import { limitsOf } from "../subjects/fit.js";
import { configuredFor, generatorToolchain } from "../subjects/subject.js";
import { distinct } from "../support/distinct.js";
import { textFiles } from "../support/read-files.js";
import { caseFiles } from "./case/case-files.js";
import type { Confirmed } from "./case/confirmed.js";
import { tryRepro } from "./case/try-repro.js";
import { type Inspection, inspections } from "./inspection.js";
import { makesElf } from "./layout/library.js";
import type { Program, Testbed, World } from "./world.js";

function programOf(whole: Built): Program {
  const { languageTitle, errorMessages } = whole;
  const markers = new Markers(whole.members.map(({ trial }) => trial));
  const isUnspelt = ({ api }: Member): boolean => markers.idsOf(api).some((id) => whole.unspelt.has(id));
  const uncalled = whole.members.flatMap((member, at) => (isUnspelt(member) ? [at] : []));
  const members = whole.members.map((member, at) =>
    uncalled.includes(at) ? { ...member, trial: { ...member.trial, scenarios: [] } } : member,
  );
  const built = uncalled.length > 0 ? { ...whole, members } : whole;
  const unspelt = [...whole.unspelt].flatMap((id) => markers.wordOf(id) ?? []);
  const { ownHeap, isOwnHeapExact, resultUses, auditing } = built.lane.consumer;
  const { promisesEquality } = built.crateBuilder.subject.dialect;
  const closes = auditing?.misuse.includes("use after close") === true;
  const { stopsOnPanic } = built.lane;
  return {
    offers: {
      ownHeap,
      isOwnHeapExact,
      resultUses,
      promisesEquality,
      closes,
      stopsOnPanic,
      limits: limitsOf(built.lane),
    },
    ...{ members: built.members, uncalled, unspelt, languageTitle, errorMessages },
    run: (script, watchHeap) => consume(built, script, watchHeap),
    inspect: async (check, onTried) => (await inspectionFor(check)?.inspect(built, onTried)) ?? [],
  };
}

function inspectionFor(check: CheckName): Inspection | undefined {
  return inspections.find((each) => each.check === check);
}

function realTestbed(setup: LaneSetup): Testbed {
  const {
    language,
    lane,
    libraries: { crateBuilder },
  } = setup;
  const { subject, executor } = crateBuilder;
  const builder = new LaneBuilder(setup);
  const setupFor = ({ trial }: Confirmed): LaneSetup => {
    const api = pack([trial], subject.dialect)[0]?.[0]?.api;
    return lane && api ? { ...setup, lane: configuredFor(lane, api) } : setup;
  };
  return {
    ...{ subject, language, lane },
    get builds() {
      return builder.builds;
    },
    buildAhead: (batch, aim) => builder.buildAhead(batch, aim),
    async open(withConsumer = true) {
      const toolchain = lane && (withConsumer ? lane.consumer.toolchain : generatorToolchain(subject.dialect, lane));
      const [own, rust] = await Promise.all([executor.runner.open(toolchain ?? "rust"), executor.runner.open("rust")]);
      if (lane !== undefined && withConsumer) {
        await crateBuilder.requireTarget(lane.consumer.artifact);
        const needed = lane.platform && lane.consumer.portable?.needs?.(lane.platform);
        if (needed) await executor.require(lane.consumer.toolchain, needed);
        await installRuntime(executor, subject, lane);
      }
      const images = distinct([own, rust].flatMap(({ image }) => image ?? []));
      return { toolchain: own.version, rustc: rust.version, ...(images.length > 0 && { images }) };
    },
    async whyNot(check) {
      const inspection = inspectionFor(check);
      if (inspection && subject.platform && !inspection.onAnyPlatform)
        return "It runs on the machine's own platform only.";
      return inspection?.whyNot(setup);
    },
    limitsOf: async (check) => (await inspectionFor(check)?.limits?.(setup)) ?? [],
    async build(batch, aim) {
      const { built, stopped } = await builder.build(batch, aim);
      if (built === undefined) return { stopped };
      const isCallable = stopped === undefined && built.input !== "idl-alone";
      return {
        stopped,
        generated: () => textFiles(join(built.folder, "generated")),
        ...(isCallable && { program: programOf({ ...built, isHasty: aim.isHasty }) }),
      };
    },
    caseFiles: (confirmed, repro) => caseFiles(setupFor(confirmed), confirmed, repro),
    tryRepro: (confirmed) => tryRepro(setupFor(confirmed), confirmed),
  };
}

/** Real generators and compilers, run by this executor. */
export function realWorld(executor: Executor): World {
  return {
    runner: executor.runner.kind,
    builds(subject, languages, settings) {
      const { lanes } = subject.dialect;
      const staticLibrary = languages.some((language) => lanes[language]?.consumer.artifact === "static");
      const debugInformation = (settings.namedChecks?.includes("layout") ?? true) && makesElf(executor);
      const libraries = new Libraries(new CrateBuilder(subject, executor, { staticLibrary, debugInformation }));
      return {
        isReady: (lane) => executor.runner.isReady(lane.consumer.toolchain),
        install: async () => void (await libraries.crateBuilder.generator()),
        buildAhead: (batch) => void libraries.of(batch).catch(() => {}),
        testbed(language) {
          if (language === "all") return realTestbed({ libraries, language });
          const command = settings.postGenerate;
          const postGenerate = command === undefined ? undefined : new PostGenerate(command, language);
          return realTestbed({
            ...settings,
            postGenerate,
            libraries,
            language,
            lane: lanes[language],
            spellings: new Spellings(),
          });
        },
      };
    },
  };
}
