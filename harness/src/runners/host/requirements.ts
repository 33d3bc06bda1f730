import { type PlatformName, forPlatforms, platforms } from "../../model/platform.js";
import type { ToolchainName } from "../runner.js";
import { runsNatively } from "../cross.js";
import { versionScripts } from "../toolchains.js";

/** One thing that a toolchain needs on the host. */
export interface Requirement {
  readonly name: string;
  /** Fails when the thing is missing. Where there is a minimum, the first number that it prints is the version. */
  readonly script: string;
  readonly minimum?: string;
  /** A variable to set to what the script prints. */
  readonly variable?: string;
}

const rust: Requirement[] = [
  { name: "Rust", script: "rustc -vV", minimum: "1.89" },
  { name: "cargo", script: "cargo --version" },
  { name: "a C compiler", script: "cc --version" },
];

const npm = { name: "npm", script: "command -v npm" };

const dotnetSdk = { name: "the .NET SDK", script: "dotnet --list-sdks | tail -n 1 | grep ." };

const javaHome = `java -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.home = //p' | grep .`;

function jdk(minimum: string): Requirement[] {
  return [
    { name: "a JDK", script: "javac --version 2>/dev/null", minimum },
    { name: "java", script: javaHome, variable: "JAVA_HOME" },
    { name: "Maven", script: "command -v mvn" },
  ];
}

const dartFfi = `
for folder in "\${DART_FFI_PACKAGE:-}" /usr/share/dart*/ffi /usr/share/dart*/*/ffi "\${PUB_CACHE:-$HOME/.pub-cache}"/hosted/*/ffi-2.*; do
  if [ -f "$folder/lib/ffi.dart" ]; then echo "$folder"; exit; fi
done
exit 1`;

function crossTools(platform: PlatformName): Requirement[] {
  const { gnu, qemu, loader } = platforms[platform];
  return [
    { name: `${gnu}-gcc`, script: versionScripts[platform] },
    { name: `${gnu}-g++`, script: `${gnu}-g++ --version` },
    { name: `the C library for ${platform}, at ${loader}`, script: `ls ${loader}` },
    { name: `${qemu}, of qemu-user`, script: `${runsNatively(platform)} || command -v ${qemu}` },
  ];
}

/** The oldest versions are those that the generators' output needs. */
const own: Record<ToolchainName, readonly Requirement[]> = {
  rust: [],
  c: [
    { name: "gcc", script: versionScripts.c },
    { name: "g++", script: "g++ --version" },
  ],
  python: [{ name: "Python", script: versionScripts.python, minimum: "3.10" }],
  go: [{ name: "Go", script: versionScripts.go, minimum: "1.24" }],
  node: [{ name: "Node", script: versionScripts.node, minimum: "20" }, npm],
  swift: [{ name: "Swift", script: versionScripts.swift, minimum: "6.0" }],
  ruby: [
    { name: "Ruby", script: versionScripts.ruby, minimum: "3.2" },
    { name: "Ruby's ffi gem", script: "ruby -rffi -e 'puts FFI::VERSION'" },
  ],
  jvm: jdk("17"),
  jvm25: jdk("22"),
  dart: [
    { name: "Dart", script: versionScripts.dart, minimum: "3.10" },
    { name: "Dart's ffi package (`dart pub cache add ffi`)", script: dartFfi, variable: "DART_FFI_PACKAGE" },
  ],
  dotnet: [{ ...dotnetSdk, minimum: "8" }],
  dotnet10: [{ ...dotnetSdk, minimum: "10" }],
  gradle: [{ name: "Gradle", script: versionScripts.gradle, minimum: "8" }],
  apple: [],
  windows: [
    { name: "MinGW-w64", script: versionScripts.windows },
    { name: "Wine", script: "wine --version" },
    {
      name: "Rust's Windows target (`rustup target add x86_64-pc-windows-gnu`)",
      script: 'ls "$(rustc --print target-libdir --target x86_64-pc-windows-gnu)"/libstd-*.rlib',
    },
  ],
  ...forPlatforms(crossTools),
};

/** As every image is built on Rust's, every toolchain includes it. */
export function requirementsOf(toolchain: ToolchainName): readonly Requirement[] {
  return [...own[toolchain], ...rust];
}
