import { quote } from "../../../support/shell.js";
import { initialisesClasses, lackingImports, requiresFiles, swiftScripts } from "../../projects/loading.js";
import type { BindingsReader } from "../../projects/reader.js";
import { twinOf } from "./twin.js";

/** Each module of the bindings compares its checksums with the library's as it loads. */
export const projectReader: BindingsReader = {
  kind: "bindings",
  config: "uniffi.toml",
  extension: ".udl",
  describe: (source, out) =>
    `uniffi-bindgen pipeline --pass initial --no-diff ${source.endsWith(".udl") ? "" : "--library "}${quote(source)} python > ${quote(out)}`,
  twinOf,
  generate: (target, { library }, out) =>
    `uniffi-bindgen generate --library ${quote(library)} --language ${target} --no-format --out-dir ${quote(out)}`,
  lanes: {
    python: {
      load: [
        "mkdir build/bindings && cp -R generated/. lib/. build/bindings && cd build",
        `python3 -B -c 'import importlib, pathlib, sys; sys.path.append("bindings"); assert [importlib.import_module("bindings." + path.stem) for path in pathlib.Path("bindings").glob("*.py")]'`,
      ].join("\n"),
      lacking: lackingImports.python,
    },
    ruby: { load: requiresFiles("generated"), lacking: lackingImports.ruby },
    kotlin: {
      load: initialisesClasses("grep -rl --include='*Kt.class' uniffiEnsureInitialized .", "uniffiEnsureInitialized"),
      lacking: lackingImports.kotlin,
    },
    swift: {
      ...swiftScripts(
        "generated/*.modulemap",
        "generated/*.swift",
        "grep -ohE 'public func uniffiEnsure\\w+Initialized' generated/*.swift | sed 's/.* //; s/$/()/'",
      ),
      lacking: lackingImports.swift,
      headers: /\.h$/,
    },
  },
};
