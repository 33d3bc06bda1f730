import { forPlatforms, ownPlatform, platforms } from "../model/platform.js";
import type { ToolchainName } from "./runner.js";

const newestRuntime = "dotnet --list-runtimes | grep Microsoft.NETCore.App | tail -n 1 | cut -d ' ' -f 1,2 | grep .";

/** For each toolchain, a script whose first line of output is its version. Cheap images come first. */
export const versionScripts: Readonly<Record<ToolchainName, string>> = {
  rust: "rustc --version",
  python: "python3 --version",
  c: "gcc --version",
  ruby: "ruby --version",
  go: "go version",
  node: 'version=$(node --version); echo "node $version"',
  dart: "dart --version",
  dotnet: newestRuntime,
  dotnet10: newestRuntime,
  jvm: "java --version 2>/dev/null",
  jvm25: "java --version 2>/dev/null",
  // Java takes its home from the list of users, and that is read-only in a container.
  gradle: 'GRADLE_USER_HOME="${GRADLE_USER_HOME:-$HOME/.gradle}" gradle --version | grep ^Gradle',
  apple: "rustc --version",
  swift: "swiftc --version 2>/dev/null",
  windows: "x86_64-w64-mingw32-gcc --version",
  ...forPlatforms((platform) => `${platforms[platform].gnu}-gcc --version`),
};

export const toolchainNames = (Object.keys(versionScripts) as ToolchainName[]).filter((name) => name !== ownPlatform);

export function firstLine(output: string): string {
  return output.trim().split("\n", 1).join("");
}
