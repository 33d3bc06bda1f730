import { withCustomBytes } from "../../model/custom-bytes.js";
import type { Interface, Signature } from "../../model/interface.js";
import { cargoInstall, dependency, manifest } from "../cargo.js";
import { rustSource } from "../rust/source.js";
import { bareStyle } from "../rust/style.js";
import type { Dialect } from "../subject.js";
import { capabilities } from "./capabilities.js";
import { generateScript, inputArguments } from "./command.js";
import { custody } from "./custody.js";
import { weaveffiIdl } from "./idl/write.js";
import { lanes } from "./lanes.js";
import { layout } from "./layout.js";
import { configFile } from "./options.js";
import { packages } from "./packages.js";
import { regeneration } from "./regeneration.js";
import { rustStyle } from "./rust.js";
import { ships } from "./ships.js";

/** An object needs a member, a callback's method can always fail, and a custom type goes by what it crosses as. */
function complete(api: Interface): Interface {
  const fillers = api.objects
    .filter(({ name }) => !api.signatures.some(({ owner }) => owner?.object === name))
    .map(({ name }): Signature => ({ name: "bindcheck_filler", params: [], owner: { object: name, role: "method" } }));
  const callbacks = api.callbacks.map((callback) => ({
    ...callback,
    methods: callback.methods.map((method) => ({ ...method, throws: method.throws ?? { kind: "any" as const } })),
  }));
  return withCustomBytes({ ...api, callbacks, signatures: [...api.signatures, ...fillers] });
}

/** C ABI revision 6 and IDL schema 0.13. */
export const current: Dialect = {
  capabilities,
  layout,
  custody,
  promisesEquality: true,
  lanes,
  complete,
  install: (source) => ({ script: cargoInstall(source, "weaveffi-cli") }),
  crate: (api, source) => ({
    "Cargo.toml": manifest({ weaveffi: dependency(source, "weaveffi") }),
    "src/lib.rs": rustSource(api, rustStyle),
    ...configFile(api),
  }),
  bareSource: (api) => rustSource(api, bareStyle),
  plainSource: (api, call) => ({ "src/lib.rs": rustSource(api, rustStyle, { call }) }),
  idl: (api) => ({ "probe.yml": weaveffiIdl(api), ...configFile(api) }),
  accept: (input) => `weaveffi validate ${inputArguments(input)}`,
  generatesAlone: true,
  generate: (lane, input) => generateScript(lane, inputArguments(input)),
  regeneration,
  packages,
  ships,
  apple: { headerFolder: "Sources/CProbe", moduleMap: "Sources/CProbe/module.modulemap" },
};
