import type { Trigger } from "../../../model/cause.js";
import type { Cause } from "../../cause-kit.js";
import { isBareInC } from "./c-header.js";
import { recased } from "./casing.js";
import {
  type DeclaredName,
  type Role,
  declaredNames,
  failsToCompileOrLoad,
  fieldRoles,
  memberRoles,
  typeRoles,
} from "../../declared-names.js";
import { headerKeywords, otherCppKeywords, pythonKeywords } from "./keywords.js";

const callables: readonly Role[] = [...memberRoles, "callback-method"];

/** Where a target keeps the two apart. */
const harmless: Readonly<Record<string, readonly Role[]>> = { go: ["function", "error-code"], kotlin: fieldRoles };

/** Where its language lets the second replace the first, so that only a call shows it. */
const silent: Readonly<Record<string, readonly Role[]>> = {
  node: [...callables, "error-code"],
  python: [...callables, "function", "error-code"],
  ruby: [...callables, "function", "variant", "error-code"],
  wasm: [...callables, "error-code"],
};

/** A change of case drops a trailing `_`, so an escape makes a collision only among names that keep their case. */
function escaped(declared: DeclaredName, language: string): string {
  const { name, role } = declared;
  const isKeyword =
    language === "python"
      ? pythonKeywords.has(name)
      : language === "cpp"
        ? headerKeywords.has(name) || otherCppKeywords.has(name)
        : isBareInC(declared, language) && headerKeywords.has(name);
  return isKeyword && !typeRoles.includes(role) ? `${name}_` : name;
}

function collide(one: DeclaredName, other: DeclaredName, language: string): boolean {
  const written = (each: DeclaredName): string => recased(each, language) ?? escaped(each, language);
  return written(one) === written(other) && !harmless[language]?.includes(one.role);
}

function colliding(isSilent: boolean): Trigger {
  return declaredNames(
    (declared, language, others) =>
      (silent[language]?.includes(declared.role) ?? false) === isSilent &&
      others.some((other) => collide(declared, other, language)),
  );
}

export const namesCollideAfterCasing: Cause = {
  id: "names-collide-after-casing",
  title: "Two names that differ only in case or underscores, such as `a_b` and `aB`, become one",
  severity: "build",
  explanation:
    "The validator compares names as they are written. Each target then changes their case or escapes them, so two " +
    "names such as `a_b` and `aB`, or `class` and `class_`, become one. As a rule that does not compile. In Python, " +
    "Ruby and JavaScript a second method or error code replaces the first without a word.",
  versions: ["0.26.0"],
  proof: [
    { kind: "removal", trigger: colliding(false), fails: failsToCompileOrLoad },
    { kind: "removal", trigger: colliding(true), fails: ({ check }) => check === "value" },
  ],
  witnesses: {
    c: ["b9efefe7"],
    "c-static": ["9b73d97c"],
    "c-windows": ["31f5f755"],
    cpp: ["463c3703"],
    dart: ["c7556d5e"],
    dotnet: ["0b1711e2", "6da4bce3"],
    go: ["2236286b", "a8245052"],
    kotlin: ["40912d94"],
    node: ["70eba687", "352518ac"],
    python: ["55d6a57e", "0426913d"],
    ruby: ["adecc12f", "00d68ed8"],
    swift: ["7f43c07c"],
    wasm: ["383c2977"],
  },
};
