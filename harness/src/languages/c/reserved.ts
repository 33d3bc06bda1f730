const keywords = `alignas alignof asm auto bool break case char const constexpr continue default do double else enum extern
  false float for goto if inline int long nullptr register restrict return short signed sizeof static static_assert
  struct switch thread_local true typedef typeof typeof_unqual union unsigned void volatile while _Alignas _Atomic _Bool
  _Complex _Generic _Noreturn`;

const macros = `NULL EOF EXIT_FAILURE INT32_MAX SIZE_MAX WIN32 assert cdecl complex errno linux offsetof stdin stdout unix`;

const library = `abort calloc exit free int32_t main malloc memcpy memset ptrdiff_t realloc size_t strlen uint8_t uint32_t
  uint64_t uintptr_t wchar_t`;

export const reserved: readonly string[] = `${keywords} ${macros} ${library}`.split(/\s+/);
