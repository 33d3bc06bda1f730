import { floatSeconds } from "../../../languages/limits.js";
import { swift } from "../../../languages/swift/consumer.js";
import type { Interface, Signature } from "../../../model/interface.js";
import { lowerCamel } from "../../heck-names.js";
import type { Lane } from "../../subject.js";
import { initialisersBeside, isInitialiser } from "../capabilities.js";
import { constantArguments } from "../constants.js";
import { typeName } from "./names.js";

/** With no parameter to bear its name as a label, an initialiser is `init()` only if nothing else has a claim to that. */
function isInit(signature: Signature, whole: Interface): boolean {
  if (!isInitialiser(signature) || signature.async) return false;
  if (signature.name === "new" || signature.params.length > 0) return true;
  const all = initialisersBeside(signature, whole);
  if (all.some(({ name }) => name === "new")) return false;
  return all.find((each) => !each.async && each.params.length === 0)?.name === signature.name;
}

export const swiftLane = (api: Interface): Lane => ({
  target: "swift",
  limits: [floatSeconds],
  consumer: swift({
    sources: "generated/ProbeBoltFFI.swift",
    flags: "-I crate/packaging -Xcc -Igenerated",
    type: typeName,
    member: lowerCamel,
    variant: lowerCamel,
    isInitialiser: isInit,
    firstLabel: ({ name }) => (name === "new" ? undefined : lowerCamel(name)),
    constantArguments: constantArguments(api, (name, param) => `${lowerCamel(param.name)}: Probe.${lowerCamel(name)}`),
    bytes: "Data",
    pointerSized: true,
    errors: {
      type: ({ name }) => `Probe.${typeName(name)}`,
      code: lowerCamel,
      bareMessage: () => "return (error as? Probe.FfiError)?.message",
    },
  }),
});
