import { type Cause, wordSet } from "../../cause-kit.js";
import { headerMacro, isBareInC, isCLane } from "./c-header.js";
import { type DeclaredName, declaredNames, parameterRoles } from "../../declared-names.js";

/** The header's list stops before C11's keywords and GNU's. */
const keywords = wordSet(`_Alignas _Alignof _Atomic _Bool _Complex _Generic _Imaginary _Noreturn _Static_assert
  _Thread_local typeof`);

/** In the place of a parameter's name these leave a parameter without one, which is valid. */
const vanishing = wordSet("_Atomic _Noreturn PROBE_API PROBE_H");

/** `probe_buffer.h` includes `<stdlib.h>` only after `probe.h`, where the parameters and callbacks are. */
const ofBuffers = wordSet("EXIT_FAILURE EXIT_SUCCESS MB_CUR_MAX RAND_MAX PROBE_BUFFER_H");
const ofWindowsBuffers = wordSet("EDOM EINVAL ERANGE INT_MAX INT_MIN");

function isReserved(declared: DeclaredName, language: string): boolean {
  const { name, role } = declared;
  const isParameter = parameterRoles.includes(role);
  if (!isBareInC(declared, language) || (isParameter && vanishing.has(name))) return false;
  const isWindows = language === "c-windows";
  if (keywords.has(name) || headerMacro.test(name)) return true;
  if ((isWindows ? ["WIN32", "WIN64", "errno"] : ["linux", "unix"]).includes(name)) return true;
  if (!isCLane(language) || isParameter) return false;
  if (role === "callback-method") return name === "PROBE_BUFFER_H";
  return ofBuffers.has(name) || (isWindows && ofWindowsBuffers.has(name));
}

export const cReservedNames: Cause = {
  id: "c-reserved-names",
  title: "A name that is a macro or a newer keyword of C, such as `NULL` or `_Complex`, breaks the header",
  severity: "build",
  explanation:
    "The C header escapes the keywords of C99 and C++, but not later ones such as `_Complex`, nor the macros of the " +
    "compiler and of the headers that it includes, such as `linux` and `NULL`. The packages for Go and Swift hold " +
    "the same header.",
  versions: ["0.26.0"],
  proof: { kind: "removal", trigger: declaredNames(isReserved) },
  witnesses: {
    c: ["fdc1b48c"],
    "c-static": ["608088a1"],
    "c-windows": ["fff8f393"],
    go: ["945a4665"],
    swift: ["19070d9e"],
  },
};
