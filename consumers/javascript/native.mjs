// Reaches the reference library's own functions when it is a shared library.
import koffi from "koffi";

/** @returns {import("./session.mjs").Library} */
export function openLibrary() {
  const library = koffi.load(process.env.BINDCHECK_LIBRARY);
  return {
    step: library.func("bindcheck_step", "void", ["uint32_t"]),
    pending: library.func("bindcheck_pending", "uint32_t", []),
  };
}
