import { type Interface, isPlainEnum } from "../../../model/interface.js";
import { customsOf } from "../../../model/rewrite.js";
import type { NamePosition } from "../../../model/trial.js";
import { lowerCamel, shoutySnake, snake, upperCamel } from "../../heck-names.js";
import { isForeignTrait } from "../forms.js";

interface Name {
  readonly name: string;
  readonly position: NamePosition;
}

/** Ruby has no class for a custom type, and names that of a callback interface as Rust does. */
function keepsCaseInRuby(api: Interface, type: string): boolean {
  return [...customsOf(api), ...api.callbacks.filter((each) => !isForeignTrait(each))].some(
    ({ name }) => name === type,
  );
}

function isOfDataEnum(api: Interface, variant: string): boolean {
  return api.enums.some((each) => !isPlainEnum(each) && each.variants.some(({ name }) => name === variant));
}

/** A name in the case that the bindings give it, before any keyword is escaped. */
export function cased(api: Interface, { name, position }: Name, language: string): string {
  const isJvm = language === "kotlin" || language === "java";
  switch (position) {
    case "type":
      return language === "ruby" && keepsCaseInRuby(api, name) ? name : upperCamel(name);
    case "error-code":
      return upperCamel(name);
    case "variant":
      if (language === "swift") return lowerCamel(name);
      return isJvm && isOfDataEnum(api, name) ? upperCamel(name) : shoutySnake(name);
    default:
      return isJvm || language === "swift" ? lowerCamel(name) : snake(name);
  }
}

/** The keywords that Ruby's bindings escape in a variable's name, as far as a name in snake case can be one. */
export const escapedInRuby: ReadonlySet<string> = new Set(
  `alias and begin break case class def do else elsif end ensure false for if module next nil not or redo rescue retry
  return self super then true undef unless until when while yield`.split(/\s+/),
);
