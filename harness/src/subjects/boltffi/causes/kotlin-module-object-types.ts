import { type Place, placesOf } from "../../../model/place.js";
import { type Cause, optionsWhere } from "../../cause-kit.js";
import { kotlinTable } from "../options.js";

const key = `${kotlinTable}.api_style`;

function isNamedFromOutside({ type, slots }: Place): boolean {
  const isInCallback = slots[0] === "callback-param" || slots[0] === "callback-result";
  const isInVariant = slots.includes("variant-field") || slots[0] === "error-field";
  return type.kind === "record" || type.kind === "enum"
    ? isInCallback || isInVariant
    : type.kind === "object" && isInCallback;
}

export const kotlinModuleObjectTypes: Cause = {
  id: "kotlin-module-object-types",
  title: 'With `api_style = "module_object"`, a callback or a variant cannot find the types that it uses in Kotlin',
  severity: "build",
  explanation:
    "That style puts records, enums and classes inside one `object`, and their names are written as if it did not. " +
    "A callback stands outside the object and uses the bare name. A variant's field has the package's name before it.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: optionsWhere(
      [key],
      ({ api }) => api.options?.[key] === "module_object" && placesOf(api).some(isNamedFromOutside),
    ),
    fails: ({ stage, detail }) => stage === "compile" && detail.includes("unresolved reference"),
  },
  witnesses: { kotlin: ["0b38c91c", "ed99e06d"] },
};
