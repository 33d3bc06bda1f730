import { type PlantedFault, clean } from "./planted-fault.js";
import { inWeaveffi, small, weaveffi } from "./weaveffi-files.js";

const bytesInRecord = { ...weaveffi("harness/test/cases/record-equality.yml"), check: "value" } as const;

/** The members that generators add to a record, and the lengths that few calls reach. */
export const memberFaults: readonly PlantedFault[] = [
  {
    ...{ name: "bytes compared by identity", ...bytesInRecord },
    symptom: "equality: results with the same fields are not equal",
    edits: inWeaveffi({
      dart: String.raw`s/_deepEquals\(raw, other\.raw\)/identical(raw, other.raw)/`,
      dotnet: String.raw`s/FfiEquality\.Bytes\(Raw, other\.Raw\)/ReferenceEquals(Raw, other.Raw)/`,
      kotlin: String.raw`s/raw\.contentEquals\(other\.raw\)/raw === other.raw/`,
    }),
  },
  {
    ...{ name: "bytes hashed by identity", ...bytesInRecord, symptom: "equality: equal results have different hashes" },
    edits: inWeaveffi({ dart: String.raw`s/_deepHash\(raw\)/raw/`, kotlin: "s/raw.contentHashCode/raw.hashCode/" }),
  },
  {
    ...{ name: "equality that skips a field", ...weaveffi(clean), check: "value" },
    symptom: "equality: results with different fields are equal",
    edits: inWeaveffi({
      cpp: String.raw`s/ && a\.y == b\.y//`,
      dart: String.raw`s/ &&\s+y == other\.y//; s/Point, x, y\]/Point, x]/`,
      python: String.raw`s/^    y: int\K/ = __import__("dataclasses").field(compare=False)/m`,
      swift: String.raw`s/public struct Point: .*\K/\n    public static func == (a: Point, b: Point) -> Bool { a.x == b.x }\n    public func hash(into h: inout Hasher) { h.combine(x) }/`,
    }),
  },
  {
    ...{ name: "a list cut at 1,000 items", ...weaveffi(small), check: "value", symptom: /./, values: 32 },
    edits: inWeaveffi({ python: String.raw`s/return _peek_array\(run, kind\)/$&\[:1000]/` }),
  },
];
