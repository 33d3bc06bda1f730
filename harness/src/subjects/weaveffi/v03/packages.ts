import { nuget } from "../../../languages/dotnet/packaging.js";
import { pip } from "../../../languages/python/packaging.js";
import { gem } from "../../../languages/ruby/packaging.js";
import { swiftPackage } from "../../../languages/swift/packaging.js";
import type { Dialect } from "../../subject.js";
import { libraryAlias as environment } from "./styles/wrappers.js";

const headersAlone = "For C the generator writes headers, and no package.";
const installedLibrary = "The package builds only against a library and a header that the user has installed.";

export const packages: Dialect["packages"] = {
  c: headersAlone,
  "c-static": headersAlone,
  "c-windows": headersAlone,
  cpp: installedLibrary,
  go: installedLibrary,
  node: installedLibrary,
  wasm: "For Wasm the generator writes a module, and no package.",
  swift: swiftPackage({ product: "WeaveFFI", load: "_ = WeaveFFIError.self" }),
  python: pip({ module: "probe", member: "WeaveffiError", environment }),
  ruby: gem({ name: "weaveffi", feature: "weaveffi", constant: "WeaveFFI::Error", environment }),
  dotnet: nuget({ id: "WeaveFFI", load: "_ = typeof(WeaveFFI.WeaveffiException);", environment }),
  kotlin: "The package needs the Android SDK, which bindcheck's toolchain does not have.",
  dart: "The package needs pub to fetch its dependencies, and builds run without the network.",
};
