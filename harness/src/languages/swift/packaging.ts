import { type Code, indent, sourceText } from "../../support/code.js";
import { linkedLibraryPath } from "../library-path.js";
import type { Packaging } from "../packaging.js";

export function manifestText(lines: Code): string {
  return sourceText([
    ["// swift-tools-version:5.9", "import PackageDescription"],
    ["let package = Package(", indent(lines), ")"],
  ]);
}

/** Builds the package in `app/`. */
export function swiftBuild(scratch: string, libraries: string): Code {
  return [
    // Compiling Foundation's modules is most of a cold build.
    'export SWIFTPM_MODULECACHE_OVERRIDE="$SCRATCH/package-modules"',
    `swift build --package-path app --scratch-path ${scratch} --manifest-cache none --disable-index-store \\`,
    `  -debug-info-format none -Xlinker -L"$PWD/${libraries}"`,
  ];
}

export function swiftPackage({ product, load }: { product: string; load: string }): Packaging {
  const manifest = [
    'name: "App",',
    "platforms: [.macOS(.v13)],",
    'dependencies: [.package(path: "../package")],',
    `targets: [.executableTarget(name: "App", dependencies: [.product(name: "${product}", package: "package")])]`,
  ];
  return {
    tool: "SwiftPM",
    probe: "swift package --version",
    files: {
      "Package.swift": manifestText(manifest),
      "Sources/App/main.swift": sourceText([`import ${product}`, load]),
    },
    install: swiftBuild("build", "lib"),
    use: [linkedLibraryPath, "SWIFT_BACKTRACE=enable=no build/debug/App"],
    offline: /Failed to clone repository/,
  };
}
