import { type Cause, names } from "../../cause-kit.js";
import { snake } from "../../heck-names.js";
import { typeName } from "../styles/names.js";

/** The built-ins and imports that the package's template reads. */
const globals = new Set(
  `BaseException Exception IntEnum KeyError RuntimeError TypeError ValueError asyncio bool bytes classmethod dataclass
  dict float getattr globals int isinstance len list map memoryview range round staticmethod str struct super tuple
  type`.split(/\s+/),
);

export const boltffiPythonHiddenGlobals: Cause = {
  id: "boltffi-python-hidden-globals",
  title: "A function or a type named like a built-in, such as `isinstance`, breaks other calls in Python",
  severity: "crash",
  explanation:
    "The library's functions and types stand in one module with its runtime, and only keywords are escaped. A " +
    "function `isinstance` replaces the built-in for the whole module, so every error then arrives as a `TypeError`.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: names(
      (name, position) =>
        (position === "function" && globals.has(snake(name))) || (position === "type" && globals.has(typeName(name))),
    ),
    // What the module needs as it is imported fails there.
    fails: ({ stage, derails }) => stage === "load" || derails === true,
  },
  witnesses: { python: ["f294cca1"] },
};
