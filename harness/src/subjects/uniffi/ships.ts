import { twoPackages } from "../../languages/swift/two-packages.js";
import { subjectFiles } from "../../support/project-files.js";
import { sumAndGreeting } from "../shipping.js";
import type { Dialect } from "../subject.js";

const command = 'uniffi-bindgen-swift "$library" --metadata-no-deps';

export const ships: Dialect["ships"] = {
  swift: {
    ...twoPackages({
      generate: [
        'cd "$crate"',
        `${command} "$sources" --swift-sources`,
        `${command} "$headers" --headers --modulemap --module-name "\${name}FFI" --modulemap-filename module.modulemap`,
      ],
      calls: (name) => [`${name}.add(a: 2, b: 3)`, `${name}.greet(name: "you")`],
    }),
    crate: subjectFiles("uniffi/files/shipped"),
    prints: `${sumAndGreeting} ${sumAndGreeting}`,
  },
};
