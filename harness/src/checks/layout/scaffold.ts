import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Built } from "../../build/built.js";
import { excerpt, machineTrouble, placesIn } from "../../build/diagnostics.js";
import { errorPattern, failingStep } from "../../build/failing-step.js";
import type { Fault } from "../../model/fault.js";
import type { Outcome } from "../../runners/runner.js";
import { HarnessError } from "../../support/errors.js";
import { quote } from "../../support/shell.js";
import { type Shown, type Side, judge, layoutFault } from "./judge.js";
import { type Exports, debugExports } from "./library.js";
import { ownersOf } from "./owners.js";

const mostBuilds = 8;

/** A part of the scaffold between empty lines, with the function that it defines. */
interface Item {
  readonly text: string;
  readonly symbol?: string;
}

function itemsOf(source: string): Item[] {
  return source.split(/(?<=\n\n)/).map((text) => ({ text, symbol: /\bfn (\w+)\(/.exec(text)?.[1] }));
}

function citedIn({ output }: Outcome, items: readonly Item[]): Item[] {
  const owners = items.flatMap((item) => Array.from(item.text.matchAll(/\n/g), () => item));
  const places = placesIn(output).filter(({ file }) => file.endsWith("src/lib.rs"));
  return [...new Set(places.flatMap(({ line }) => owners[line - 1] ?? []))];
}

function uncompiled(built: Built, path: string, { symbol = "", text }: Item, outcome: Outcome): Fault[] {
  const check = failingStep("cargo check --quiet --manifest-path crate/Cargo.toml", errorPattern(outcome.output));
  const script = `cp ${quote(path)} crate/src/lib.rs\n${check}`;
  const fault = layoutFault("the scaffold does not compile", `${text}${excerpt(outcome.output)}`, {
    files: {},
    script,
  });
  const owners = ownersOf(symbol, built.members);
  return owners.length > 0 ? owners.map((member) => ({ ...fault, member })) : [fault];
}

/** Items that do not compile are faults, and are left out so that the rest are still measured. */
async function measure(built: Built, path: string, all: readonly Item[]): Promise<[Exports, Item[], Fault[]]> {
  const faults: Fault[] = [];
  let items = [...all];
  for (let builds = 1; ; builds++) {
    const source = `#![allow(warnings)] ${items.map(({ text }) => text).join("")}`;
    const result = await debugExports(built, join(built.folder, "crate"), { "src/lib.rs": source });
    if (!("output" in result)) return [result, items, faults];
    const broken = citedIn(result, items);
    if (broken.length === 0 || builds === mostBuilds || machineTrouble(result))
      throw new HarnessError(`The scaffold could not be measured:\n${excerpt(result.output)}`);
    faults.push(...broken.flatMap((item) => uncompiled(built, path, item, result)));
    items = items.filter((item) => !broken.includes(item));
  }
}

/** The header, with scripts that also pass once the scaffold has been mended. */
function facing(header: Side, path: string, items: readonly Item[]): Side {
  const unless = (test: string, { files, script }: Shown): Shown => ({
    files,
    script: `if ${test} ${quote(path)}; then exit 0; fi\n${script}`,
  });
  return {
    ...header,
    showDeclared: (symbol) => unless(`grep -Fwq ${quote(symbol)}`, header.showDeclared(symbol)),
    showDifference(symbol, difference) {
      const head = /.*\bfn .*/.exec(items.find((item) => item.symbol === symbol)?.text ?? "")?.[0] ?? "";
      return unless(`! grep -Fx ${quote(head)}`, header.showDifference(symbol, difference));
    },
  };
}

/** Whoever fills in the stubs must get the library that the header declares. */
export async function judgeScaffold(built: Built, header: Side): Promise<Fault[]> {
  const { setup, crateBuilder, folder, members } = built;
  const name = setup.language === "all" ? undefined : crateBuilder.subject.dialect.layout?.scaffolds?.[setup.language];
  if (name === undefined) return [];
  const path = `generated/${name}`;
  const all = itemsOf(await readFile(join(folder, path), "utf8"));
  const [exports, measured, broken] = await measure(built, path, all);
  const leftOut = new Set(all.filter((item) => !measured.includes(item)).map(({ symbol }) => symbol));
  const side = { ...facing(header, path, all), library: "the scaffold" };
  const functions = side.functions.filter(({ symbol }) => !leftOut.has(symbol));
  // Apart, so that what the runtime lacks in every interface does not stand for what a signature lacks.
  const part = (owned: boolean): Side => ({
    ...side,
    functions: functions.filter(({ symbol }) => ownersOf(symbol, members).length > 0 === owned),
  });
  const ofRuntime = judge(part(false), exports, []).flatMap((fault) =>
    members.map((_, member) => ({ ...fault, member, symptom: `${fault.symptom}, of the runtime` })),
  );
  return [...broken, ...ofRuntime, ...judge(part(true), exports, members)];
}
