import { cargoInstall, dependency, manifest } from "../cargo.js";
import { rustSource } from "../rust/source.js";
import { bareStyle } from "../rust/style.js";
import type { Dialect } from "../subject.js";
import { capabilities } from "./capabilities.js";
import { custody } from "./custody.js";
import { bridgeSource } from "./rust.js";
import { authorsFiles, swiftLane } from "./swift.js";

export const dialect: Dialect = {
  capabilities,
  custody,
  lanes: { swift: swiftLane },
  install: (source) => ({ script: `CARGO_PROFILE_RELEASE_OPT_LEVEL=0 ${cargoInstall(source, "swift-bridge-cli")}` }),
  crate: (api, source) => ({
    "Cargo.toml": manifest({ "swift-bridge": { ...dependency(source, "swift-bridge"), features: ["async"] } }),
    "src/lib.rs": bridgeSource(api),
    ...authorsFiles(api),
  }),
  bareSource: (api) => rustSource(api, bareStyle),
  generate: () => "swift-bridge-cli parse-bridges --crate-name probe --file crate/src/lib.rs --output generated",
};
