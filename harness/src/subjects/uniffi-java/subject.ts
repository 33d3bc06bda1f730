import { artifactFiles } from "../../languages/consumer.js";
import { dottedName, naming } from "../../model/options.js";
import { cargoInstall } from "../cargo.js";
import { type Dialect, type Subject, configurable } from "../subject.js";
import { dialectOf } from "../uniffi/dialect.js";
import { option } from "../uniffi/options.js";
import { fromUniffi } from "./causes/from-uniffi.js";
import { causes } from "./causes/index.js";
import { javaLane } from "./style.js";

/** The release of UniFFI that it is for. The library is UniFFI's own, whoever writes the bindings. */
const [uniffi, uniffiVersion] = [dialectOf(32), "0.32.1"];

const dialect: Dialect = {
  ...uniffi,
  capabilities: {
    ...uniffi.capabilities,
    features: [
      ...uniffi.capabilities.features,
      ...(["async-callbacks", "async-traits", "display", "equality", "hashing", "ordering", "nested-errors"] as const),
    ],
    options: [
      option("java", "package_name", naming("com.example.probe", dottedName)),
      option("java", "generate_immutable_records"),
      option("java", "omit_checksums"),
      option("java", "rename", { values: ["types", "functions"] }),
    ],
    undrawn: [
      "An exported `Debug`, and objects as errors: the model has neither.",
      "The keys `custom_types` and `external_packages` of `uniffi.toml`, and renamed members: they name a batch's own declarations.",
      "The keys `android` and `nullness_annotations`, whose output needs libraries that the image lacks.",
      "The overloads of async functions that take an executor.",
    ],
  },
  layout: { refusesSkew: ["java"] },
  ships: undefined,
  lanes: { java: configurable(javaLane) },
  install: (source) => ({ script: `CARGO_PROFILE_RELEASE_OPT_LEVEL=0 ${cargoInstall(source, "uniffi-bindgen-java")}` }),
  crate: (api) => uniffi.crate(api, { version: uniffiVersion }),
  generate: () =>
    `(lane="$PWD" && cd crate && uniffi-bindgen-java generate "$lane/lib/${artifactFiles.shared}" ` +
    '--no-format --metadata-no-deps --out-dir "$lane/generated")',
};

export const uniffiJava: Subject = {
  name: "uniffi-java",
  defaultVersion: "0.5.2",
  mainCrate: "uniffi-bindgen-java",
  causes: [...causes, ...fromUniffi],
  dialects: [{ versions: "^0.5.2", dialect }],
};
