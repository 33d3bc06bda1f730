import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Built } from "../../../build/built.js";
import type { Executor } from "../../../build/executor.js";
import type { Declarations } from "../../../model/layout/shape.js";
import type { Compiler, Header } from "../../../subjects/layout-promises.js";
import { sourceText } from "../../../support/code.js";
import { HarnessError, present } from "../../../support/errors.js";
import { quote } from "../../../support/shell.js";
import { writeFiles } from "../../../support/write-files.js";
import { Dwarf, tags } from "../debug/dwarf.js";
import { readBinary } from "../debug/read.js";
import { Shapes } from "../debug/shapes.js";
import type { Side } from "../judge.js";
import { assertion } from "./assertion.js";
import { type HeaderTarget, compilerFor, headerTarget } from "./compilers.js";
import { type Contents, type Node, contentsOf, listedIn } from "./syntax-tree.js";

/** C++ instantiates a template, and describes its fields, only where its size is needed. A declaration needs none. */
const instantiating = `template <class T, unsigned long = sizeof(T)> char bindcheck_sized(int);
template <class T> char bindcheck_sized(long);
template <class T> constexpr bool bindcheck_whole = sizeof(bindcheck_sized<T>(0));
template <class T> constexpr bool bindcheck_whole<T *> = bindcheck_whole<T>;
template <class R, class... A> constexpr bool bindcheck_whole<R(A...)> = (bindcheck_whole<R> && ... && bindcheck_whole<A>);`;

/** A pointer to each function's type, and each struct after one byte, which puts it at its alignment. */
function gaugeSource({ path, isCpp }: HeaderUse, { functions, structs }: Contents): string {
  return sourceText([
    `#include "../generated/${path}"`,
    isCpp && [instantiating, functions.map((name) => `static_assert(bindcheck_whole<decltype(${name})>);`)],
    functions.map((name, at) => `__typeof__(${name}) *bindcheck_function_${at};`),
    structs.map(
      (type, at) =>
        `struct bindcheck_gauge_${at} { char bindcheck_byte; ${type} bindcheck_value; } bindcheck_struct_${at};`,
    ),
  ]);
}

/** A header's functions, and the structs that it defines. One with no field is opaque, and not among them. */
export type Measured = Declarations &
  Pick<Contents, "externs"> & {
    /** By symbol, each function's name with its namespaces. */
    readonly spellings: ReadonlyMap<string, string>;
  };

/** How a header below `generated/` is read. */
export interface HeaderUse {
  readonly path: string;
  /** Further ones of clang's, each after a space. */
  readonly flags: string;
  readonly isCpp?: boolean;
  readonly target?: HeaderTarget;
}

const bareName = (spelt: string): string => spelt.replace(/^struct |\w+::/g, "");

function readGauge(gauge: Buffer, contents: Contents): Measured {
  const dwarf = new Dwarf(readBinary(gauge));
  const variables = [...dwarf.entries.values()].filter(({ tag }) => tag === tags.variable);
  const types = new Map(variables.map((variable) => [dwarf.nameOf(variable), dwarf.typeOf(variable)]));
  const structs = contents.structs.map((spelt, at) => {
    const member = present(types.get(`bindcheck_struct_${at}`)?.children[1], `the gauge of ${spelt}`);
    return { name: bareName(spelt), type: dwarf.typeOf(member), align: member.offset };
  });
  const shapes = new Shapes(
    dwarf,
    new Map(structs.map(({ type, align }) => [type, align])),
    new Map(structs.map(({ type, name }) => [type, name])),
  );
  const functions = contents.functions.map(bareName).map((symbol, at) => {
    const pointer = types.get(`bindcheck_function_${at}`);
    return { symbol, prototype: shapes.prototype(present(pointer && dwarf.typeOf(pointer), `the type of ${symbol}`)) };
  });
  const defined = structs
    .flatMap(({ type }) => (type ? [shapes.shapeOf(type)] : []))
    .flatMap((shape) => (shape.kind === "struct" && shape.fields.length > 0 ? [shape] : []));
  const spellings = new Map(contents.functions.map((spelt) => [bareName(spelt), spelt]));
  return { functions, externs: contents.externs, structs: defined, spellings };
}

/** clang's syntax tree says what the header declares, and the debug information of a gauge says how it is laid out. */
export async function measured(executor: Executor, folder: string, use: HeaderUse): Promise<Measured> {
  const { path, flags, isCpp, target } = use;
  const [header, language] = [quote(`generated/${path}`), isCpp ? "c++" : "c"];
  const compile = async (options: string, product: string, driver: Compiler = "clang"): Promise<Buffer> => {
    const { command, toolchain } = compilerFor(driver, target);
    const script = `mkdir -p run\n${command} -w${flags} ${options} run/${product}`;
    const outcome = await executor.run(toolchain, { script, cwd: folder, timeoutSeconds: 600 });
    if (outcome.exitCode !== 0) throw new HarnessError(`${driver} could not measure ${path}:\n${outcome.output}`);
    return readFile(join(folder, "run", product));
  };
  const options = `-gdwarf-4 -fPIC -shared -nostdlib -x ${language} run/gauge.c -o`;
  if (target === "windows") {
    // clang has no headers for Windows.
    const listing = await compile(`-fsyntax-only -x c ${header} -aux-info`, "listing", "gcc");
    const contents = listedIn(listing.toString(), `generated/${path}`);
    await writeFiles(join(folder, "run"), { "gauge.c": gaugeSource(use, contents) });
    return readGauge(await compile(options, "gauge.dll", "gcc"), contents);
  }
  if (isCpp) {
    // What is precompiled stays out of the tree, where C++'s library would take hundreds of megabytes.
    const includes = (await readFile(join(folder, "generated", path), "utf8")).match(/^#include <\w+>/gm) ?? [];
    await writeFiles(join(folder, "run"), { "standard.hpp": `${includes.join("\n")}\n` });
    await compile("-x c++-header run/standard.hpp -o", "standard.pch");
  }
  const precompiled = isCpp ? "-include-pch run/standard.pch " : "";
  const tree = await compile(
    `${precompiled}-fsyntax-only -Xclang -ast-dump=json -x ${language} ${header} >`,
    "tree.json",
  );
  const contents = contentsOf(JSON.parse(tree.toString()) as Node);
  await writeFiles(join(folder, "run"), { "gauge.c": gaugeSource(use, contents) });
  return readGauge(await compile(`-fstandalone-debug ${options}`, "gauge.so"), contents);
}

export async function measureHeader(
  { crateBuilder, folder, lane }: Built,
  { path, after, isCpp }: Header,
): Promise<Side> {
  const target = headerTarget(lane);
  const first = after === undefined ? "" : ` -include ${quote(`generated/${after}`)}`;
  const { functions, spellings } = await measured(crateBuilder.executor, folder, { path, flags: first, isCpp, target });
  return {
    name: "the header",
    functions,
    structs: [],
    showDeclared: (symbol) => ({
      files: {},
      script: `if cc -E -P -x ${isCpp ? "c++" : "c"} ${quote(`generated/${path}`)} | grep -Fw ${quote(symbol)}; then reproduced; fi`,
    }),
    showDifference: (symbol, difference) =>
      assertion(compilerFor("g++", target).command, path, first, spellings.get(symbol) ?? symbol, difference),
  };
}
