import { type Edits, type PlantedFault, substitute } from "./planted-fault.js";

const python = (substitution: string, file = "probe.py"): Edits => ({ python: substitute(file, substitution) });
const kotlin = (substitution: string): Edits => ({ kotlin: substitute("uniffi/probe/probe.kt", substitution) });
const swift = (substitution: string): Edits => ({ swift: substitute("probe.swift", substitution) });

function inForms(name: string, symptom: RegExp, edits: Edits): PlantedFault {
  // With fewer values, an error's second code is not thrown.
  const idl = "harness/test/cases/uniffi-forms.yml";
  return { name, symptom, edits, subject: "uniffi", idl, check: "value", values: 12 };
}

/** Changes the result of the first call through this converter, after the head of one method. */
function changedResult(method: string, converter: string, change: string): Edits {
  return python(
    String.raw`s/(def ${method}\(.*?_return = )(\w+Converter${converter}.lift)/$1lambda raw: (lambda v: ${change})($2(raw))/sg`,
  );
}

/** A fault in each way of declaring that only UniFFI has, and in a generator's options. */
export const formFaults: readonly PlantedFault[] = [
  inForms("a text from Display that changes", /string changes$/, changedResult("__str__", "String", 'v + "!"')),
  inForms("an equality that is negated", /bool changes$/, changedResult("__eq__", "Boolean", "not v")),
  inForms("a hash that is always 0", /bool changes$/, changedResult("__hash__", "UInt64", "0")),
  inForms("an order that is reversed", /bool changes$/, {
    ...python(String.raw`s/__rust_cmp__\(other\) < 0/__rust_cmp__(other) >= 0/`),
    ...kotlin(String.raw`s/(fun compareTo.*\s+return )/$1-/`),
    ...swift(String.raw`s/\) < 0/) >= 0/`),
  }),
  inForms("an async callback whose argument changes", /integer changes$/, {
    ...python(String.raw`s/ConverterUInt32.lift\(load\)/$& ^ 1/`),
    ...kotlin(String.raw`s/ConverterUInt.lift\(.load.\)/$& xor 1u/`),
    ...swift(String.raw`s/ConverterUInt32.lift\(load\)/$& ^ 1/`),
  }),
  inForms(
    "an async method of a trait whose result changes",
    /integer changes$/,
    changedResult("fetch", "Int16", "v ^ 1"),
  ),
  inForms(
    "a thrown enum whose field changes",
    /integer changes$/,
    python(String.raw`s/ConverterInt8.read\(buf\)/$& ^ 1/g`),
  ),
  inForms(
    "an error in an error whose field changes",
    /integer changes$/,
    python(String.raw`s/ConverterUInt8.read\(buf\)/$& ^ 1/`),
  ),
  inForms("a default from UDL that differs", /string changes$/, python(String.raw`s/"plain"/"other"/g`)),
  inForms(
    "a record of another crate whose field changes",
    /integer changes$/,
    python(String.raw`s/ConverterUInt64.read\(buf\)/$& ^ 1/`, "probe_types.py"),
  ),
  {
    name: "a global that Swift 6 refuses",
    subject: "uniffi",
    idl: "harness/test/cases/clean.yml",
    check: "build",
    symptom: /does not compile/,
    edits: swift(String.raw`s/\z/\nvar sharedCount = 0\n/`),
  },
  {
    name: "a wrong value under one option alone",
    subject: "weaveffi",
    idl: "harness/test/cases/options.yml",
    check: "value",
    symptom: /integer changes$/,
    edits: {
      python: `[ ! -d sample_api ] || ${substitute("sample_api/*.py", String.raw`s/^def twice\(.*\n/$&    n ^= 1\n/m`)}`,
    },
  },
];
