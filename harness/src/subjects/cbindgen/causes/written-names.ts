import type { Kind } from "../../../model/cause.js";
import type { EnumDecl, Interface, Variant } from "../../../model/interface.js";
import { namesOf } from "../../../model/rewrite.js";
import type { NamePosition } from "../../../model/trial.js";
import { wordSet } from "../../cause-kit.js";

export interface Name {
  readonly name: string;
  readonly position: NamePosition;
}

/** A word may also be taken for part of a parameter's type, and then the header compiles and the call goes wrong. */
export const isOfBuildOrCall: Kind = ({ check }) => check === "build" || check === "value";

/** The words to which cbindgen adds an underscore, in C and C++ alike, and which C has too. */
export const escapedOfC = wordSet(`
  auto bool break case char const continue default do double else enum extern false float for goto if inline int long
  register return short signed sizeof static struct switch true typedef union unsigned void volatile while`);

export const escaped: ReadonlySet<string> = new Set([
  ...escapedOfC,
  ...wordSet(`
    alignas alignof catch char16_t char32_t char8_t class const_cast consteval constexpr decltype delete dynamic_cast
    explicit export friend mutable namespace new noexcept nullptr operator private protected public reinterpret_cast
    static_assert static_cast template this thread_local throw try typename using virtual wchar_t`),
]);

export function withFields({ variants }: EnumDecl): Variant[] {
  return variants.filter(({ fields }) => fields.length > 0);
}

/** The enums that cbindgen turns into a tag and a union. */
export function dataEnums(api: Interface): EnumDecl[] {
  return api.enums.filter((each) => each.layout !== "union" && withFields(each).length > 0);
}

/** The names that stand in the header as whole words. Those of functions and callbacks are only part of one. */
export function bareNames(api: Interface, language: string): Name[] {
  const members = api.enums.flatMap(withFields);
  return namesOf(api).filter(({ name, position }) => {
    if (position === "type") return !api.callbacks.some((callback) => callback.name === name);
    // In C an enumerator starts with its enum's name, but the member that holds a variant's fields does not.
    if (position === "variant") return language === "cpp" || members.some((member) => member.name === name);
    return position === "parameter" || position === "callback-parameter" || position === "field";
  });
}
