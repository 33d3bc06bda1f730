import type { Kind, Proof, Trigger } from "../../../model/cause.js";
import { type PlatformName, platformNames } from "../../../model/platform.js";
import { type Cause, shapes } from "../../cause-kit.js";
import { naturalAlignment } from "../../plain/alignment.js";
import { inCall } from "./triggers.js";

/** Where N is the alignment that the fields have anyway, packing to it changes nothing. */
function raisedOn(platform: PlatformName): Trigger {
  return shapes((api) => {
    const records = api.records.map((record) => {
      const { align, ...plain } = record;
      return align === undefined || align === naturalAlignment(api, record.fields, platform) ? record : plain;
    });
    return records.some((each, at) => each !== api.records[at]) ? { ...api, records } : undefined;
  });
}

const fails: Kind = (fault) => inCall(fault) || (fault.check === "layout" && /declares a struct /.test(fault.symptom));

function proofsOn(platform: PlatformName): Proof[] {
  const shared = { platforms: [platform], trigger: raisedOn(platform), fails };
  return [
    {
      kind: "mend",
      lanes: ["c", "c-windows"],
      ...shared,
      edits: [
        {
          file: /\.h$/,
          anchor: /pack\(push, (?!1\))(\d+)\)(\s+typedef struct)/,
          replacement: "pack(push)$2 __attribute__((aligned($1)))",
        },
      ],
    },
    // Neither ctypes nor .NET can be told of a raised alignment.
    { kind: "removal", lanes: ["dotnet", "python"], ...shared },
  ];
}

export const interoptopusAlignAsPack: Cause = {
  id: "interoptopus-align-as-pack",
  title: "A struct with `repr(align(N))` is declared as packed to N bytes, and gets the wrong size",
  severity: "memory",
  explanation:
    "`#[repr(align(N))]` is stored as `repr(packed)` is, and written as `#pragma pack`, `Pack` or `_pack_`. That " +
    "can only lower an alignment. So the struct is smaller than Rust's, or its fields are at other offsets, and " +
    "it is passed in another way.",
  versions: ["0.14.27"],
  proof: platformNames.flatMap(proofsOn),
  witnesses: { c: ["5faeb75a"], "c-windows": ["f12c9cc4"], dotnet: ["0330eaab"], python: ["eba5ecf6", "c9095e0f"] },
};
