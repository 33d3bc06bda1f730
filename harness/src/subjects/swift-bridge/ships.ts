import { twoPackages, writeModuleMap } from "../../languages/swift/two-packages.js";
import { subjectFiles } from "../../support/project-files.js";
import { sumAndGreeting } from "../shipping.js";
import type { Dialect } from "../subject.js";

/** `create-package` needs Xcode, so the files are laid out here as it lays them out, with a module's name for each crate. */
export const ships: Dialect["ships"] = {
  swift: {
    ...twoPackages({
      generate: [
        'swift-bridge-cli parse-bridges --crate-name "$name" --file "$crate/src/lib.rs" --output "$crate/out"',
        'cd "$crate/out"',
        'cp SwiftBridgeCore.h "$name/$name.h" "$headers"',
        writeModuleMap("SwiftBridgeCore.h", "$name.h"),
        'for file in SwiftBridgeCore.swift "$name/$name.swift"; do',
        '  { echo "import ${name}FFI"; cat "$file"; } > "$sources/${file##*/}"',
        "done",
      ],
      calls: (name) => [`${name}_add(2, 3)`, `${name}_greet("you").toString()`],
    }),
    crate: subjectFiles("swift-bridge/files/shipped"),
    prints: `${sumAndGreeting} ${sumAndGreeting}`,
  },
};
