import { settings as goSettings, warmCache } from "../../../languages/go/scripts.js";
import { growableTable } from "../../../languages/javascript/consumer.js";
import { linkedLibraryPath } from "../../../languages/library-path.js";
import { parseInterface } from "../../../model/file/read.js";
import { linesOf } from "../../../support/code.js";
import { quote } from "../../../support/shell.js";
import {
  dartScripts,
  dotnetScripts,
  importsPackages,
  initialisesClasses,
  requiresFiles,
  swiftScripts,
} from "../../projects/loading.js";
import { type BindingsReader, type RealLane, settingAt, textsAt } from "../../projects/reader.js";
import { optionsOf, withOptions } from "../../projects/twinning.js";
import { weaveffiFormat } from "../idl/read.js";

/** Every loader takes the library's path from a variable that is named for its prefix. */
const located = [
  `prefix=$(printf %s "$CRATE" | tr -s _ | sed 's/^_//; s/_$//')`,
  'export "$(printf %s "$prefix" | tr a-z A-Z)_LIBRARY=$LIBRARY"',
];

const linked = (compiler: string, source: string): string[] => [
  `${compiler} -w -I generated ${source} "$LIBRARY" -o build/load`,
  linkedLibraryPath,
  "build/load",
];

const importsModule = (then: string): string =>
  `ln -sfn "$NODE_TOOLS" node_modules\nnode --input-type=module -e 'const api = await import("./generated/index.js"); ${then}'`;

const goWorkspace = [goSettings, warmCache, 'export GOWORK="$PWD/build/go.work"'];

const loaded: Readonly<Record<string, RealLane>> = {
  c: {
    load: linesOf([
      'for header in generated/*.h; do echo "#include \\"${header##*/}\\""; done > build/load.c',
      `check=$(grep -ohE '\\w+_contract_check' generated/*.h | head -n 1)`,
      `echo "#include <stdio.h>\nint main(void) { const char *changed = $check(); return changed && puts(changed); }" >> build/load.c`,
      linked("cc", "build/load.c"),
    ]).join("\n"),
    headers: /(?<!_buffer)\.h$/,
  },
  cpp: {
    compile: "c++ -w -std=c++17 -fsyntax-only -x c++ $(grep -l check_library generated/*.h*)",
    load: linesOf([
      "header=$(grep -l check_library generated/*.h*)",
      `space=$(sed -n 's/^namespace \\(.*\\) {$/\\1/p' "$header" | head -n 1)`,
      'echo "#include \\"${header##*/}\\"\nint main() { $space::check_library(); }" > build/load.cpp',
      linked("c++ -std=c++17", "build/load.cpp"),
    ]).join("\n"),
  },
  go: {
    load: linesOf([
      goWorkspace,
      "mkdir build/load && printf 'module load\\ngo 1.24\\n' > build/load/go.mod",
      "go work use build/load",
      `module=$(sed -n 's/^module //p' generated/go.mod)`,
      'echo "package main; import api \\"$module\\"; func main() { if err := api.Check(); err != nil { panic(err) } }" > build/load/main.go',
      'LIBRARY_PATH="$PWD/lib" go build -o build/program ./build/load',
      linkedLibraryPath,
      "build/program",
    ]).join("\n"),
  },
  swift: {
    ...swiftScripts(
      "generated/Sources/*/module.modulemap",
      "generated/Sources/*/*.swift",
      `sed -n 's/^public enum \\(\\w*Library\\) .*/try \\1.check()/p' generated/Sources/*/WeaveFFIRuntime.swift`,
    ),
    headers: /\.h$/,
  },
  kotlin: { load: initialisesClasses("find . -name NativeLibrary.class", "load") },
  python: { load: importsPackages("generated") },
  ruby: { load: requiresFiles("generated/lib") },
  dotnet: dotnetScripts(
    "generated/*.csproj",
    `global::$(sed -n 's/^namespace \\(.*\\);/\\1/p' generated/Runtime.cs).$(sed -n 's/^public static partial class //p' generated/Runtime.cs | head -n 1).Check();`,
  ),
  // The library is opened when this private variable is first read.
  dart: dartScripts(
    "generated",
    "final own = currentMirrorSystem().libraries.values.firstWhere((each) => '${each.uri}'.startsWith('package:bindings/')); own.getField(MirrorSystem.getSymbol('_lib', own));",
  ),
  node: { load: importsModule("") },
  wasm: {
    load: importsModule("await api.init();"),
    build: { target: "wasm32-unknown-unknown", rustc: growableTable.slice(1) },
  },
};

/** The library holds its own IDL, and every language checks the library against the bindings as it loads it. */
export const projectReader: BindingsReader = {
  kind: "bindings",
  crate: "weaveffi",
  config: "weaveffi.toml",
  featuresIn: (config) => [
    ...(textsAt(config, "build.features") ?? []).map((name) => `--features=${name}`),
    ...(settingAt(config, "build.all_features") === true ? ["--all-features"] : []),
    ...(settingAt(config, "build.no_default_features") === true ? ["--no-default-features"] : []),
  ],
  wants: (config, target) => textsAt(config, "project.targets")?.includes(target) ?? true,
  describe: (library, out) => `weaveffi extract . --library ${quote(library)} --format json --out ${quote(out)}`,
  twinOf(description, { capabilities, config }) {
    const notes = [
      "WeaveFFI's IDL does not say what Rust borrows, or which types are custom, so the twin has neither.",
    ];
    const options = optionsOf(config, capabilities, (text) => notes.push(text), /^generators\./);
    const api = parseInterface(description.toString(), "The library's IDL", [weaveffiFormat]);
    return { whole: { ...api, ...withOptions(options) }, callables: [], notes };
  },
  generate: (target, { library }, out) =>
    `weaveffi generate . --library ${quote(library)} --target ${target} --out ${quote(`${out}.all`)}\nmv ${quote(`${out}.all/${target}`)} ${quote(out)}`,
  lanes: Object.fromEntries(
    Object.entries(loaded).map(([name, lane]) => [name, { ...lane, load: [...located, lane.load].join("\n") }]),
  ),
};
