import { namesOf } from "../../../model/rewrite.js";
import { type Cause, namesFound } from "../../cause-kit.js";

const trigger = namesFound((api) =>
  namesOf(api).filter(
    ({ name, position }) =>
      /\W/.test(name) &&
      (position === "type" ? api.objects.some((each) => each.name === name) : /^(function|method)$/.test(position)),
  ),
);

export const nonAsciiExport: Cause = {
  id: "non-ascii-export",
  title: "A function, service or method with letters beyond ASCII in its name does not link",
  severity: "build",
  explanation:
    "The macros put the name into an `export_name` as it is. For a `cdylib`, rustc lists the exports in a version " +
    "script, which GNU ld reads as ASCII.",
  versions: ["0.16.6"],
  proof: {
    kind: "removal",
    trigger,
    fails: ({ stage, detail }) => stage === "library" && detail.includes("linking with"),
  },
  witnesses: { all: ["a338965a"] },
};
