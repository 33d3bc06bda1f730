import { join } from "node:path";
import { describe, test } from "vitest";
import type { Config } from "./commands/config/config.js";
import { checkedConfig } from "./commands/config/load-config.js";
import { adopted, settingsFrom } from "./commands/settings.js";
import { selectLanes } from "./engine/selection.js";
import { exitCodeOf, run, summaryOf } from "./index.js";
import { resolveSubject } from "./subjects/resolve.js";

/** A lane's first run may have to build an image and the generator. */
const defaultTimeout = 60 * 60_000;

/**
 * Declares a test for each lane of the config, which fails wherever `bindcheck run` would. A lane whose toolchain is
 * missing is skipped, unless the config names its language.
 */
export function testLanes(config: Config = {}, { timeout = defaultTimeout }: { readonly timeout?: number } = {}): void {
  const choices = adopted(checkedConfig(config, "The argument of testLanes", process.cwd()), process.cwd());
  const settings = settingsFrom(choices);
  for (const { subject, languages } of selectLanes(settings)) {
    const subjects = settings.subjects.filter((spec) => {
      const { name, version } = resolveSubject(spec);
      return name === subject.name && version === subject.version;
    });
    // A checkout's digest is left out, so that a test keeps its name from one commit to the next.
    const label = `${subject.name} ${subject.source.version}${subject.platform ? ` on ${subject.platform}` : ""}`;
    const platforms = subject.platform && [subject.platform];
    describe(label, () => {
      for (const language of languages) {
        test(language, { timeout }, async ({ signal, skip }) => {
          const out = join(choices.out, `${label} ${language}`.replaceAll(" ", "-"));
          const report = await run(
            { ...choices, subjects, languages: [language], platforms, seed: settings.seed, out },
            { signal },
          );
          const [lane] = report.lanes;
          if (lane?.status === "not-run" && choices.languages === undefined && !signal.aborted) skip(lane.reason);
          if (exitCodeOf(report) !== 0) throw new Error(summaryOf(report, out));
        });
      }
    });
  }
}
