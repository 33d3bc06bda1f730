import { type Cause, namesFound } from "../../cause-kit.js";

const trigger = namesFound(({ records, enums, errors }) =>
  [...records, ...enums.flatMap(({ variants }) => variants), ...errors.flatMap(({ codes }) => codes)].some(
    ({ fields }) => fields.slice(0, -1).some(({ name }) => name === "input"),
  )
    ? [{ name: "input", position: "field" }]
    : [],
);

export const wireFieldNamedInput: Cause = {
  id: "wire-field-named-input",
  title: "A field named `input` does not compile",
  severity: "build",
  explanation:
    "The macro reads each field into a local of the field's name, from a reader that it calls `input`. The fields " +
    "after it are then read from the field.",
  versions: ["0.16.6"],
  proof: { kind: "removal", trigger },
  witnesses: { all: ["eb872b9c"] },
};
