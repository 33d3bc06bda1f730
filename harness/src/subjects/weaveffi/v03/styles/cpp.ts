import { cpp } from "../../../../languages/cpp/consumer.js";
import type { Signature } from "../../../../model/interface.js";
import { placedTypes } from "../../../../model/reach.js";
import type { Lane } from "../../../subject.js";
import { pascal, prefixedName } from "../abi.js";
import { noCancellation, recordMaker, withinHeader } from "./wrappers.js";

const qualified = (name: string): string => `weaveffi::${name}`;
const callee = (signature: Signature): string => qualified(prefixedName(signature));
const errorClass = (): string => qualified("WeaveFFIError");

export const cppLane: Lane = {
  target: "cpp",
  without: noCancellation,
  refuses: (signature, api) =>
    placedTypes(api, [signature]).some(
      ({ type, slot, direction }) =>
        type.kind === "object" && direction === "to-rust" && slot !== "param" && slot !== "field",
    )
      ? "A container owns its handles, which cannot be copied, and bindcheck's consumers keep the objects that they pass."
      : withinHeader(signature, api),
  consumer: cpp({
    header: "weaveffi.hpp",
    qualified,
    callable: (name) => name,
    callee,
    carriers: {
      u64: {
        type: "void*",
        wrap: (value) => `reinterpret_cast<void*>(std::uint64_t{${value}})`,
        unwrap: (value) => `reinterpret_cast<std::uint64_t>(${value})`,
      },
    },
    makeRecord: recordMaker({
      callee,
      builder: (name) => `${qualified(name)}Builder()`,
      setter: (name) => `with${pascal(name)}`,
      build: "build()",
    }),
    movesObjects: true,
    eagerIterators: true,
    field: (owner, name) => `${owner}.${name}()`,
    isInitialiser: () => false,
    map: "std::unordered_map",
    errors: { code: errorClass, domain: errorClass, number: "error.code()" },
  }),
};
