import { quote } from "../src/support/shell.js";
import { type Edits, type PlantedFault, clean, substitute } from "./planted-fault.js";

const inPackage = { idl: clean, check: "package", isInPackage: true } as const;

/** A zip file holds its members' names as they are, and no checksum covers them. */
const misnamed = (suffix: string): string =>
  substitute(`$(find . -name '*.${suffix}')`, "s/libprobe\\.so/libprobx.so/g");

const repackedGem = `
  path = File.expand_path(Dir["**/*.gem"].first)
  package = Gem::Package.new(path)
  package.extract_files("unpacked")
  package.spec.files.reject! { |file| file.end_with?(".so") }
  Dir.chdir("unpacked") { Gem::Package.build(package.spec, true, false, path) }`;

const withoutLibrary = (subject: string, edits: Edits): PlantedFault => ({
  ...{ ...inPackage, subject, edits },
  ...{ name: "a package without its library", symptom: "shipped package fails at use" },
});

const inSwift = (subject: string, header: string): PlantedFault[] => [
  {
    ...{ ...inPackage, subject, name: "a missing module map", symptom: "shipped package fails at install" },
    edits: { swift: "rm other/Sources/otherFFI/module.modulemap" },
  },
  {
    ...{ subject, idl: clean, check: "package", name: "a function that Apple's slices lack" },
    symptom: /that the library for Apple's systems lacks$/,
    edits: { swift: `echo 'void probe_absent(void);' >> ${header}` },
  },
];

export const shippedFaults: readonly PlantedFault[] = [
  withoutLibrary("weaveffi", {
    python: misnamed("whl"),
    ruby: `ruby -rfileutils -rrubygems/package -e ${quote(repackedGem)}`,
    node: "rm node/probe-linux-*.tgz",
    wasm: "gzip -d wasm/*.tgz && tar --delete -f wasm/*.tar package/probe.wasm && gzip -c wasm/*.tar > wasm/probe-0.1.0.tgz",
    dotnet: misnamed("nupkg"),
    kotlin: "find . -name libprobe.so -delete",
  }),
  withoutLibrary("boltffi", {
    python: misnamed("whl"),
    dotnet: misnamed("nupkg"),
    java: "find . -name '*.so' -delete",
  }),
  {
    ...{
      ...inPackage,
      subject: "uniffi",
      name: "a package with another's code",
      symptom: "shipped package fails at answer",
    },
    edits: {
      swift: substitute("other/Sources/other/other.swift", String.raw`s/FfiConverterInt32\.lower\(b\)/$& + 1/`),
    },
  },
  ...inSwift("uniffi", "probeFFI.h"),
  ...inSwift("swift-bridge", "probe/probe.h"),
  ...inSwift("cbindgen", "probe.h"),
  {
    ...{ subject: "uniffi", idl: clean, check: "package", name: "a module map that names no header of the output" },
    symptom: /^the module map is unusable/,
    edits: { swift: "echo 'module absent { header \"absent.h\" }' >> probeFFI.modulemap" },
  },
];
