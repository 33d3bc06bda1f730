import { expect, test } from "vitest";
import { bindcheck } from "../cli/in-process.js";
import { scratch } from "../report/samples.js";
import { json, stored } from "./support.js";

type Commands = Record<string, { arguments: string[]; flags: string[] }>;
const commands = Object.entries(json<{ commands: Commands }>(stored("commands.json")).commands);

/** Each documented form of a value, by its flag or else by its placeholder. */
const samples: Record<string, string[]> = {
  "--seed": ["0", "4294967295", "random"],
  "--lang": ["c,c-static,c-windows,cpp,dart,dotnet,go,java,kotlin,node,python,ruby,swift,wasm"],
  "--checks": ["generate,build,value,layout,ownership,safety,determinism,package,performance"],
  "--known": ["baseline.json", "none"],
  "--base": ["weaveffi@0.26.0", "git:main"],
  "<spec>": ["weaveffi", "uniffi@0.31.0", "weaveffi=."],
  "<n>": ["1"],
  "<duration>": ["90s", "10m", "1h30m"],
  "<kind>": ["auto", "container", "host"],
  "<i/n>": ["1/2"],
  "<command>": ["true"],
  "<file>": ["missing"],
  "<dir>": ["out"],
};

function uses(flag: string): string[] {
  const [name, placeholder] = flag.split(" ") as [string, string?];
  // With `=`, a flag that has stopped taking a value is refused.
  return placeholder ? (samples[name] ?? samples[placeholder]!).map((value) => `${name}=${value}`) : [name];
}

test.each(commands)("%s is a command, and needs no further argument", async (name, released) => {
  const { exitCode, output } = await bindcheck(scratch(), ...name.split(" "), "--help");
  expect(exitCode).toBe(0);
  const usage = output.split("\n")[0]!;
  expect(usage).toContain(`Usage: bindcheck ${name} `);
  const required = (words: string[]) => words.filter((word) => word.startsWith("<")).length;
  expect(required(usage.split(" "))).toBeLessThanOrEqual(required(released.arguments));
  expect(usage.replace("[options]", "").match(/[<[]/g)?.length ?? 0).toBeGreaterThanOrEqual(released.arguments.length);
});

// The parser names the first flag that it refuses, and runs nothing. If it did, the missing `--config` would stop it.
test.each(commands.filter(([, { flags }]) => flags.length > 0))("%s takes its flags", async (name, released) => {
  const line = [...name.split(" "), ...released.arguments.map(() => "missing"), ...released.flags.flatMap(uses)];
  expect(await bindcheck(scratch(), ...line, "--end-of-the-line")).toEqual({
    exitCode: 2,
    output: expect.stringContaining("unknown option '--end-of-the-line'"),
  });
});

test("run is the default command", async () => {
  expect(await bindcheck(scratch(), "--idl", "missing.yml", "--known", "none")).toEqual({
    exitCode: 2,
    output: expect.stringContaining("missing.yml"),
  });
});

test.each(["--version", "-V", "--help", "-h", "help", "help run"])("%s succeeds", async (line) => {
  expect(await bindcheck(scratch(), ...line.split(" "))).toEqual({ exitCode: 0, output: expect.stringMatching(/\w/) });
});
