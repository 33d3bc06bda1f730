import { nupkg, packingOffline } from "../../languages/dotnet/packaging.js";
import type { Installing } from "../../languages/installing.js";
import { jar } from "../../languages/java/packaging.js";
import { wheel } from "../../languages/python/packaging.js";
import type { Code } from "../../support/code.js";
import { subjectFiles } from "../../support/project-files.js";
import { type Shipping, calls, sumAndGreeting } from "../shipping.js";
import type { Dialect } from "../subject.js";
import { sharingTarget } from "./command.js";

/** The command looks for `clang` before it packs C#, for which it compiles no C. */
const anyCompilerAsClang = 'command -v clang || { ln -s "$(command -v cc)" build/clang && PATH="$PATH:$PWD/build"; }';

/** Its default is .NET 10, which the lane's SDK cannot build for. */
const forDotnet8 = String.raw`perl -pi -e 's/^\[targets.csharp]$/$&\ntarget_framework = "net8.0"/' crate/boltffi.toml`;

function shipped(target: string, installing: Installing, before: Code = []): Shipping {
  return {
    ...installing,
    crate: subjectFiles("boltffi/files/shipped"),
    pack: [before, sharingTarget, `(cd crate && boltffi pack ${target})`, "mv crate/dist dist"],
    prints: sumAndGreeting,
  };
}

/** What `boltffi pack` builds. For Apple it needs Xcode, and for Android the NDK. */
export const ships: Dialect["ships"] = {
  // pip then builds with the setuptools that is installed. It reads this variable as the opposite of its name.
  python: shipped(
    "python",
    wheel({ module: "probe", calls: calls("api.add", "api.greet") }),
    "export PIP_NO_BUILD_ISOLATION=0 PIP_NO_INDEX=1",
  ),
  java: shipped("java", jar({ folder: "dist/java", calls: calls("probe.Probe.add", "probe.Probe.greet") })),
  dotnet: shipped("csharp", nupkg({ id: "probe", calls: calls("Probe.Probe.Add", "Probe.Probe.Greet") }), [
    packingOffline,
    anyCompilerAsClang,
    forDotnet8,
  ]),
};
