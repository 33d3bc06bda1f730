import { keyOf } from "../../model/interface.js";
import { block, indent, sourceText } from "../../support/code.js";
import { projectFiles } from "../../support/project-files.js";
import { nativeAuditing } from "../auditing.js";
import type { Consumer } from "../consumer.js";
import { domainsOf } from "../domains.js";
import { linkedLibraryPath } from "../library-path.js";
import { writtenArguments } from "../literals.js";
import type { Plan } from "../plan.js";
import { callbackClass, caller, callerName } from "./calls.js";
import { errorThrower, errorWriter } from "./errors.js";
import { exceptionMessages } from "./limits.js";
import { literalSyntax } from "./literals.js";
import { reproSource } from "./repro.js";
import { members, reserved } from "./reserved.js";
import type { CppStyle } from "./style.js";
import { lapSource, timing } from "./timing.js";
import { reader, readerHead, writer, writerHead } from "./values.js";

function mainSource(plan: Plan, style: CppStyle): string {
  const { api, reads, writes } = plan;
  const context = { api, style, timed: plan.timed };
  const syntax = literalSyntax(style);
  const methods = api.callbacks.flatMap((callback) => callback.methods);
  const table = api.signatures.map((each) => `{"${keyOf(each)}", consumer::${callerName(each)}},`);
  return sourceText([
    ["// First, so that it must stand on its own.", `#include "${style.header}"`],
    ["#include <optional>", "", '#include "bindcheck_session.hpp"'],
    plan.timed && lapSource,
    "namespace consumer {",
    ["using bindcheck::Reader;", "using bindcheck::Writer;"],
    [reads.map((type) => `${readerHead(type, style)};`), writes.map((type) => `${writerHead(type, style)};`)],
    ...domainsOf(api, methods).map((domain) => errorThrower(domain, style)),
    ...api.callbacks.map((callback) => callbackClass(callback, context)),
    ...reads.map((type) => reader(type, context)),
    ...writes.map((type) => writer(type, context)),
    ...domainsOf(api, api.signatures).map((domain) => errorWriter(domain, style)),
    ...api.signatures.map((signature) => caller(signature, writtenArguments(plan, signature, syntax), context)),
    "} // namespace consumer",
    block("int main()", [style.load, "return bindcheck::run({", indent(table), "});"]),
  ]);
}

const compiler = "${CXX:-g++} -std=c++17 -pthread -fno-diagnostics-show-caret";

export function cpp(style: CppStyle): Consumer {
  const quickly = `${compiler} -O0 -Wno-deprecated-declarations -I generated \${CXXFLAGS:-}`;
  return {
    toolchain: "c",
    artifact: "shared",
    movable: true,
    portable: {},
    reserved,
    members,
    auditing: nativeAuditing("CXXFLAGS"),
    resultUses: ["compare"],
    timing,
    limits: [exceptionMessages],
    emit: (plan) => ({ "main.cpp": mainSource(plan, style) }),
    reproducing: {
      emit: (plan) => ({ "main.cpp": reproSource(plan, style) }),
      build: `${quickly} consumer/main.cpp -L lib -lprobe -o build/consumer`,
    },
    prepare: { files: projectFiles("consumers/cpp"), script: `${compiler} -O1 -fPIC -c *.cpp` },
    compile: `echo '#include "${style.header}"' | ${quickly} -fsyntax-only -x c++ -`,
    build: [
      "# The usual linker is slow with the many small sections that templates make.",
      'linker=$([ -z "${CXX:-}" ] && command -v ld.lld > /dev/null && echo -fuse-ld=lld || true)',
      `${quickly} $linker -pipe -I "$PREPARED" consumer/main.cpp "$PREPARED"/*.o -L lib -lprobe -o build/consumer`,
    ].join("\n"),
    run: [linkedLibraryPath, 'LD_PRELOAD="$HEAP_WATCH" exec ${BINDCHECK_WRAPPER:-} build/consumer'].join("\n"),
    heap: { ignore: [] },
  };
}
