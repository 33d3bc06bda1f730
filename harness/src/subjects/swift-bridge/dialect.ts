import { cargoInstall, dependency, manifest } from "../cargo.js";
import { rustSource } from "../rust/source.js";
import { bareStyle } from "../rust/style.js";
import type { Dialect } from "../subject.js";
import { capabilities } from "./capabilities.js";
import { custody } from "./custody.js";
import { bridgeSource } from "./rust.js";
import { ships } from "./ships.js";
import { authorsFiles, swiftLane } from "./swift.js";

export const dialect: Dialect = {
  capabilities,
  custody,
  lanes: { swift: swiftLane },
  // The header is written for one bridging header to include, so no compiler is promised to take it alone.
  layout: {
    headers: { swift: [{ path: "probe/probe.h", after: "SwiftBridgeCore.h", compilers: [], declares: true }] },
  },
  install: (source) => ({ script: `CARGO_PROFILE_RELEASE_OPT_LEVEL=0 ${cargoInstall(source, "swift-bridge-cli")}` }),
  crate: (api, source) => ({
    "Cargo.toml": manifest({ "swift-bridge": { ...dependency(source, "swift-bridge"), features: ["async"] } }),
    "src/lib.rs": bridgeSource(api),
    ...authorsFiles(api),
  }),
  bareSource: (api) => rustSource(api, bareStyle),
  plainSource: (api, call) => ({ "src/lib.rs": bridgeSource(api, { call }) }),
  ships,
  apple: { headerFolder: "." },
  generatesAlone: true,
  generate: () => "swift-bridge-cli parse-bridges --crate-name probe --file crate/src/lib.rs --output generated",
};
