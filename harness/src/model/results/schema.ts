import { z } from "zod";
import { auditPatterns } from "../audit-patterns.js";
import { type Feature, featureMeanings, slots, typeClasses } from "../capabilities.js";
import { platformNames } from "../platform.js";
import { namePositions, textPositions } from "../trial.js";
import { declarationVerdicts, projectSteps } from "./declarations.js";
import type { KnownFinding } from "./known.js";
import { performanceSchema } from "./performance-schema.js";
import { type Report, auditVerdicts, checkNames, proofKinds, severities } from "./report.js";

// Objects are loose, because a later bindcheck may add fields without changing `format`.
const count = z.int().min(0);
const texts = z.array(z.string());
const check = z.enum(checkNames);
const position = z.enum([...namePositions, ...textPositions]);
const platform = z.enum(platformNames).optional().describe("Absent, it is x86_64");
const lane = { subject: z.string(), version: z.string(), language: z.string(), platform };

/** Ids and subjects become the names of files, so they cannot hold a separator. */
const fileName = z.string().regex(/^\w[\w.+-]*$/, "must be letters, digits and . _ + -");

const coverage = z.looseObject({
  types: z.array(z.looseObject({ type: z.enum(typeClasses), slot: z.enum(slots), signatures: count })),
  features: z.array(z.looseObject({ feature: z.enum(Object.keys(featureMeanings) as Feature[]), signatures: count })),
  names: z.array(z.looseObject({ position, tried: count })),
  options: z.array(z.looseObject({ option: z.string(), signatures: count })).optional(),
  lengths: z.array(z.string()).optional(),
  missing: z.array(z.looseObject({ what: z.string(), reason: z.string() })),
});

const audit = z.looseObject({
  watchers: texts,
  cells: z.array(
    z.looseObject({
      pattern: z.enum(auditPatterns),
      allocates: z.string().optional(),
      frees: z.string().optional(),
      tried: count,
      clean: count.describe("The tries in signatures that showed no fault"),
      verdict: z.enum(auditVerdicts),
      reason: z.string().optional(),
      findings: texts,
    }),
  ),
});

const laneReport = z.looseObject({
  ...lane,
  runner: z.enum(["container", "host"]),
  status: z.enum(["ran", "not-run", "error"]),
  reason: z.string().optional(),
  toolchain: z.string().optional(),
  rustc: z.string().optional(),
  images: texts.optional().describe("The containers' images, each as its name and its id"),
  signatures: count.describe("Those really judged"),
  calls: count,
  mended: count.optional().describe("Of the signatures, those judged with a known cause's mend"),
  checks: z.array(z.looseObject({ check, ran: z.boolean(), reason: z.string().optional() })),
  limits: texts.describe("What the language or its toolchain cannot express"),
  leftOut: z.array(
    z.looseObject({
      why: z.enum(["unsupported", "refused", "finding", "error", "interrupted"]),
      reason: z.string(),
      signatures: count,
      declarations: texts,
    }),
  ),
  drawn: z.literal(true).optional(),
  coverage,
  audit: audit.optional(),
  performance: performanceSchema.optional(),
});

const identity = { id: fileName, subject: fileName, language: z.string(), check, title: z.string() };

const severity = z.enum(severities);

const storedCase = {
  cause: z.string().optional().describe("The id of its cause"),
  severity: severity.optional(),
  interface: z.string().describe("The shrunk interface file's text"),
  names: texts.optional(),
  declarations: texts.optional().describe("From check: the callables that fail by it"),
  explanation: z.string().optional(),
  reproduction: z.looseObject({
    symptom: z.string(),
    patterns: z.array(texts),
    input: z.enum(["rust", "idl", "idl-alone"]),
    awkward: z.looseObject({ position, words: texts }).optional(),
    scenarios: z.array(z.unknown()),
    fromScript: z.literal(true).optional(),
    unshrunk: z.literal(true).optional(),
    mends: texts.optional(),
  }),
};

const finding = z.looseObject({
  ...identity,
  version: z.string(),
  platform,
  known: z.boolean(),
  detail: z.string(),
  case: z.string().describe("The case folder, relative to the report's folder"),
  seen: count,
  intermittent: z.looseObject({ failures: count, tries: count }).optional(),
  shrinkBuilds: count,
  ...storedCase,
});

const cause = z.looseObject({
  id: z.string(),
  title: z.string(),
  severity,
  known: z.boolean(),
  findings: texts.describe("Their ids"),
  explanation: z.string().optional(),
  avoid: z.string().optional().describe("What a library's author can do about it"),
  proof: z.enum(proofKinds).optional().describe("For a known one: how failures were shown to have it"),
});

const remark = z.looseObject({ ...lane, message: z.string(), detail: z.string().optional() });

const judged = {
  language: z.string(),
  verdict: z.enum(declarationVerdicts),
  reason: z.string().optional(),
  accepted: z.literal(true).optional(),
};

const gateLane = z.looseObject({
  language: z.string(),
  skipped: z.boolean().describe("Its output and its library are identical on both sides"),
  baseCached: z.boolean(),
  changes: z.array(z.looseObject({ path: z.string(), added: count, removed: count, diff: z.string() })),
});

export const reportSchema = z
  .looseObject({
    format: z.literal(1),
    seed: z.int(),
    origin: z
      .looseObject({ date: z.string(), bindcheck: z.string(), command: z.string().optional(), idl: texts.optional() })
      .optional()
      .describe("When and how it was made"),
    lanes: z.array(laneReport),
    findings: z.array(finding),
    causes: z.array(cause).optional(),
    declarations: z
      .array(z.looseObject({ name: z.string(), ...judged, findings: texts }))
      .optional()
      .describe("From check: one for each callable and language"),
    project: z
      .array(z.looseObject({ step: z.enum(projectSteps), ...judged }))
      .optional()
      .describe("From check of a crate: the steps with the real library"),
    fixed: z
      .array(z.looseObject({ ...identity, version: z.string(), platform, cause: storedCase.cause }))
      .describe("Known findings that did not fail"),
    notes: z.array(remark),
    errors: z.array(remark).describe("Faults of bindcheck or of a toolchain"),
    incomplete: z.boolean().describe("Something asked for by name was not checked, or the run was interrupted"),
    time: z.looseObject({ wallSeconds: z.number(), harnessCpuSeconds: z.number() }),
    shard: z.looseObject({ index: z.int().min(1), count: z.int().min(1), work: z.string() }).optional(),
    gate: z
      .looseObject({ base: z.string(), head: z.string(), lanes: z.array(gateLane) })
      .optional()
      .describe("Set by a gate. A finding is then new if head introduced it, and else known"),
    replay: z.literal(true).optional(),
    replayed: z.string().optional().describe("The id of the finding whose case a replay ran"),
    local: z.looseObject({ checkouts: texts, postGenerate: z.string().optional() }).optional(),
  })
  .meta({ title: "bindcheck report" }) satisfies z.ZodType<Report>;

const knownFinding = z.looseObject({
  ...identity,
  versions: texts,
  platforms: z.array(z.enum(platformNames)).min(1).optional(),
  ...storedCase,
}) satisfies z.ZodType<KnownFinding>;

/** A witness of the catalogue. */
export const entrySchema = knownFinding.extend({ format: z.literal(1) });

/** A case folder's `finding.json`. */
export const caseSchema = knownFinding.extend({ format: z.literal(1), version: z.string() });

export const baselineSchema = z.looseObject({
  format: z.literal(1),
  findings: z.array(knownFinding),
  failures: z.array(z.looseObject({ name: z.string(), language: z.string() })).optional(),
});

/** The content of `reports/report.schema.json`. */
export function reportJsonSchema(): object {
  return z.toJSONSchema(reportSchema, { target: "draft-7" });
}
