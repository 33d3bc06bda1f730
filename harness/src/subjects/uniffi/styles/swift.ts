import { floatSeconds } from "../../../languages/limits.js";
import { swift } from "../../../languages/swift/consumer.js";
import type { Interface } from "../../../model/interface.js";
import { optionText } from "../../../model/options.js";
import { lowerCamel, upperCamel } from "../../heck-names.js";
import type { Lane } from "../../subject.js";
import { isPrimaryConstructor } from "../capabilities.js";
import { failureType, hasFailureType, isTakenForFlat } from "../forms.js";
import { foreignTypes, secondCrate } from "../homes.js";
import { renaming } from "../options.js";

export function swiftLane(minor: number, api: Interface): Lane {
  const [renamed, hasSecond] = [renaming(api, "swift"), foreignTypes(api).size > 0];
  const module = optionText(api, "bindings.swift.module_name", "probe");
  const header = optionText(
    api,
    "bindings.swift.ffi_module_filename",
    optionText(api, "bindings.swift.ffi_module_name", `${module}FFI`),
  );
  const sources = [module, ...(hasSecond ? [secondCrate.name] : [])];
  const headers = [header, ...(hasSecond ? [`${secondCrate.name}FFI`] : [])];
  const type = (name: string): string => upperCamel(renamed(name));
  return {
    target: "swift",
    without: {
      "unchecked-panics": "A Swift function that cannot throw is documented to stop the process on a panic.",
      cancellation: "UniFFI does not pass the cancellation of a Swift task on to Rust.",
    },
    stopsOnPanic: true,
    limits: [floatSeconds],
    consumer: swift({
      sources: sources.map((name) => `generated/${name}.swift`).join(" "),
      flags: headers.map((name) => `-Xcc -fmodule-map-file=generated/${name}.modulemap`).join(" "),
      // The manual says that async code does not conform. That of 0.33 does.
      alsoMode6: minor >= 33 || !api.signatures.some(({ async }) => async),
      type,
      member: (name) => lowerCamel(renamed(name)),
      ...(api.options?.["bindings.swift.omit_argument_labels"] === true && { unlabelled: true }),
      variant: lowerCamel,
      load: "uniffiEnsureProbeInitialized()",
      isInitialiser: isPrimaryConstructor,
      bytes: "Data",
      errors: {
        type: ({ name }) => `Probe.${type(name)}`,
        code: upperCamel,
        takesMessage: isTakenForFlat,
        bareMessage: (whole) => [
          hasFailureType(whole) && `if case Probe.${failureType}.Message(let message) = error { return message }`,
          // The type of a panic is private.
          "return (error as? LocalizedError)?.errorDescription",
        ],
      },
    }),
  };
}
