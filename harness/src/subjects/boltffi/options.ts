import { stringify } from "smol-toml";
import type { Interface } from "../../model/interface.js";
import { type Option, dottedName, naming, optionTables } from "../../model/options.js";

export const kotlinTable = "targets.android.kotlin";

/** From `config/targets` in `boltffi_cli`. */
export const options: readonly Option[] = [
  { key: `${kotlinTable}.package`, languages: ["kotlin"], ...naming("com.example.sample", dottedName) },
  { key: `${kotlinTable}.module_name`, languages: ["kotlin"], ...naming("SampleApi") },
  { key: `${kotlinTable}.api_style`, languages: ["kotlin"], values: ["module_object"] },
  { key: `${kotlinTable}.factory_style`, languages: ["kotlin"], values: ["companion_methods"] },
  { key: "targets.java.package", languages: ["java"], ...naming("com.example.sample", dottedName) },
  { key: "targets.java.module_name", languages: ["java"], ...naming("SampleApi") },
  { key: "targets.csharp.namespace", languages: ["dotnet"], values: ["Example.Sample"], accepts: dottedName },
  { key: "targets.csharp.module_class", languages: ["dotnet"], ...naming("SampleApi") },
  { key: "targets.python.module_name", languages: ["python"], ...naming("sample_api") },
];

/** Every target is on, and the packages have a short name. */
const base = {
  package: { name: "probe" },
  targets: {
    android: { kotlin: { package: "probe" } },
    c: { enabled: true },
    csharp: { enabled: true },
    dart: { enabled: true },
    java: { package: "probe", jvm: { enabled: true } },
    python: { enabled: true },
  },
};

export function configuration(api: Interface): string {
  return `${stringify(optionTables(api.options, base))}\n`;
}
