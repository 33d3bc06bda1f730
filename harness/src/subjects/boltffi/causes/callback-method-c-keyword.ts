import { type Cause, names, wordSet } from "../../cause-kit.js";
import { snake } from "../../heck-names.js";

/** The keywords of C and C++, which the header gives an underscore. */
export const escapedInHeader = wordSet(
  `alignas alignof and and_eq asm auto bitand bitor bool break case catch char char16_t char32_t char8_t class co_await
  co_return co_yield compl concept const const_cast consteval constexpr constinit continue decltype default delete do
  double dynamic_cast else enum explicit export extern false float for friend goto if inline int long mutable namespace
  new noexcept not not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires restrict
  return short signed sizeof static static_assert static_cast struct switch template this thread_local throw true try
  typedef typeid typename union unsigned using virtual void volatile wchar_t while xor xor_eq`,
);

export const callbackMethodCKeyword: Cause = {
  id: "callback-method-c-keyword",
  title: "A callback's method named like a keyword of C or C++, such as `delete`, fails in Dart and C#",
  severity: "crash",
  explanation:
    "The header names the method's slot `delete_`. Dart looks for a shim of that name, which the macro exports " +
    "without the underscore. C# declares the slot with it, and reads it without.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: names((name, position) => position === "callback-method" && escapedInHeader.has(snake(name))),
  },
  witnesses: { dart: ["30a63cc0"], dotnet: ["65068225"] },
};
