import { sourceText } from "../../support/code.js";
import { linkedLibraryPath } from "../library-path.js";
import type { Packaging } from "../packaging.js";
import { settings, warmCache } from "./scripts.js";
import { braces } from "./types.js";

/** `load` is an expression over `api` that gives an error unless the library is the right one. */
export function goModule({ module, load }: { module: string; load: string }): Packaging {
  const main = braces("func main()", braces(`if err := ${load}; err != nil`, "panic(err)"));
  return {
    tool: "go",
    probe: "go version",
    files: { "main.go": sourceText(["package main", `import api "${module}"`, main]) },
    install: [
      settings,
      warmCache,
      'export GOWORK=off LIBRARY_PATH="$PWD/lib"',
      "cd app",
      "go mod init app",
      `go mod edit -require=${module}@v0.0.0 -replace=${module}=../package`,
      "go mod tidy",
      // Vendoring takes only the folders of packages, and leaves a program that needs no other copy.
      "go mod vendor",
      "rm -r ../package",
      "go build -mod=vendor -o ../build/app .",
    ],
    use: [linkedLibraryPath, "build/app"],
    offline: /GOPROXY=off/,
  };
}
