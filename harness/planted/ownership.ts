import { releasedTwice } from "./parts.js";
import { type PlantedFault, clean, inLanes, substitute } from "./planted-fault.js";
import { inRuntimes, subjectNames } from "./runtimes.js";

const check = "ownership";

const inPython = (idl: string, substitution: string): Pick<PlantedFault, "subject" | "check" | "idl" | "edits"> => ({
  subject: "weaveffi",
  check,
  idl: `reference-idl/${idl}.yml`,
  edits: { python: substitute("probe/probe.py", substitution) },
});

/** Stands where a statement was, in the languages that need one there. */
const nothing: Readonly<Record<string, string>> = { python: "None", ruby: "nil" };

export const ownershipFaults: readonly PlantedFault[] = [
  ...subjectNames.flatMap((subject): PlantedFault[] => [
    {
      ...{ name: "a leak", subject, idl: clean, check, symptom: "leak of blocks" },
      edits: inRuntimes(subject, ({ free }, language) => `s/${free}/${nothing[language] ?? ""}/g`),
    },
    {
      ...{ name: "a double free", subject, idl: clean, check, symptom: "double-free" },
      edits: inRuntimes(subject, ({ free }, language) =>
        language === "python" ? `s/${free}/($&, $&)/g` : `s/${free}/$&; $&/g`,
      ),
    },
  ]),
  {
    ...{ name: "a leak of the C heap", subject: "weaveffi", idl: clean, check, symptom: "leak of heap" },
    needsGlibc: true,
    edits: {
      ...inRuntimes("weaveffi", ({ free, allocate }) => allocate && `s/${free}/$&; ${allocate}/g`),
      ...inLanes(["c", "c-static"], substitute("probe_buffer.h", String.raw`s/free\(w->ptr\);//`)),
      ruby: substitute("lib/probe/runtime.rb", "s/run.memory = memory/memory.autorelease = false; $&/"),
    },
  },
  {
    ...{
      name: "a buffer given to the C library's free",
      subject: "weaveffi",
      idl: clean,
      check,
      symptom: "wrong-allocator",
    },
    needsGlibc: true,
    edits: { c: substitute("probe_buffer.h", String.raw`s/probe_run_free\(run\);/free((void *)run.ptr);/g`) },
  },
  {
    ...releasedTwice,
    ...inPython("objects", String.raw`s/(\n +)(self._free\(ptr\))(\n\n +def __enter__)/$1$2; $2$3/`),
  },
  {
    name: "an error message leaked",
    ...inPython("errors", String.raw`s/_error_clear\(ctypes.byref\(err\)\)/pass/`),
    symptom: "leak of blocks",
  },
];
