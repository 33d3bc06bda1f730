import { type Cause, namesFound, wordSet } from "../../cause-kit.js";
import { bareNames, escaped, escapedOfC, isOfBuildOrCall } from "./written-names.js";

const afterCpp17 = wordSet("char8_t consteval");

function isKeyword(name: string, language: string): boolean {
  return language === "cpp" ? escaped.has(name) && !afterCpp17.has(name) : escapedOfC.has(name);
}

export const cbindgenUnescapedNames: Cause = {
  id: "cbindgen-unescaped-names",
  title: "A keyword is not escaped as a type's name or a function pointer's parameter",
  severity: "build",
  explanation:
    "Fields, variants and the parameters of functions are escaped. A type named `int`, or such a parameter of a " +
    "function pointer, is written as it stands.",
  versions: ["0.29.4"],
  proof: {
    kind: "removal",
    trigger: namesFound((api, language) =>
      bareNames(api, language).filter(
        ({ name, position }) => (position === "type" || position === "callback-parameter") && isKeyword(name, language),
      ),
    ),
    fails: isOfBuildOrCall,
  },
  witnesses: {
    c: ["e6ab7d7e"],
    "c-static": ["c166b28b"],
    "c-windows": ["753f1320"],
    cpp: ["50466575"],
    swift: ["4d6eaac5"],
  },
};
