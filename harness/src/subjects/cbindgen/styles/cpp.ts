import { nativeAuditing } from "../../../languages/auditing.js";
import { callTable } from "../../../languages/c/calls.js";
import type { Consumer } from "../../../languages/consumer.js";
import { members, reserved } from "../../../languages/cpp/reserved.js";
import { linkedLibraryPath } from "../../../languages/library-path.js";
import type { Plan } from "../../../languages/plan.js";
import { type Interface, isPlainEnum } from "../../../model/interface.js";
import { optionText } from "../../../model/options.js";
import { block, sourceText } from "../../../support/code.js";
import { projectFiles, subjectFiles } from "../../../support/project-files.js";
import type { Convention } from "../../plain/c/convention.js";
import { definitions } from "../../plain/c/style.js";
import { targets } from "../config.js";
import { conventionFor } from "./c.js";

function cppConvention(api: Interface): Convention {
  const inC = conventionFor(api);
  return {
    ...inC,
    variant: (declaration, { name }) =>
      `${inC.type({ kind: "enum", name: declaration.name })}::${isPlainEnum(declaration) ? "" : "Tag::"}${name}`,
  };
}

/** The library is linked, so a declaration that lacks `extern "C"` shows. */
function mainSource(plan: Plan): string {
  const { signatures } = plan.api;
  const namespace = signatures.length > 0 && optionText(plan.whole, "namespace", "");
  return sourceText([
    // Where nothing is called, an awkward type may have the name of something in the consumer.
    [signatures.length > 0 && `#include "${targets.cpp.header}"`, '#include "bc_plain.hpp"'],
    namespace && `using namespace ${namespace};`,
    ...definitions(plan, cppConvention(plan.whole)),
    callTable(signatures),
    block("int main()", "bc_run({bindcheck_step, bindcheck_pending, calls});"),
  ]);
}

const compiler = "${CXX:-g++} -std=gnu++17 -w -fno-diagnostics-show-caret -I generated ${CXXFLAGS:-}";
const compile = `echo '#include "${targets.cpp.header}"' | ${compiler} -fsyntax-only -x c++ -`;

export const cppConsumer: Consumer = {
  toolchain: "c",
  artifact: "shared",
  portable: {},
  reserved,
  members,
  limits: [],
  auditing: nativeAuditing("CXXFLAGS"),
  emit: (plan) => ({
    ...projectFiles("consumers/c/runtime"),
    ...subjectFiles("plain/files/c"),
    ...subjectFiles("plain/files/cpp"),
    "main.cpp": mainSource(plan),
  }),
  compile,
  build: [
    compile,
    "(cd build && ${CC:-gcc} -std=gnu11 ${CXXFLAGS:-} -c ../consumer/bc_tokens.c ../consumer/bc_objects.c ../consumer/bc_session.c ../consumer/bc_posix.c)",
    `${compiler} -pipe consumer/main.cpp build/bc_*.o -L lib -lprobe -pthread -ldl -o build/consumer`,
  ].join("\n"),
  run: [linkedLibraryPath, 'LD_PRELOAD="$HEAP_WATCH" exec ${BINDCHECK_WRAPPER:-} build/consumer'].join("\n"),
  heap: { ignore: [] },
};
