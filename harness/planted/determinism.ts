import { type PlantedFault, clean, inLanes } from "./planted-fault.js";

const common = { subject: "weaveffi", idl: clean, check: "determinism" } as const;

export const determinismFaults: readonly PlantedFault[] = [
  {
    ...{ ...common, name: "a random number", symptom: "differs from one run to the next" },
    edits: {
      c: `perl -e 'print "// ", rand, "\\n"' >> probe.h`,
      python: `perl -e 'print "# ", rand, "\\n"' >> probe/probe.py`,
    },
    detail: /^\+(#|\/\/) \d/m,
  },
  {
    ...{ ...common, name: "a time stamp in seconds", subject: "uniffi", symptom: "differs from one run to the next" },
    edits: { python: "date -u '+# %s' >> probe.py" },
  },
  {
    ...{ ...common, name: "the path of the output", symptom: "differs in another folder" },
    edits: { ruby: 'echo "# $PWD" >> lib/probe.rb' },
    detail: /^\+# .*another földer/m,
  },
  {
    ...{ ...common, name: "the time zone's offset", subject: "uniffi", symptom: "differs in another time zone" },
    edits: { ruby: "date '+# %z' >> probe.rb" },
    detail: /^\+# \+1337$/m,
  },
  {
    ...{ ...common, name: "the name of the input", symptom: /^differs when generated from the JSON/ },
    edits: inLanes(["node", "go"], "[ ! -f ../build/probe.json ] || echo 'From probe.json' >> README.md"),
  },
  {
    ...{ ...common, name: "a file that depends on the build", symptom: "differs after the crate is built again" },
    edits: { python: "ls -iL ../lib/libprobe.* > built.txt" },
    detail: /^--- first\/built.txt/m,
  },
];
