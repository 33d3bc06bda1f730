const keywords = `alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t char32_t class
  co_await co_return co_yield compl concept const const_cast consteval constexpr constinit continue decltype default delete
  do double dynamic_cast else enum explicit export extern false final float for friend goto if import inline int long module
  mutable namespace new noexcept not not_eq nullptr operator or or_eq override private protected public register
  reinterpret_cast requires return short signed sizeof static static_assert static_cast struct switch template this
  thread_local throw true try typedef typeid typename union unsigned using virtual void volatile wchar_t while xor xor_eq`;

const builtins = `BUFSIZ EDOM EOF FILE INT32_MAX NULL SIZE_MAX assert errno int32_t main move offsetof size_t std stderr stdin
  stdout swap uint8_t uint64_t`;

const inherited = "begin end exception runtime_error what";

export const reserved: readonly string[] = `${keywords} ${builtins} ${inherited}`.split(/\s+/);

export const members: readonly string[] = inherited.split(/\s+/);
