import semver from "semver";
import { z } from "zod";
import { languageNames } from "../../languages/consumer.js";
import type { Subject } from "../../subjects/subject.js";

const method = z.custom((value) => typeof value === "function", "must be a function");

const dialect = z.looseObject({
  capabilities: z.looseObject({ features: z.array(z.string()), holds: z.looseObject({}), maxParams: z.int().min(0) }),
  lanes: z.partialRecord(
    z.enum(languageNames),
    z.looseObject({ target: z.string(), consumer: z.looseObject({ emit: method }) }),
  ),
  install: method,
  crate: method,
  generate: method,
});

const outline = z.looseObject({
  name: z.string().regex(/^\w[\w.+-]*$/, "must be letters, digits and . _ + -"),
  defaultVersion: z.string().refine((text) => semver.valid(text) !== null, "must be a version, such as 1.0.0"),
  mainCrate: z.string(),
  dialects: z
    .array(
      z.looseObject({
        versions: z.string().refine((text) => semver.validRange(text) !== null, "must be a range of versions"),
        dialect,
      }),
    )
    .min(1),
});

/** Checks a subject's outline, and gives back the very object, since a copy would lose what its methods rely on. */
export const subjectSchema = z.custom<Subject>().superRefine((subject, context) => {
  for (const { path, message } of outline.safeParse(subject).error?.issues ?? [])
    context.addIssue({ code: "custom", path, message });
});
