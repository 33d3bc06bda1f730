/** Pieces of the scripts that compile and load a real project's bindings. Names come from the files, never from us. */
import { compileScript } from "../../languages/dart/compile.js";
import { projectOfConsumer } from "../../languages/dotnet/consumer.js";
import { linkedLibraryPath } from "../../languages/library-path.js";
import type { RealLane } from "./reader.js";

type Scripts = RealLane & { readonly compile: string };

export const lackingImports = {
  python: /ModuleNotFoundError: No module named '(?!bindings)(.*)'/,
  ruby: /cannot load such file -- (.*) \(LoadError\)/,
  kotlin: /unresolved reference.*\n\s*import (\S+)/,
  java: /error: package (\S+) does not exist/,
  swift: /no such module '(.*)'/,
} as const;

/** Imports each package in a folder. */
export function importsPackages(folder: string): string {
  const each = `[importlib.import_module(path.parent.name) for path in pathlib.Path("${folder}").glob("*/__init__.py")]`;
  return `PYTHONPATH="$PWD/${folder}" python3 -B -c 'import importlib, pathlib; assert ${each}'`;
}

export function requiresFiles(folder: string): string {
  const each = `files = Dir["${folder}/*.rb"]; abort "no file" if files.empty?; files.each { require File.basename(_1) }`;
  return `${linkedLibraryPath}\nruby -I ${folder} -e '${each}'`;
}

/** Initialises the classes whose files `finding` lists, from `build/bindings`, and calls a static method of each. */
export function initialisesClasses(finding: string, method?: string): string {
  return [
    "cat > build/Load.java <<'END'",
    "class Load {",
    "    public static void main(String[] names) throws Exception {",
    `        for (String name : names) Class.forName(name)${method ? `.getMethod("${method}").invoke(null)` : ""};`,
    "    }",
    "}",
    "END",
    `classes=$(cd build/bindings && ${finding} | sed 's#^\\./##; s#\\.class$##; s#/#.#g')`,
    '[ -n "$classes" ]',
    linkedLibraryPath,
    'java -Djna.tmpdir=build -Djna.library.path=lib -Djava.library.path="$PWD/build/jni:$PWD/lib" \\',
    '  -cp "$KOTLIN_RUNTIME_CP:build/bindings" build/Load.java $classes',
  ].join("\n");
}

/** `statements` prints the lines of a program that has imported the bindings. Module maps are looked for in `maps`. */
export function swiftScripts(maps: string, sources: string, statements: string): Scripts {
  const swiftc = [
    'swiftc -swift-version 5 -suppress-warnings -diagnostic-style llvm -Onone -module-cache-path "$SCRATCH/modules"',
    `$(for map in ${maps}; do echo "-Xcc -fmodule-map-file=$map"; done)`,
  ].join(" ");
  return {
    compile: `${swiftc} -wmo -parse-as-library -module-name Bindings ${sources} -emit-module -emit-module-path build/Bindings.swiftmodule -c -o build/Bindings.o`,
    load: [
      `{ echo 'import Bindings'; ${statements}; } > build/main.swift`,
      `${swiftc} -I build -L lib build/main.swift build/Bindings.o "$LIBRARY" -o build/load`,
      linkedLibraryPath,
      "build/load",
    ].join("\n"),
  };
}

/** `project` is a pattern of the shell's. `statement` is C# in double quotes, so it may hold the shell's variables. */
export function dotnetScripts(project: string, statement: string): Scripts {
  const build = `sh -e "$PREPARED/build.sh" ${project}`;
  return {
    files: projectOfConsumer(),
    compile: build,
    load: [
      `echo "${statement}" > consumer/Program.cs`,
      `${build} consumer/Consumer.csproj`,
      linkedLibraryPath,
      "dotnet exec --runtimeconfig consumer/Consumer.runtimeconfig.json build/bin/Consumer.dll",
    ].join("\n"),
  };
}

/** `root` is a pattern of the shell's for the package's folder. `body` may use `dart:ffi`, `dart:io` and `dart:mirrors`. */
export function dartScripts(root: string, body: string): Scripts {
  return {
    compile: [
      `ln -sfn "$PWD"/${root} build/package`,
      "{",
      `  for file in build/package/lib/*.dart; do echo "import 'package:bindings/\${file##*/}' as api;"; done`,
      "  cat <<'END'",
      "import 'dart:ffi'; import 'dart:io'; import 'dart:mirrors';",
      `void main() { ${body} }`,
      "END",
      "} > build/load.dart",
      compileScript({ bindings: "package" }, "build/load.dart", "build/load.dill"),
    ].join("\n"),
    load: "dart build/load.dill",
  };
}
