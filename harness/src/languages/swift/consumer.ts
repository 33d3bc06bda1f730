import { keyOf } from "../../model/interface.js";
import { indent, sourceText } from "../../support/code.js";
import { projectFiles } from "../../support/project-files.js";
import type { Consumer } from "../consumer.js";
import { domainsOf } from "../domains.js";
import { linkedLibraryPath } from "../library-path.js";
import { writtenArguments } from "../literals.js";
import type { Plan } from "../plan.js";
import { auditing } from "./auditing.js";
import { callbackClass, caller, registration } from "./calls.js";
import { errorReader, errorWriter } from "./errors.js";
import { canonicalKeys } from "./limits.js";
import { literalSyntax } from "./literals.js";
import { reproSource } from "./repro.js";
import { members, reserved } from "./reserved.js";
import type { SwiftStyle } from "./style.js";
import { lapSource, timing } from "./timing.js";
import { moduleName } from "./types.js";
import { reader, writer } from "./values.js";

function mainSource(plan: Plan, style: SwiftStyle): string {
  const { api, whole } = plan;
  const context = { api, style, timed: plan.timed };
  const syntax = literalSyntax(style);
  const methods = api.callbacks.flatMap((callback) => callback.methods);
  const withDefaults = new Set(whole.signatures.filter(({ params }) => params.some((p) => p.default)).map(keyOf));
  // Where nothing is called, an awkward type may hide a name that this would spell.
  const run =
    api.signatures.length > 0
      ? ["Bindcheck.session.run { error in", indent(style.errors.bareMessage(whole)), "}"]
      : "Bindcheck.session.run()";
  return sourceText([
    ["import Bindcheck", "import Foundation", `import ${moduleName}`],
    ["typealias Reader = Bindcheck.Reader", "typealias Writer = Bindcheck.Writer"],
    plan.timed && lapSource,
    ...plan.reads.map((type) => reader(type, context)),
    ...domainsOf(api, methods).map((domain) => errorReader(domain, style)),
    ...plan.writes.map((type) => writer(type, context)),
    ...domainsOf(api, api.signatures).map((domain) => errorWriter(domain, style)),
    ...api.callbacks.map((callback) => callbackClass(callback, context)),
    ...api.signatures.map((signature) => {
      const literals = writtenArguments(plan, signature, syntax);
      return caller(signature, { literals, omitsArguments: withDefaults.has(keyOf(signature)), whole }, context);
    }),
    [style.load, api.signatures.map(registration), run],
  ]);
}

const swiftc = "swiftc -swift-version 5 -suppress-warnings -diagnostic-style llvm -wmo";

export function swift(style: SwiftStyle): Consumer {
  const quickly = `${swiftc} -Onone -module-cache-path "$SCRATCH/modules" ${style.flags} \${SWIFTFLAGS:-}`;
  const bindings = `${quickly} -parse-as-library -module-name ${moduleName} ${style.sources}`;
  // Checking types alone would miss a variable that is used before it is set, a missing return, or a data race.
  const checked = `${bindings} -emit-sib -o build/${moduleName}.sib`;
  const inMode6 = style.alsoMode6 ? [checked.replace("-swift-version 5", "-swift-version 6")] : [];
  const library = [
    `${bindings} -emit-module -emit-module-path build/${moduleName}.swiftmodule -c -o build/${moduleName}.o`,
    ...inMode6,
  ].join("\n");
  const overloads = style.ownTypes?.overloads ?? {};
  const sources = ["build/main.swift", ...Object.keys(overloads).map((file) => `consumer/${file}`)].join(" ");
  return {
    toolchain: "swift",
    artifact: "shared",
    movable: true,
    reserved,
    members,
    resultUses: ["compare"],
    escaped: (name) => `\`${name}\``,
    escapedMembers: ["Protocol", "Type"],
    auditing,
    timing,
    limits: [canonicalKeys],
    emit: (plan) => ({
      ...projectFiles("consumers/swift/tools"),
      // As in `mainSource`: where nothing is called, an awkward type may hide a name that these spell.
      ...Object.fromEntries(
        Object.entries(overloads).map(([file, text]) => [file, plan.api.signatures.length > 0 ? text : ""]),
      ),
      "main.swift": mainSource(plan, style),
    }),
    reproducing: {
      emit: (plan) => ({ "main.swift": reproSource(plan, style) }),
      build: `${library}\n${quickly} -module-name Consumer -I build consumer/main.swift build/${moduleName}.o -L lib -lprobe -o build/consumer`,
    },
    prepare: {
      files: projectFiles("consumers/swift/Bindcheck"),
      script: [
        `${swiftc} -O -module-cache-path modules -parse-as-library -module-name Bindcheck *.swift -emit-module -c -o Bindcheck.o`,
        "rm -r modules",
      ].join("\n"),
    },
    compile: [checked, ...inMode6].join("\n"),
    build: [
      library,
      `perl consumer/labels.pl consumer/main.swift ${style.sources} > build/main.swift`,
      `${quickly} -module-name Consumer -I build -I "$PREPARED" ${sources} \\`,
      `  build/${moduleName}.o "$PREPARED/Bindcheck.o" -L lib -lprobe -o build/consumer`,
    ].join("\n"),
    run: [
      linkedLibraryPath,
      // The backtracer takes seconds for each crash, and a seeded hash keeps the order of a dictionary from run to run.
      "export SWIFT_BACKTRACE=enable=no SWIFT_DETERMINISTIC_HASHING=1",
      'LD_PRELOAD="$HEAP_WATCH" exec build/consumer',
    ].join("\n"),
    // Dispatch keeps a cache of continuations in each of its threads.
    heap: { ignore: ["libdispatch"] },
  };
}
