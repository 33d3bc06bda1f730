import { type Code, sourceText } from "../../support/code.js";
import type { Installing } from "../installing.js";
import { manifestText, swiftBuild } from "./packaging.js";

/** The same crate under two names, of which the second is made by replacing the first in its files. */
const names = ["probe", "other"] as const;

interface TwoPackages {
  /**
   * Has the generator write the bindings of the crate in `$crate`, which is named `$name` and built as `$library`: a
   * header and the module map of `${name}FFI` in `$headers`, and Swift sources in `$sources`.
   */
  readonly generate: Code;
  /** Expressions that call into the package of this name, whose module has that name too. */
  calls(name: string): readonly string[];
}

/** For a generator that writes no module map: the command that writes one for these headers. */
export function writeModuleMap(...headers: readonly string[]): string {
  const lines = ["module ${name}FFI {", ...headers.map((header) => `  header \\"${header}\\"`), "  export *", "}"];
  return `printf '%s\\n' ${lines.map((line) => `"${line}"`).join(" ")} > "$headers/module.modulemap"`;
}

const packageManifest = manifestText([
  'name: "$name",',
  'products: [.library(name: "$name", targets: ["$name"])],',
  'targets: [.systemLibrary(name: "${name}FFI"), .target(name: "$name", dependencies: ["${name}FFI"], linkerSettings: [.linkedLibrary("$name")])]',
]);

/**
 * Two packages with static libraries, in one program. Only Xcode can make the XCFramework that each would hold on
 * Apple's systems, so here its header and module map are a system library's.
 */
export function twoPackages(style: TwoPackages): Installing & { readonly pack: Code } {
  return {
    pack: [
      `for name in ${names.join(" ")}; do`,
      'crate="$PWD/build/$name" library="$PWD/dist/lib/lib$name.a"',
      'headers="$PWD/dist/$name/Sources/${name}FFI" sources="$PWD/dist/$name/Sources/$name"',
      'mkdir -p dist/lib "$headers" "$sources" && cp -pRL crate "$crate"',
      `sed -i "s/${names[0]}/$name/g" "$crate/Cargo.toml" "$crate/src/lib.rs"`,
      'cargo rustc --quiet --lib --crate-type staticlib --manifest-path "$crate/Cargo.toml"',
      'cp "$CARGO_TARGET_DIR/debug/lib$name.a" "$library"',
      ["(", style.generate, ")"],
      ['cat > "dist/$name/Package.swift" <<END', packageManifest.trimEnd(), "END"],
      "done",
    ],
    tool: "SwiftPM",
    probe: "swift package --version",
    files: {
      "Package.swift": manifestText([
        'name: "App",',
        `dependencies: [${names.map((name) => `.package(path: "../dist/${name}")`).join(", ")}],`,
        `targets: [.executableTarget(name: "App", dependencies: [${names.map((name) => `"${name}"`).join(", ")}])]`,
      ]),
      "Sources/App/main.swift": sourceText([
        names.map((name) => `import ${name}`),
        `print(${names.flatMap((name) => style.calls(name)).join(", ")})`,
      ]),
    },
    install: [swiftBuild("scratch", "dist/lib"), "cp scratch/debug/App build/"],
    use: "SWIFT_BACKTRACE=enable=no build/App",
  };
}
