import { type DeclaredName, type Role, fieldRoles, parameterRoles } from "../../declared-names.js";

const bare: readonly Role[] = [...parameterRoles, "callback-method"];
const bareInBuffers: readonly Role[] = [...fieldRoles, "data-variant"];

export function isCLane(language: string): boolean {
  return language === "c" || language.startsWith("c-");
}

/**
 * Whether a C header of the lane has the name with no prefix. The packages for C++, Go and Swift hold `probe.h` too,
 * but not `probe_buffer.h`, which declares records and variants.
 */
export function isBareInC({ role }: DeclaredName, language: string): boolean {
  if (isCLane(language)) return bare.includes(role) || bareInBuffers.includes(role);
  return ["cpp", "go", "swift"].includes(language) && bare.includes(role);
}

/** The macros without arguments that `probe.h` defines, or has from the compiler and its standard headers. */
export const headerMacro =
  /^(NULL|__(FILE|LINE|DATE|TIME)__|(U?INT(8|16|32|64|PTR|MAX)|SIZE|PTRDIFF|WCHAR)_M(IN|AX)|PROBE_(API|H|ABI_VERSION|DEFINE_CONTRACT|VTABLE_THREAD_AFFINE))$/;
