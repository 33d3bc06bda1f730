import { join } from "node:path";
import { withDir } from "tmp-promise";
import type { RunOptions } from "../../src/engine/options.js";
import { run } from "../../src/engine/run.js";
import type { LanguageName } from "../../src/languages/consumer.js";
import type { Capabilities } from "../../src/model/capabilities.js";
import type { Cause } from "../../src/model/cause.js";
import type { Option } from "../../src/model/options.js";
import { put, scratch } from "../report/samples.js";
import type { Injected } from "./injected.js";
import { fakeSubject } from "./subject.js";
import { FakeWorld } from "./world.js";

export type FakeOptions = Partial<RunOptions> & {
  languages?: readonly LanguageName[];
  causes?: readonly Cause[];
  keys?: readonly Option[];
  /** Beyond those that the fake subject always has. */
  features?: Capabilities["features"];
  /** In place of `run`. */
  job?: typeof run;
};

/** A whole run on a subject that has these faults. */
export function fakeRun(
  faults: readonly Injected[],
  { causes, keys, features, job = run, ...options }: FakeOptions = {},
) {
  const { languages = ["python"] } = options;
  const world = new FakeWorld(faults);
  return withDir(
    async ({ path: out }) => {
      const report = await job(
        {
          ...{ subjects: ["fake"], checks: ["generate", "build", "value", "ownership"], idl: [], known: [], out },
          ...{ seed: 1, signatures: 120, values: 6, runner: "host", jobs: 1 },
          ...options,
          hooks: { world, ...options.hooks },
        },
        [{ subject: fakeSubject(causes, keys, features), languages }],
      );
      return { ...report, builds: world.buildCount };
    },
    { unsafeCleanup: true },
  );
}

/** The value of `idl` for a file with these functions, and any other declarations. */
export function interfaceFile(functions: string, more = ""): string[] {
  return [put(join(scratch(), "api.yml"), `format: 1\n${more}\nfunctions: ${functions}\n`)];
}
