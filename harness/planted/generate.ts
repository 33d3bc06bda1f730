import type { LanguageName } from "../src/languages/consumer.js";
import { resolveSubject } from "../src/subjects/resolve.js";
import { type PlantedFault, clean, inLanes } from "./planted-fault.js";
import { subjectNames } from "./runtimes.js";

const forgetShift = "find . -type f -exec perl -pi -e 's/shift//gi' {} +";

export const generateFaults: readonly PlantedFault[] = subjectNames.map((subject) => ({
  ...{ name: "a function left out", subject, idl: clean, check: "generate", symptom: "drops a declaration" },
  edits: inLanes(Object.keys(resolveSubject(subject).dialect.lanes) as LanguageName[], forgetShift),
  checks: ["generate"],
}));
