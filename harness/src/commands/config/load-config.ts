import { existsSync } from "node:fs";
import { dirname, extname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { z } from "zod";
import { platformNames } from "../../model/platform.js";
import { checkNames } from "../../model/results/report.js";
import { validated } from "../../report/json-file.js";
import { engineNames } from "../../runners/container/engine.js";
import { toolchainNames } from "../../runners/toolchains.js";
import { UsageError, messageOf } from "../../support/errors.js";
import type { Config } from "./config.js";
import { anchored } from "./paths.js";
import { subjectSchema } from "./subject-schema.js";
import { durationHint, ranges, runnerChoices, secondsOf } from "./values.js";

const text = z.string().regex(/\S/, "must not be empty");
const within = ({ min, max }: { min: number; max: number }): z.ZodInt => z.int().min(min).max(max);

const configSchema = z
  .strictObject({
    subjects: z.array(text).min(1),
    define: z.array(subjectSchema),
    languages: z.array(text).min(1),
    platforms: z.array(z.enum(platformNames)).min(1),
    checks: z.array(z.enum(checkNames)).min(1),
    idl: z.array(text),
    seed: z.union([within(ranges.seed), z.literal("random")], 'must be a whole number or "random"'),
    signatures: within(ranges.signatures),
    values: within(ranges.values),
    for: z.string().refine((duration) => secondsOf(duration) !== undefined, `must be ${durationHint}`),
    known: text,
    postGenerate: text,
    shrink: z.boolean(),
    valgrind: z.boolean(),
    resume: z.boolean(),
    runner: z.enum(runnerChoices),
    engine: z.enum(engineNames),
    images: z.partialRecord(z.enum(toolchainNames), text),
    jobs: within(ranges.jobs),
    out: text,
  } satisfies Record<keyof Config, z.ZodType>)
  .partial() satisfies z.ZodType<Config>;

/** Reads the file that `--config` names, or else `bindcheck.config.ts` in `folder` if there is one. */
export async function loadConfig(named: string | undefined, folder: string): Promise<Config> {
  const path = resolve(folder, named ?? "bindcheck.config.ts");
  if (!existsSync(path)) {
    if (named === undefined) return {};
    throw new UsageError(`There is no config file at ${path}. Check the path given to --config.`);
  }
  return checkedConfig(await defaultExport(path), `The default export of ${path}`, dirname(path));
}

/** `source` names the choices in an error, and their paths start at `folder`. */
export function checkedConfig(data: unknown, source: string, folder: string): Config {
  const keys = Object.keys(configSchema.shape).join(", ");
  const expected = { what: "a bindcheck config", remedy: `It must be an object with any of: ${keys}.` };
  return anchored(validated(configSchema, data, source, expected), folder);
}

async function defaultExport(path: string): Promise<unknown> {
  const { createJiti } = await import("jiti");
  const self = fileURLToPath(import.meta.url);
  const own = (module: string): string => resolve(dirname(self), module + extname(self));
  // The aliases serve a project that has not installed bindcheck.
  const alias = { "bindcheck/config": own("../../config"), "bindcheck/subject": own("../../subject") };
  const jiti = createJiti(self, { alias, fsCache: false, moduleCache: false, interopDefault: false });
  try {
    return (await jiti.import<{ default?: unknown }>(path)).default;
  } catch (error) {
    throw new UsageError(`Cannot load the config file ${path}: ${messageOf(error)}`);
  }
}
