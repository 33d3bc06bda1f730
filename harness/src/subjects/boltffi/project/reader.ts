import { linkedLibraryPath } from "../../../languages/library-path.js";
import { subjectFiles } from "../../../support/project-files.js";
import { quote } from "../../../support/shell.js";
import {
  dartScripts,
  dotnetScripts,
  importsPackages,
  initialisesClasses,
  lackingImports,
  swiftScripts,
} from "../../projects/loading.js";
import { type BindingsReader, type RealLane, settingAt, textsAt } from "../../projects/reader.js";
import { pythonIncludes } from "../styles/python.js";
import { twinOf } from "./twin.js";

/** By target: its table below `targets`, and whether it is on by default. */
const switches: Readonly<Record<string, readonly [table: string, isOn: boolean]>> = {
  swift: ["apple", true],
  kotlin: ["android", true],
  typescript: ["wasm", true],
  java: ["java.jvm", false],
  ...Object.fromEntries(["c", "csharp", "dart", "python"].map((name) => [name, [name, false]])),
};

/** The loader asks for the glue under the name of the crate, with `_jni`. */
const onJvm: RealLane = {
  load: [
    "mkdir -p build/jni",
    'cc -shared build/glue.o -Wl,--no-undefined "$LIBRARY" -o "build/jni/lib${CRATE}_jni.so"',
    initialisesClasses("find . -name Native.class"),
  ].join("\n"),
  headers: /^jni\/.*\.h$/,
};

const swift = swiftScripts("build/module.modulemap", "generated/*.swift", ":");
const dotnet = dotnetScripts(
  "build/bindings/Bindings.csproj",
  'System.Runtime.InteropServices.NativeLibrary.Load(\\"$CRATE\\", System.Reflection.Assembly.Load(\\"Bindings\\"), null);',
);

/** The bindings have no checksums. Linking shows that the library has every function that they name. */
export const projectReader: BindingsReader = {
  kind: "bindings",
  config: "boltffi.toml",
  featuresIn(config) {
    const given = ["global_args", "command_args.build", "command_args.generate"].flatMap(
      (key) => textsAt(config, `cargo.${key}`) ?? [],
    );
    const isFeature = (word = ""): boolean => /^(-F|--features|--all-features|--no-default-features)/.test(word);
    return given.filter((word, at) => isFeature(word) || /^(-F|--features)$/.test(given[at - 1] ?? ""));
  },
  wants(config, target) {
    const [table, isOn] = switches[target] ?? [target, false];
    return (settingAt(config, `targets.${table}.enabled`) ?? isOn) === true;
  },
  describedBuild: { env: { BOLTFFI_SOURCE_RECORDS: "1" } },
  describe: (library, out) =>
    `objcopy --output-target binary --only-section .boltffisrc ${quote(library)} ${quote(out)}`,
  twinOf,
  generate: (target, { features }, out) =>
    [
      'while [ ! -e boltffi.toml ] && [ "$PWD" != / ]; do cd ..; done',
      // It builds in a folder of its own, where it would compile every dependency again.
      'mkdir -p "$CARGO_TARGET_DIR" && ln -sfn . "$CARGO_TARGET_DIR/boltffi-source-records"',
      `echo 'targets.${switches[target]?.[0]}.enabled = true' > ${quote(`${out}.toml`)}`,
      [
        `boltffi --overlay ${quote(`${out}.toml`)}`,
        ...features.map((flag) => quote(`--cargo-arg=${flag}`)),
        `generate ${target} --experimental --deny-skipped --output ${quote(out)}`,
      ].join(" "),
    ].join("\n"),
  lanes: {
    c: {
      load: [
        `echo '#include "boltffi.h"\nint main(void) { return 0; }' > build/load.c`,
        'cc -w -fkeep-inline-functions -fkeep-static-functions -I generated build/load.c -Wl,--no-as-needed "$LIBRARY" -o build/load',
        linkedLibraryPath,
        "build/load",
      ].join("\n"),
      headers: /\.h$/,
    },
    swift: {
      // `boltffi pack` makes this module of the header, inside an XCFramework.
      compile: [
        `module=$(sed -n 's/^import \\(\\w*FFI\\)$/\\1/p' generated/*.swift | head -n 1)`,
        'echo "module ${module:-FFI} { header \\"../generated/boltffi.h\\" export * }" > build/module.modulemap',
        swift.compile,
      ].join("\n"),
      load: swift.load,
      lacking: lackingImports.swift,
      headers: /\.h$/,
    },
    kotlin: { ...onJvm, lacking: lackingImports.kotlin },
    java: { ...onJvm, lacking: lackingImports.java },
    python: {
      compile: [
        "mkdir build/site && cp -R generated/. build/site",
        "for source in build/site/*/_native.c; do",
        `  cc -shared -fPIC -I ${pythonIncludes} "$source" -o "\${source%.c}.so"`,
        '  cp "$LIBRARY" "${source%/*}"',
        "done",
      ].join("\n"),
      load: importsPackages("build/site"),
    },
    dotnet: {
      ...dotnet,
      compile: [
        "mkdir build/bindings && cp -R generated build/bindings/",
        `printf %s ${quote(subjectFiles("boltffi/files/packaging")["Bindings.csproj"] ?? "")} > build/bindings/Bindings.csproj`,
        dotnet.compile,
      ].join("\n"),
    },
    dart: {
      ...dartScripts("generated/*/lib/..", "DynamicLibrary.open(Platform.environment['LIBRARY']!);"),
      build: { cargo: ["--features", "boltffi/dart"], rustc: ["--cfg", "boltffi_dart"] },
    },
  },
};
