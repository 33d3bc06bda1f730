import type { Kind } from "../../../model/cause.js";
import { type Interface, type RecordDecl, declared } from "../../../model/interface.js";
import { type Type, isArray } from "../../../model/type.js";
import { type Cause, shapes } from "../../cause-kit.js";
import { inCall } from "./triggers.js";

function alignmentOf(api: Interface, type: Type): number {
  if (type.kind === "optional") return alignmentOf(api, type.inner);
  if (isArray(type)) return alignmentOf(api, type.item);
  if (type.kind === "record") {
    const record = declared(api.records, type.name);
    return record.packed ? 1 : Math.max(record.align ?? 1, ofFields(api, record));
  }
  if (type.kind === "bool") return 1;
  if (type.kind === "enum") return 4;
  return /^[iuf]\d+$/.test(type.kind) ? Number(type.kind.slice(1)) / 8 : 8;
}

function ofFields(api: Interface, { fields }: RecordDecl): number {
  return Math.max(1, ...fields.map(({ type }) => alignmentOf(api, type)));
}

/** Where N is the alignment that the fields have anyway, packing to it changes nothing. */
const trigger = shapes((api) => {
  const records = api.records.map((record) => {
    const { align, ...plain } = record;
    return align === undefined || align === ofFields(api, record) ? record : plain;
  });
  return records.some((each, at) => each !== api.records[at]) ? { ...api, records } : undefined;
});

const fails: Kind = (fault) => inCall(fault) || (fault.check === "layout" && /declares a struct /.test(fault.symptom));

export const interoptopusAlignAsPack: Cause = {
  id: "interoptopus-align-as-pack",
  title: "A struct with `repr(align(N))` is declared as packed to N bytes, and gets the wrong size",
  severity: "memory",
  explanation:
    "`#[repr(align(N))]` is stored as `repr(packed)` is, and written as `#pragma pack`, `Pack` or `_pack_`. That " +
    "can only lower an alignment. So the struct is smaller than Rust's, or its fields are at other offsets, and " +
    "it is passed in another way.",
  versions: ["0.14.27"],
  proof: [
    {
      kind: "mend",
      lanes: ["c", "c-windows"],
      trigger,
      fails,
      edits: [
        {
          file: /\.h$/,
          anchor: /pack\(push, (?!1\))(\d+)\)(\s+typedef struct)/,
          replacement: "pack(push)$2 __attribute__((aligned($1)))",
        },
      ],
    },
    // Neither ctypes nor .NET can be told of a raised alignment.
    { kind: "removal", lanes: ["dotnet", "python"], trigger, fails },
  ],
  witnesses: { c: ["5faeb75a"], "c-windows": ["f12c9cc4"], dotnet: ["0330eaab"], python: ["eba5ecf6"] },
};
