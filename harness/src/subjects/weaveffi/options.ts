import { stringify } from "smol-toml";
import type { Interface } from "../../model/interface.js";
import { type Option, dottedName, naming, optionTables } from "../../model/options.js";
import type { Files } from "../../support/project-files.js";

function option(target: string, key: string, rest: Omit<Option, "key" | "languages">): Option {
  return { key: `generators.${target}.${key}`, languages: [target], ...rest };
}

/** From each target's `Config` in `weaveffi-cli`. The others change only a package's manifest. */
export const options: readonly Option[] = [
  option("cpp", "name", { values: ["sample_api"], accepts: /^[A-Za-z]\w*$/ }),
  option("cpp", "header_name", naming("sample.hpp", /^\w+\.h(pp)?$/)),
  option("dart", "name", naming("sample_api")),
  option("dotnet", "name", naming("Example.SampleApi", dottedName)),
  option("go", "name", { values: ["example.com/sample/api"], accepts: /^[A-Za-z][\w./-]*$/ }),
  option("go", "package", naming("sampleapi")),
  option("kotlin", "name", naming("com.example.sample", dottedName)),
  option("kotlin", "flavor", { values: ["jvm"], movesFiles: true }),
  option("python", "import_name", naming("sample_api")),
  option("ruby", "module_name", { values: ["SampleApi"], accepts: /^[A-Z]\w*$/ }),
  option("swift", "name", naming("SampleApi")),
];

/** The generator looks for it beside its input. */
export function configFile(api: Interface): Files {
  return api.options ? { "weaveffi.toml": `${stringify(optionTables(api.options))}\n` } : {};
}
