import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Built } from "../../../build/built.js";
import type { Declarations } from "../../../model/layout/shape.js";
import type { Header } from "../../../subjects/layout-promises.js";
import { sourceText } from "../../../support/code.js";
import { HarnessError, present } from "../../../support/errors.js";
import { quote } from "../../../support/shell.js";
import { writeFiles } from "../../../support/write-files.js";
import { Dwarf, tags } from "../debug/dwarf.js";
import { readElf } from "../debug/elf.js";
import { Shapes } from "../debug/shapes.js";
import type { Side } from "../judge.js";
import { assertion } from "./assertion.js";
import { type Contents, type Node, contentsOf } from "./syntax-tree.js";

/** A pointer to each function's type, and each struct after one byte, which puts it at its alignment. */
function gaugeSource(path: string, { functions, structs }: Contents): string {
  return sourceText([
    `#include "../generated/${path}"`,
    functions.map((name, at) => `__typeof__(${name}) *bindcheck_function_${at};`),
    structs.map((type, at) => `struct { char bindcheck_byte; ${type} bindcheck_value; } bindcheck_struct_${at};`),
  ]);
}

function readGauge(gauge: Buffer, symbols: readonly string[]): Declarations["functions"] {
  const dwarf = new Dwarf(readElf(gauge));
  const variables = [...dwarf.entries.values()].filter(({ tag }) => tag === tags.variable);
  const types = new Map(variables.map((variable) => [dwarf.nameOf(variable), dwarf.typeOf(variable)]));
  const aligned = [...types].flatMap(([name, type]) => (/^bindcheck_struct/.test(name) && type?.children[1]) || []);
  const shapes = new Shapes(dwarf, new Map(aligned.map((member) => [dwarf.typeOf(member), member.offset])));
  return symbols.map((symbol, at) => {
    const pointer = types.get(`bindcheck_function_${at}`);
    return { symbol, prototype: shapes.prototype(present(pointer && dwarf.typeOf(pointer), `the type of ${symbol}`)) };
  });
}

/** clang's syntax tree says what the header declares, and the debug information of a gauge says how it is laid out. */
export async function measureHeader({ crateBuilder, folder }: Built, { path, after }: Header): Promise<Side> {
  const first = after === undefined ? "" : ` -include ${quote(`generated/${after}`)}`;
  const clang = async (options: string, product: string): Promise<Buffer> => {
    const script = `mkdir -p run\nclang -w${first} ${options} run/${product}`;
    const outcome = await crateBuilder.executor.run("c", { script, cwd: folder, timeoutSeconds: 600 });
    if (outcome.exitCode !== 0) throw new HarnessError(`clang could not measure ${path}:\n${outcome.output}`);
    return readFile(join(folder, "run", product));
  };
  const tree = await clang(`-fsyntax-only -Xclang -ast-dump=json -x c ${quote(`generated/${path}`)} >`, "tree.json");
  const contents = contentsOf(JSON.parse(tree.toString()) as Node);
  await writeFiles(join(folder, "run"), { "gauge.c": gaugeSource(path, contents) });
  const gauge = await clang("-gdwarf-4 -fstandalone-debug -fPIC -shared -nostdlib run/gauge.c -o", "gauge.so");
  return {
    name: "the header",
    functions: readGauge(gauge, contents.functions),
    structs: [],
    showDeclared: (symbol) => ({
      files: {},
      script: `if cc -E -P -x c ${quote(`generated/${path}`)} | grep -Fw ${quote(symbol)}; then reproduced; fi`,
    }),
    showDifference: (symbol, difference) => assertion(path, first, symbol, difference),
  };
}
