import { stringify } from "smol-toml";
import type { LanguageName } from "../../languages/consumer.js";
import type { Interface } from "../../model/interface.js";
import { type Option, dottedName, naming, optionTables } from "../../model/options.js";
import type { Files } from "../../support/project-files.js";
import { foreignTypes, secondCrate } from "./homes.js";

const languages = ["kotlin", "python", "ruby", "swift"] as const;

export function option(
  language: LanguageName,
  key: string,
  rest: Omit<Option, "key" | "languages"> = { values: [true] },
): Option {
  return { key: `bindings.${language}.${key}`, languages: [language], ...rest };
}

/**
 * From each language's `Config` in `uniffi_bindgen`. The table `rename` names declarations, which differ from batch to
 * batch, so its value here says which kind is renamed.
 */
export const options: readonly Option[] = [
  option("kotlin", "package_name", naming("com.example.probe", dottedName)),
  option("kotlin", "generate_immutable_records"),
  option("kotlin", "omit_checksums"),
  option("kotlin", "java_8_compatible"),
  option("kotlin", "kotlin_target_version", { values: ["1.9.0", "2.0.0"] }),
  option("python", "module_name", naming("sample_api")),
  option("ruby", "module_name", { values: ["SampleApi"], accepts: /^[A-Z]\w*$/ }),
  option("ruby", "file_name", naming("sample_api.rb", /^\w+\.rb$/)),
  option("swift", "module_name", naming("SampleApi")),
  option("swift", "ffi_module_name", naming("SampleCore")),
  option("swift", "ffi_module_filename", naming("sample_core")),
  option("swift", "generate_immutable_records"),
  option("swift", "generate_case_iterable_conformance"),
  option("swift", "generate_codable_conformance"),
  option("swift", "omit_argument_labels"),
  option("swift", "omit_checksums"),
  ...languages.map((language) => option(language, "rename", { values: ["types", "functions"] })),
];

/** The table `rename`: the new names by the old. */
function renames(api: Interface, language: string): Record<string, string> {
  const kind = api.options?.[`bindings.${language}.rename`];
  const foreign = foreignTypes(api);
  const types = [...api.records, ...api.enums, ...api.errors, ...api.objects, ...api.callbacks];
  const functions = api.signatures.filter(({ owner }) => !owner);
  const renamed =
    kind === "types"
      ? types.flatMap((each) => (foreign.has(each.name) ? [] : [[each.name, `Renamed${each.name}`]]))
      : functions.map((each) => [each.name, `renamed_${each.name}`]);
  return kind === undefined ? {} : (Object.fromEntries(renamed) as Record<string, string>);
}

/** Gives the name that a type or a free function has in one language, before that is cased. */
export function renaming(api: Interface, language: string): (name: string) => string {
  const table = new Map(Object.entries(renames(api, language)));
  return (old) => table.get(old) ?? old;
}

export function configFile(api: Interface): Files {
  const tables = Object.keys(api.options ?? {}).flatMap((key) => {
    const language = /^bindings\.(\w+)\.rename$/.exec(key)?.[1];
    return language === undefined ? [] : [[key, renames(api, language)] as const];
  });
  const settings = {
    ...api.options,
    ...Object.fromEntries(tables),
    // The two modules stand side by side, and in no package.
    ...(foreignTypes(api).size > 0 && { [`bindings.python.external_packages.${secondCrate.name}`]: "" }),
  };
  return Object.keys(settings).length > 0 ? { "uniffi.toml": `${stringify(optionTables(settings))}\n` } : {};
}
