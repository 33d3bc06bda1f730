import { parse } from "smol-toml";
import { describe, expect, it } from "vitest";
import { readPatterns } from "../../src/checks/performance/patterns.js";
import { optimised } from "../../src/checks/performance/timed-subject.js";
import { axesOf, scenarioOf } from "../../src/checks/performance/workload.js";
import { drawTrials } from "../../src/draw/trials.js";
import { whyInvalid } from "../../src/draw/valid.js";
import { inputsOf } from "../../src/model/interface.js";
import { callsOf, replyValues } from "../../src/model/scenario.js";
import { type Value, childrenOf } from "../../src/model/value.js";
import { manifest } from "../../src/subjects/cargo.js";
import { resolveSubject } from "../../src/subjects/resolve.js";
import { projectPath } from "../../src/support/project-files.js";

function lengths(value: Value): number[] {
  const own = value.kind === "string" || value.kind === "bytes" ? value.value.length : childrenOf(value).length;
  return [value.kind === "map" ? value.entries.length : own, ...childrenOf(value).flatMap(lengths)];
}

describe("what is timed", () => {
  it.each(["weaveffi", "uniffi"])("is valid for any signature of %s, and grows in one place", (subject) => {
    const { capabilities } = resolveSubject(subject).dialect;
    const size = 301;
    let grown = 0;
    for (const { api } of drawTrials({ capabilities, seed: 5, first: 0, count: 150, values: 1 })) {
      const [signature] = api.signatures;
      if (signature === undefined) continue;
      for (const axis of [undefined, ...axesOf(api, signature)]) {
        const scenario = scenarioOf(api, { signature: 0, axis, size });
        expect(whyInvalid({ api, scenarios: [scenario], input: "rust" })).toBeUndefined();
        const values = callsOf(scenario).flatMap(({ args, reply }) => [...args, ...replyValues(reply)]);
        const places = values.flatMap((value, at) => lengths(value).flatMap((length) => (length === size ? [at] : [])));
        expect(places).toEqual(axis ? [axis.place === "result" ? inputsOf(signature).length : axis.place] : []);
        grown += places.length;
      }
    }
    expect(grown).toBeGreaterThan(50);
  });

  it("is a user's signatures by their own names, with the plain case for their bytes", async () => {
    const files = ["callbacks.yml", "iterators.yml"].map((name) => projectPath("reference-idl", name));
    const { patterns, skipped } = await readPatterns(files);
    expect(patterns.map(({ name }) => name)).toEqual(expect.arrayContaining(["upload_archive", "(bytes_to_rust)"]));
    expect(patterns.map(({ name }) => name)).not.toContain("(bytes_from_rust)");
    expect(skipped[0]?.reason).toBe("Iterators are not timed.");
  });

  it("is built with the release profile's settings, but for its macros", () => {
    const { profile, dependencies } = parse(optimised(manifest({ one: "1" })));
    expect(dependencies).toHaveProperty("one", "1");
    expect(profile).toMatchObject({
      dev: { "opt-level": 3, "debug-assertions": false, "build-override": { "debug-assertions": true } },
    });
    expect(profile).not.toHaveProperty("dev.package");
  });
});
