import { wordSet } from "../../cause-kit.js";

/** Those that get a trailing `_` in the C header, which must compile as C++ too. */
export const headerKeywords = wordSet(`
  alignas alignof and asm auto bitand bitor bool break case catch char class co_await co_return co_yield compl concept
  const consteval constexpr constinit continue decltype default delete do double dynamic_cast else enum explicit export
  extern false float for friend goto if inline int long mutable namespace new noexcept not nullptr operator or private
  protected public register requires restrict return short signed sizeof static static_assert static_cast struct switch
  template this throw true try typedef typeid typename union unsigned using virtual void volatile while xor`);

/** Those of C++ that only the C++ header escapes. */
export const otherCppKeywords = wordSet(`
  and_eq char8_t char16_t char32_t const_cast not_eq or_eq reinterpret_cast thread_local wchar_t xor_eq`);

export const pythonKeywords = wordSet(`
  False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield`);
