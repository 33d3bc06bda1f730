import type { NamePosition } from "../../../model/trial.js";
import { type Cause, namesFound, wordSet } from "../../cause-kit.js";
import { bareNames, isOfBuildOrCall } from "./written-names.js";

const everywhere = wordSet(`
  asm typeof __attribute__ __FILE__ __LINE__ NULL EXIT_FAILURE EXIT_SUCCESS RAND_MAX MB_CUR_MAX PROBE_H`);
const limitMacro = /^(U?INT(8|16|32|64|MAX|PTR)|SIZE|PTRDIFF|WCHAR)_MAX$|^(INT(8|16|32|64|MAX|PTR)|PTRDIFF|WCHAR)_MIN$/;

const inC = wordSet(`
  restrict _Alignas _Alignof _Atomic _Bool _Complex _Generic _Noreturn _Static_assert _Thread_local __STDC_VERSION__`);
const inCpp = wordSet(`
  and and_eq bitand bitor compl not not_eq or or_eq xor xor_eq typeid _Complex __cplusplus
  BUFSIZ EOF errno EDOM EINVAL ERANGE`);
const onLinux = wordSet("linux unix");
const onWindows = wordSet("WIN32 WIN64 errno EDOM EINVAL ERANGE INT_MAX INT_MIN");

const declaredInC = wordSet(`
  abort abs atexit atof atoi atol bsearch calloc div exit free getenv labs malloc qsort rand realloc srand system`);
const declaredInCpp = wordSet("FILE std stderr stdin stdout");

function isTaken(name: string, position: NamePosition, language: string): boolean {
  const isCpp = language === "cpp";
  const taken = [everywhere, isCpp ? inCpp : inC, language === "c-windows" ? onWindows : onLinux];
  if (position === "type") taken.push(declaredInC, isCpp ? declaredInCpp : wordSet("wchar_t"));
  // cbindgen takes a type of this name for C's own, and includes no header that must declare it.
  if (position === "type" && !isCpp && language !== "c-windows") taken.push(wordSet("ptrdiff_t"));
  return limitMacro.test(name) || taken.some((each) => each.has(name));
}

export const cbindgenReservedNames: Cause = {
  id: "cbindgen-reserved-names",
  title: "A name such as `typeid`, `asm` or `NULL` is not escaped",
  severity: "build",
  explanation:
    "Only the words of one list are escaped. It lacks `typeid`, `asm`, `restrict` and C++'s spellings of operators, " +
    "and the macros of the compiler and of the headers that are included. A type also clashes with what those " +
    "headers declare, such as `free`.",
  versions: ["0.29.4"],
  proof: {
    kind: "removal",
    trigger: namesFound((api, language) =>
      bareNames(api, language).filter(({ name, position }) => isTaken(name, position, language)),
    ),
    fails: isOfBuildOrCall,
  },
  witnesses: {
    c: ["6afd7484", "c43d7751"],
    "c-static": ["d360881a", "d5f3e862"],
    "c-windows": ["38af7242", "a70f854c", "ecd5c7e9"],
    cpp: ["0b9c10a3", "275d074b", "66c785dd"],
    swift: ["4aa4cc51"],
  },
};
