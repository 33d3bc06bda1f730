import { z } from "zod";
import { present } from "../../support/errors.js";
import { refuse } from "./place.js";
import { isMapping } from "./syntax/tree.js";
import { didYouMean, shown } from "./wording.js";

/** The keys that a mapping at this path may have. */
function keysAt(schema: z.core.$ZodType | undefined, path: readonly PropertyKey[]): string[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable) return keysAt(schema.unwrap(), path);
  if (schema instanceof z.ZodArray) return keysAt(schema.element, path.slice(1));
  if (!(schema instanceof z.ZodObject)) return [];
  const shape: Record<string, z.core.$ZodType> = schema.shape;
  return path.length === 0 ? Object.keys(shape) : keysAt(shape[String(path[0])], path.slice(1));
}

export function described(data: unknown): string {
  if (Array.isArray(data)) return "a list";
  if (isMapping(data)) return "a mapping";
  if (data === null || data === undefined) return "empty";
  return typeof data === "string" ? `the text ${shown(data)}` : String(data).slice(0, 80);
}

const expectations: Readonly<Record<string, string>> = {
  string: "text. Put it in quotes",
  array: "a list. Write it as [first, second]",
  object: "a mapping. Write it as { name: …, … }",
  boolean: "true or false. Write one of them, with no quotes",
  number: "a whole number. Write one, with no quotes",
  int: "a whole number. Write one, with no quotes",
};

function problemWith(issue: z.core.$ZodIssue, subject: string, value: unknown): string {
  switch (issue.code) {
    case "invalid_type":
      if (value === undefined) return `the key ${subject} is missing. Add it.`;
      if (value === null) return `${subject} is empty. Give it a value.`;
      return `${subject} is ${described(value)}, but must be ${expectations[issue.expected] ?? issue.expected}.`;
    case "invalid_format":
      return `${shown(String(value))} is not an identifier. Use letters, digits and underscores, with no digit first.`;
    case "too_big":
      if (typeof value === "string") return `${subject} is longer than ${issue.maximum} characters. Shorten it.`;
      return `${subject} is too large. Make it ${issue.maximum} or less.`;
    case "too_small":
      return `${subject} is too small. Make it ${issue.minimum} or more.`;
    default:
      return `${subject} is ${described(value)}: ${issue.message}.`;
  }
}

/** Checks the data against a schema that transforms nothing, and returns the same data, which knows its places. */
export function shaped<T>(schema: z.ZodType<T>, data: object): T {
  const issues = schema.safeParse(data).error?.issues;
  if (issues === undefined) return data as T;
  const at = (path: readonly PropertyKey[]): object =>
    path.reduce((outer, key) => Reflect.get(outer, key) as object, data);
  // A misspelt key is also a missing one, and the misspelling is the cause.
  const unknown = issues.find((issue) => issue.code === "unrecognized_keys");
  if (unknown) {
    const key = unknown.keys[0] ?? "";
    const known = keysAt(schema, unknown.path);
    const remedy = didYouMean(key, known, `The keys here are ${known.join(", ")}.`);
    refuse(at(unknown.path), key, `unknown key ${shown(key)}. ${remedy}`);
  }
  const issue = present(issues[0], "the first issue");
  const key = issue.path.at(-1);
  const subject = typeof key === "number" ? `an item of "${String(issue.path.at(-2))}"` : `"${String(key)}"`;
  return refuse(at(issue.path.slice(0, -1)), key, problemWith(issue, subject, at(issue.path)));
}
