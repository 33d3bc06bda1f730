import { type Cause, wordSet } from "../../cause-kit.js";
import { spelling } from "./casing.js";
import { type DeclaredName, declaredNames, memberRoles, typeRoles } from "../../declared-names.js";

/** The built-ins and imports that the module reads after its own runtime is defined, and what it needs to bind. */
const globals = wordSet(`BaseException Exception IntEnum StopIteration TypeError ValueError abc array asyncio bool
  bytearray bytes classmethod ctypes dataclass float getattr int isinstance len list memoryview operator property range
  staticmethod str struct super threading type warnings __name__ _ErrorStruct _LazyVtable _Object _Reader _Run _Writer
  _bind _lib`);

function hides(declared: DeclaredName, language: string): boolean {
  const { role } = declared;
  const written = spelling(declared, language);
  // In a class, a method hides the decorator of those that follow it.
  if (role === "callback-method") return written === "abc";
  if (memberRoles.includes(role)) return written === "staticmethod" || written === "classmethod";
  return (role === "function" || typeRoles.includes(role)) && globals.has(written);
}

export const pythonHiddenGlobals: Cause = {
  id: "python-hidden-globals",
  title: "A function or a type named like a built-in or an import, such as `getattr`, breaks the Python module",
  severity: "build",
  explanation:
    "The Python target puts the library's functions and types into one module with its runtime, and escapes only " +
    "keywords. A function `getattr` or a type `ctypes` replaces the name for the whole module, which then fails on " +
    "import or in a call.",
  versions: ["0.26.0"],
  proof: {
    kind: "removal",
    trigger: declaredNames(hides),
    // What the module needs only for a call fails there.
    fails: ({ stage, derails }) => stage === "load" || derails === true,
  },
  witnesses: { python: ["92dc099f"] },
};
