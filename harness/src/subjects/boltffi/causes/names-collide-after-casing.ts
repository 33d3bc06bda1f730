import type { NamePosition } from "../../../model/trial.js";
import { type Cause, anyOf, collisions } from "../../cause-kit.js";

/** A word ends at an underscore, and before a capital that follows a small letter or a digit, or ends an acronym. */
function words(name: string): string[] {
  const parts = name.split(/_|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u);
  return parts.filter((part) => part !== "").map((part) => part.toLowerCase());
}

/** Two names are alike in lower camel case just when they are in upper, so this stands for both. */
function camel(name: string): string {
  return words(name)
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join("");
}

function keepingPascal(name: string): string {
  return /^[A-Z][A-Za-z\d]*$/.test(name) ? name : camel(name);
}

/** The glue of Java, Kotlin, Python and Swift is compiled with the C header too. */
function inHeader(name: string, position: NamePosition, language: string): string | undefined {
  if (!["c", "java", "kotlin", "python", "swift"].includes(language)) return undefined;
  return position === "type" ? keepingPascal(name) : words(name).join("_");
}

function inWrapper(name: string, position: NamePosition, language: string): string | undefined {
  // The C functions that convert a type are named after it.
  if (language === "c" || language === "python") return words(name).join("_");
  const isVariant = position === "variant" || position === "error-code";
  const isClass = position === "type" || (isVariant && ["java", "kotlin"].includes(language));
  return isClass && !["dart", "dotnet"].includes(language) ? keepingPascal(name) : camel(name);
}

export const namesCollideAfterCasing: Cause = {
  id: "names-collide-after-casing",
  title: "Two names that differ only in case or underscores become one",
  severity: "build",
  explanation:
    "Two names that differ in Rust, such as `a_` and `a`, become one when their case is changed, and only a few " +
    "such pairs are refused.",
  versions: ["0.32.1"],
  proof: { kind: "removal", trigger: anyOf(collisions(inHeader), collisions(inWrapper)) },
  witnesses: {
    c: ["52729801"],
    dart: ["4d2355cb"],
    dotnet: ["6a5140cf"],
    java: ["dc0e8693"],
    kotlin: ["45a7e4c2"],
    python: ["5a35aa61"],
    swift: ["3aa8a591"],
  },
};
