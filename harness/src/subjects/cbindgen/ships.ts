import { twoPackages, writeModuleMap } from "../../languages/swift/two-packages.js";
import { subjectFiles } from "../../support/project-files.js";
import type { Dialect } from "../subject.js";

/** All but the header is the author's. */
export const ships: Dialect["ships"] = {
  swift: {
    ...twoPackages({
      generate: [
        'cbindgen --lang c --output "$headers/$name.h" "$crate/src/lib.rs"',
        writeModuleMap("$name.h"),
        'echo "@_exported import ${name}FFI" > "$sources/Exports.swift"',
      ],
      calls: (name) => [`${name}_add(2, 3)`, `String(cString: ${name}_name())`],
    }),
    crate: subjectFiles("cbindgen/files/shipped"),
    prints: "5 probe 5 other",
  },
};
