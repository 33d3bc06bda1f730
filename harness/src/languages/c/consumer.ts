import { block, indent, linesOf, sourceText } from "../../support/code.js";
import { projectFiles } from "../../support/project-files.js";
import { quote } from "../../support/shell.js";
import type { Consumer } from "../consumer.js";
import type { Plan } from "../plan.js";
import { callTable } from "./calls.js";
import { type Loader, awkwardFolder } from "./loaders.js";
import { reserved } from "./reserved.js";
import type { CStyle } from "./style.js";
import { declarationsAlone, timing, underWine } from "./timing.js";

function mainSource(plan: Plan, style: CStyle, loader: Loader): string {
  const symbols = [...new Set(style.symbols(plan))];
  const headers = typeof style.headers === "function" ? style.headers(plan) : style.headers;
  return sourceText([
    [...headers, "bc_session.h"].map((header) => `#include "${header}"`),
    [
      ["#define BC_SYMBOLS(X)", ...indent(symbols.map((name) => `X(${name})`))].join(" \\\n"),
      '#include "bc_dispatch.h"',
    ],
    symbols.map((name) => `#define ${name} bc_api.${name}`),
    ...style.definitions(plan),
    callTable(plan.api.signatures),
    block("int main(void)", [
      loader.path !== undefined && `bc_load("${loader.path}");`,
      "bc_bind();",
      style.start,
      "bc_run((bc_program){bc_api.bindcheck_step, bc_api.bindcheck_pending, calls});",
      "return 0;",
    ]),
  ]);
}

/** Warnings that mean a wrong call or a wrong value. The others harm no user, and stay warnings. */
const harmful = [
  "implicit-function-declaration",
  "implicit-int",
  "incompatible-pointer-types",
  "int-conversion",
  "return-type",
];

export function c(style: CStyle, loader: Loader): Consumer {
  const errors = harmful.map((warning) => `-Werror=${warning}`).join(" ");
  const compiler = `${loader.compiler} -std=gnu11 -Wno-deprecated-declarations ${errors} \${CFLAGS:-} -Igenerated`;
  const compile = `${compiler} -fsyntax-only -x c generated/*.h`;
  const runtime = ["bc_tokens.c", "bc_objects.c", "bc_session.c", loader.platform];
  const sources = ["main.c", ...runtime].map((file) => `consumer/${file}`).join(" ");
  const { repro } = style;
  return {
    toolchain: loader.toolchain,
    artifact: loader.artifact,
    movable: true,
    reserved,
    limits: [],
    emit: (plan) => ({
      ...projectFiles("consumers/c/runtime"),
      ...style.runtime,
      "main.c": mainSource(plan, style, loader),
    }),
    compile,
    build: linesOf([
      compile,
      style.beforeBuild,
      `${compiler} -Ibuild -pipe ${sources} ${loader.link}`,
      loader.path !== undefined && `ln -sfn ../lib ${quote(awkwardFolder)}`,
    ]).join("\n"),
    run: loader.run,
    reproducing: repro &&
      loader.plain && {
        emit: (plan) => ({ "main.c": repro(plan) }),
        build: `${compiler} consumer/main.c ${loader.plain.link}`,
        run: loader.plain.run,
      },
    portable: loader.portable,
    auditing: loader.auditing,
    timing: loader.artifact === "windows" ? underWine : style.runsLaps ? timing : declarationsAlone,
    ...(loader.heap && { heap: loader.heap }),
  };
}
