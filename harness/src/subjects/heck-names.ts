import { camelCase, constantCase, pascalCase, snakeCase } from "change-case";

/** Names as the `heck` crate cases them, in which a digit takes the case of the letter before it. */
const boundary = /[^\p{L}\p{N}]+|(?<=\p{Ll}\p{N}*)(?=\p{Lu})|(?<=\p{Lu}\p{N}*)(?=\p{Lu}\p{Ll})/u;

const heck = {
  split: (name: string): string[] => name.split(boundary).filter((word) => word !== ""),
  mergeAmbiguousCharacters: true,
  locale: false,
} as const;

export const upperCamel = (name: string): string => pascalCase(name, heck);
export const lowerCamel = (name: string): string => camelCase(name, heck);
export const snake = (name: string): string => snakeCase(name, heck);
export const shoutySnake = (name: string): string => constantCase(name, heck);
