import { InvalidArgumentError } from "commander";
import { durationHint, ranges, secondsOf } from "../commands/config/values.js";
import type { RunOptions } from "../engine/options.js";
import { platformNames } from "../model/platform.js";
import { checkNames } from "../model/results/report.js";

export function wholeNumber({ min, max }: { min: number; max: number }, or = ""): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}${or}.`);
  };
}

export function seed(text: string): number | "random" {
  return text === "random" ? text : wholeNumber(ranges.seed, ', or "random"')(text);
}

export function duration(text: string): string {
  if (secondsOf(text) === undefined) throw new InvalidArgumentError(`Give ${durationHint}.`);
  return text;
}

export function shard(text: string): NonNullable<RunOptions["shard"]> {
  const [index = 0, count = 0] = /^\d{1,6}\/\d{1,6}$/.test(text) ? text.split("/").map(Number) : [];
  if (index < 1 || index > count) throw new InvalidArgumentError("Give I/N with I from 1 to N, such as 2/4.");
  return { index, count };
}

/** An empty argument is nearly always a variable that was not set. */
export function nonEmpty(text: string): string {
  if (text.trim() === "") throw new InvalidArgumentError("It must not be empty.");
  return text;
}

export function repeated(text: string, before: readonly string[] = []): string[] {
  return [...before, nonEmpty(text)];
}

export function commaList(text: string, before: readonly string[] = []): string[] {
  const items = text.split(",").map((item) => item.trim());
  if (items.includes("")) throw new InvalidArgumentError("Give names with a comma between each two.");
  return [...new Set([...before, ...items])];
}

function listOf<T extends string>(what: string, names: readonly T[]): (text: string, before?: readonly T[]) => T[] {
  return (text, before = []) =>
    commaList(text, before).map((item) => {
      const name = names.find((each) => each === item);
      if (name === undefined) throw new InvalidArgumentError(`The ${what} are ${names.join(", ")}.`);
      return name;
    });
}

export const checkList = listOf("checks", checkNames);

export const platformList = listOf("platforms", platformNames);
