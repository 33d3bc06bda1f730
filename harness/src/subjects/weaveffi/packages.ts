import { type Artifact, artifactFiles } from "../../languages/consumer.js";
import { cmake } from "../../languages/cpp/packaging.js";
import { nuget } from "../../languages/dotnet/packaging.js";
import { goModule } from "../../languages/go/packaging.js";
import { npm } from "../../languages/javascript/packaging.js";
import { pip } from "../../languages/python/packaging.js";
import { gem } from "../../languages/ruby/packaging.js";
import { swiftPackage } from "../../languages/swift/packaging.js";
import type { Dialect } from "../subject.js";
import { libraryClass } from "./styles/dotnet.js";

const naming = (artifact: Artifact): string => `export PROBE_LIBRARY="$PWD/lib/${artifactFiles[artifact]}"`;
const environment = naming("shared");
const headersAlone = "For C the generator writes headers, and no package.";

/** Each is taken up in the way that its generated README describes. */
export const packages: Dialect["packages"] = {
  c: headersAlone,
  "c-static": headersAlone,
  "c-windows": headersAlone,
  cpp: cmake({ target: "probe::cpp", header: "probe.hpp", load: "probe::check_library();", environment }),
  swift: swiftPackage({ product: "Probe", load: "try ProbeLibrary.check()" }),
  python: pip({ module: "probe", member: "Error", environment }),
  go: goModule({ module: "probe", load: "api.Check()" }),
  ruby: gem({ name: "probe", feature: "probe", constant: "Probe::ABI_VERSION", environment }),
  node: npm({ name: "probe", subpaths: ["debug"], environment }),
  wasm: npm({ name: "probe", subpaths: ["debug"], load: "await api.init();", environment: naming("wasm") }),
  kotlin: "The default package is for Android, whose SDK bindcheck's toolchain does not have.",
  dotnet: (api) => nuget({ id: "Probe", load: `Probe.${libraryClass(api, "Probe")}.Check();`, environment }),
  dart: "The package needs pub to fetch its dependencies, and builds run without the network.",
};
