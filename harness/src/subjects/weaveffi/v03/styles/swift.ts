import { swift } from "../../../../languages/swift/consumer.js";
import type { Signature } from "../../../../model/interface.js";
import { lowerCamel } from "../../../heck-names.js";
import type { Lane } from "../../../subject.js";
import { modulePath, pascal, prefixedName } from "../abi.js";
import { noCancellation, recordMaker, withinHeader } from "./wrappers.js";

const callee = (signature: Signature): string =>
  ["Probe", ...modulePath(signature).map(pascal), prefixedName(signature)].join(".");

export const swiftLane: Lane = {
  target: "swift",
  without: noCancellation,
  refuses: withinHeader,
  consumer: swift({
    sources: "generated/Sources/WeaveFFI/WeaveFFI.swift",
    // The module map would link the library by a fixed name.
    flags: "-I generated/CWeaveFFI -Xfrontend -disable-autolink-library -Xfrontend weaveffi",
    type: (name) => name,
    member: (name) => name,
    callee,
    makeRecord: recordMaker({
      callee,
      builder: (name) => `Probe.${name}Builder()`,
      setter: (name) => `with${pascal(name)}`,
      build: "build()",
    }),
    variant: lowerCamel,
    isInitialiser: () => false,
    bytes: "Data",
    unlabelled: true,
    iterator: { type: (item) => `[${item}]` },
    errors: {
      type: () => "Probe.WeaveFFIError",
      code: lowerCamel,
      numbered: { number: "error.errorCode", message: 'error.errorDescription ?? ""' },
      bareMessage: () => "return (error as? Probe.WeaveFFIError)?.errorDescription",
    },
  }),
};
