import { type Interface, type Signature, type StandardTrait, isPlainEnum, keyOf } from "../../model/interface.js";
import { traitsOfType } from "../../model/standard-traits.js";
import { type Code, block } from "../../support/code.js";
import { plainBody } from "./plain-body.js";
import { type RustTypes, identifier, stringLiteral } from "./syntax.js";

/**
 * The traits that a type implements by hand: those of its signatures, and those that go with them. Rust and Swift have
 * no order or hash without equality, and a plain enum may be a key.
 */
export function implementedTraits(api: Interface, name: string): StandardTrait[] {
  const { Display, Eq, Hash, Ord } = traitsOfType(api, name);
  const compares = Eq ?? Hash ?? Ord;
  const hashes = Hash ?? (compares && api.enums.some((each) => each.name === name && isPlainEnum(each)));
  return ([Display && "Display", compares && "Eq", hashes && "Hash", Ord && "Ord"] as const).flatMap(
    (each) => each || [],
  );
}

/** In a reproducer, two values hash alike unless its call says otherwise. */
function plainHash(signature: Signature | undefined, { api, plain }: RustTypes): Code {
  const reply =
    signature && api.signatures[plain?.call?.signature ?? -1] === signature ? plain?.call?.reply : undefined;
  if (reply?.kind !== "return" || reply.value?.kind !== "bool" || reply.value.value) return [];
  return [
    "static NEXT: std::sync::atomic::AtomicU8 = std::sync::atomic::AtomicU8::new(0);",
    "state.write_u8(NEXT.fetch_add(1, std::sync::atomic::Ordering::SeqCst));",
  ];
}

function implementation(trait: StandardTrait, name: string, types: RustTypes): Code {
  const signature = traitsOfType(types.api, name)[trait];
  const key = stringLiteral(signature ? keyOf(signature) : "");
  const plain = types.plain && signature ? plainBody(signature, types) : "true";
  const impl = (path: string, head: string, wired: string, instead: Code): Code =>
    block(`impl std::${path} for ${identifier(name)}`, block(head, types.wired(wired, instead)));
  switch (trait) {
    case "Display":
      return impl(
        "fmt::Display",
        "fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result",
        `f.write_str(&::bindcheck::standard::display(${key}, self))`,
        [block("let text: std::string::String =", plain, ";"), "f.write_str(&text)"],
      );
    case "Eq":
      return [
        impl("cmp::PartialEq", "fn eq(&self, p0: &Self) -> bool", `::bindcheck::standard::eq(${key}, self, p0)`, plain),
        `impl std::cmp::Eq for ${identifier(name)} {}`,
      ];
    case "Hash":
      return impl(
        "hash::Hash",
        "fn hash<H: std::hash::Hasher>(&self, state: &mut H)",
        `state.write(::bindcheck::standard::hashed(${key}, self).as_bytes())`,
        plainHash(signature, types),
      );
    case "Ord": {
      const either = "std::option::Option::Some(std::cmp::Ord::cmp(self, p0))";
      return [
        impl(
          "cmp::Ord",
          "fn cmp(&self, p0: &Self) -> std::cmp::Ordering",
          `::bindcheck::standard::cmp(${key}, self, p0)`,
          [
            block("let is_less: bool =", plain, ";"),
            "if is_less { std::cmp::Ordering::Less } else { std::cmp::Ordering::Greater }",
          ],
        ),
        impl(
          "cmp::PartialOrd",
          "fn partial_cmp(&self, p0: &Self) -> std::option::Option<std::cmp::Ordering>",
          either,
          either,
        ),
      ];
    }
  }
}

export function standardTraitItems(name: string, types: RustTypes): Code {
  return implementedTraits(types.api, name).map((trait) => implementation(trait, name, types));
}
