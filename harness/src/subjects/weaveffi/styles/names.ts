import { camelCase, pascalCase } from "change-case";

/** `NotFound` and `NotFoundError` both give `NotFoundError`, or `NotFoundException`. */
export function errorTypeName(name: string, suffix: "Error" | "Exception"): string {
  return pascalCase(name, { mergeAmbiguousCharacters: true }).replace(/(Errors?|Exceptions?)$/, "") + suffix;
}

export function lowerCamel(name: string): string {
  return camelCase(name, { mergeAmbiguousCharacters: true });
}
