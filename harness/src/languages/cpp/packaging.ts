import { block, sourceText } from "../../support/code.js";
import { linkedLibraryPath } from "../library-path.js";
import type { Packaging } from "../packaging.js";

export function cmake(style: { target: string; header: string; load: string; environment: string }): Packaging {
  return {
    tool: "CMake",
    probe: "cmake --version && command -v make",
    files: {
      "CMakeLists.txt": sourceText([
        ["cmake_minimum_required(VERSION 3.14)", "project(app LANGUAGES CXX)"],
        ["# A package that needs a later standard must ask for it.", "set(CMAKE_CXX_STANDARD 11)"],
        [
          "add_subdirectory(../package package)",
          "add_executable(app main.cpp)",
          `target_link_libraries(app PRIVATE ${style.target})`,
        ],
      ]),
      "main.cpp": sourceText([`#include "${style.header}"`, block("int main()", style.load)]),
    },
    install: [style.environment, "cmake -G 'Unix Makefiles' -S app -B build", "cmake --build build"],
    use: [linkedLibraryPath, "build/app"],
  };
}
