import { type Cause, wordSet } from "../../cause-kit.js";
import { headerMacro, isBareInC } from "./c-header.js";
import { spelling } from "./casing.js";
import { type DeclaredName, declaredNames, typeRoles } from "../../declared-names.js";
import { headerKeywords, otherCppKeywords } from "./keywords.js";

/** What GCC and the standard headers reserve, besides what `probe.h` does. */
const reserved = wordSet(`_Bool _Complex __cplusplus errno BUFSIZ EDOM EINVAL EOF ERANGE EXIT_FAILURE EXIT_SUCCESS
  RAND_MAX`);

function isMacro(word: string): boolean {
  return reserved.has(word) || headerMacro.test(word);
}

function isReserved(declared: DeclaredName, language: string): boolean {
  const { name, role, position } = declared;
  const written = spelling(declared, language);
  const breaksCHeader = isBareInC(declared, language) && (isMacro(name) || otherCppKeywords.has(name));
  if (isMacro(written) || breaksCHeader) return true;
  // A macro with arguments expands only before a parenthesis.
  if (written === "offsetof") return /function|method/.test(position) || role === "object" || role === "callback";
  const isKeyword = (headerKeywords.has(name) && name !== "restrict") || otherCppKeywords.has(name);
  return typeRoles.includes(role) ? isKeyword || name === "std" : role === "data-variant" && name === "std";
}

export const cppReservedNames: Cause = {
  id: "cpp-reserved-names",
  title: "A name that is a macro, or a type's name that is a keyword, breaks the C++ header",
  severity: "build",
  explanation:
    "The C++ header writes a name as it is although a macro of a standard header that it includes, such as " +
    "`BUFSIZ`, has taken it. It escapes keywords, except in the name of a type. The C header that it " +
    "includes leaves a few as they are, such as `const_cast`.",
  versions: ["0.26.0"],
  proof: { kind: "removal", trigger: declaredNames(isReserved) },
  witnesses: { cpp: ["6ea8389f", "34e16b66"] },
};
