import { type Artifact, artifactFiles } from "../../languages/consumer.js";
import { nupkg, packingOffline } from "../../languages/dotnet/packaging.js";
import type { Installing } from "../../languages/installing.js";
import { gradle } from "../../languages/java/packaging.js";
import { growableTable } from "../../languages/javascript/consumer.js";
import { tarballs } from "../../languages/javascript/packaging.js";
import { wheel } from "../../languages/python/packaging.js";
import { builtGem } from "../../languages/ruby/packaging.js";
import type { Code } from "../../support/code.js";
import { subjectFiles } from "../../support/project-files.js";
import { type Shipping, calls, sumAndGreeting } from "../shipping.js";
import type { Dialect } from "../subject.js";

const ofModule = calls("api.add", "api.greet");

function shipped(target: string, installing: Installing, before: Code = []): Shipping {
  const artifact: Artifact = target === "wasm" ? "wasm" : "shared";
  const platform = artifact === "wasm" ? "wasm32" : 'linux-$(uname -m | sed "s/x86_64/x64/; s/aarch64/arm64/")';
  return {
    ...installing,
    crate: subjectFiles("weaveffi/files/shipped"),
    library: { artifact, ...(artifact === "wasm" && { cargoArguments: growableTable }) },
    pack: [
      before,
      `binaries="build/binaries/${platform}"`,
      `mkdir -p "$binaries" && cp lib/${artifactFiles[artifact]} "$binaries"`,
      `weaveffi package crate --target ${target} --binaries build/binaries --out dist --strict`,
    ],
    prints: sumAndGreeting,
  };
}

/** What `weaveffi package` builds. Its Swift package needs Xcode. */
export const ships: Dialect["ships"] = {
  python: shipped("python", wheel({ module: "probe", calls: ofModule })),
  ruby: shipped("ruby", builtGem({ feature: "probe", calls: calls("Probe.add", "Probe.greet") })),
  node: shipped("node", tarballs({ name: "probe", calls: ofModule })),
  wasm: shipped("wasm", tarballs({ name: "probe", load: "await api.init();", calls: ofModule })),
  dotnet: shipped(
    "dotnet",
    nupkg({ id: "Probe", calls: calls("Probe.ProbeLibrary.Add", "Probe.ProbeLibrary.Greet") }),
    packingOffline,
  ),
  kotlin: shipped(
    "kotlin",
    gradle({
      folder: "dist/kotlin/probe",
      coordinates: "probe:probe:0.1.0",
      calls: calls("probe.Probe.INSTANCE.add", "probe.Probe.INSTANCE.greet"),
    }),
    `printf '[generators.kotlin]\\nflavor = "jvm"\\n' > crate/weaveffi.toml`,
  ),
};
