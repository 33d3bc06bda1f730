import { quote } from "../../../support/shell.js";
import type { ProjectReader } from "../../project.js";
import { twinOf } from "./twin.js";

const swiftc = [
  'swiftc -swift-version 5 -suppress-warnings -diagnostic-style llvm -Onone -module-cache-path "$SCRATCH/modules"',
  '$(for map in generated/*.modulemap; do echo "-Xcc -fmodule-map-file=$map"; done)',
].join(" ");

/** Each module of the bindings compares its checksums with the library's as it loads. */
export const projectReader: ProjectReader = {
  extension: ".udl",
  describe: (source) =>
    `uniffi-bindgen pipeline --pass initial --no-diff ${source.endsWith(".udl") ? "" : "--library "}${quote(source)} python`,
  twinOf,
  generate: (target, library, out) =>
    `uniffi-bindgen generate --library ${quote(library)} --language ${target} --no-format --out-dir ${quote(out)}`,
  lanes: {
    python: {
      load: [
        "mkdir build/bindings && cp -R generated/. lib/. build/bindings && cd build",
        `python3 -B -c 'import importlib, pathlib, sys; sys.path.append("bindings"); [importlib.import_module("bindings." + path.stem) for path in pathlib.Path("bindings").glob("*.py")]'`,
      ].join("\n"),
      lacking: /ModuleNotFoundError: No module named '(?!bindings)(.*)'/,
    },
    ruby: {
      load: `LD_LIBRARY_PATH="$PWD/lib" ruby -I generated -e 'Dir["generated/*.rb"].each { require File.basename(_1) }'`,
      lacking: /cannot load such file -- (.*) \(LoadError\)/,
    },
    kotlin: {
      load: [
        "cat > build/Load.java <<'END'",
        "class Load {",
        "    public static void main(String[] names) throws Exception {",
        '        for (String name : names) Class.forName(name).getMethod("uniffiEnsureInitialized").invoke(null);',
        "    }",
        "}",
        "END",
        "classes=$(cd build/bindings && grep -rl --include='*Kt.class' uniffiEnsureInitialized . | sed 's#^\\./##; s#\\.class$##; s#/#.#g')",
        '[ -n "$classes" ]',
        'java -Djna.tmpdir=build -Djna.library.path=lib -cp "$KOTLIN_RUNTIME_CP:build/bindings" build/Load.java $classes',
      ].join("\n"),
      lacking: /unresolved reference.*\n\s*import (\S+)/,
    },
    swift: {
      compile: `${swiftc} -wmo -parse-as-library -module-name Bindings generated/*.swift -emit-module -emit-module-path build/Bindings.swiftmodule -c -o build/Bindings.o`,
      load: [
        "{ echo 'import Bindings'; grep -ohE 'public func uniffiEnsure\\w+Initialized' generated/*.swift | sed 's/.* //; s/$/()/'; } > build/main.swift",
        `${swiftc} -I build build/main.swift build/Bindings.o "$PWD"/lib/*.so -o build/load`,
        "build/load",
      ].join("\n"),
      lacking: /no such module '(.*)'/,
    },
  },
};
