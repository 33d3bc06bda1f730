import { ruby } from "../../../languages/ruby/consumer.js";
import type { Interface } from "../../../model/interface.js";
import { optionText } from "../../../model/options.js";
import { classOf, placedTypes } from "../../../model/reach.js";
import { shoutySnake, snake, upperCamel } from "../../heck-names.js";
import type { Lane } from "../../subject.js";
import { failureType } from "../forms.js";
import { foreignTypes, secondCrate } from "../homes.js";
import { renaming } from "../options.js";

const noCallbacks = "its Ruby bindings have no callbacks before 0.32";
const noAsync = "its Ruby bindings have no async functions before 0.32";

/** The generator says "No support for …, yet" of callbacks and custom types, and leaves async functions unattached. */
const before32: Pick<Lane, "without" | "refuses"> = {
  without: {
    "callback-errors": noCallbacks,
    "callback-failures": noCallbacks,
    "callback-threads": noCallbacks,
    "callback-reentry": noCallbacks,
    listeners: noCallbacks,
    "value-methods": "its Ruby bindings have no methods of records and enums before 0.32",
    async: noAsync,
    "async-threads": noAsync,
    cancellation: noAsync,
  },
  refuses(signature, api) {
    const classes = placedTypes(api, [signature]).map(({ type }) => classOf(api, type));
    if (classes.includes("callback")) return noCallbacks;
    return classes.includes("custom") ? "its Ruby bindings have no custom types before 0.32" : undefined;
  },
};

export function rubyLane(minor: number, api: Interface): Lane {
  const [renamed, foreign] = [renaming(api, "ruby"), foreignTypes(api)];
  const module = optionText(api, "bindings.ruby.module_name", "Probe");
  const type = (name: string): string =>
    `${foreign.has(name) ? upperCamel(secondCrate.name) : module}::${upperCamel(renamed(name))}`;
  const ownErrors = `%w[${module}::InternalError ${module}::${failureType}::Message]`;
  return {
    target: "ruby",
    ...(minor < 32 && before32),
    consumer: ruby({
      feature: optionText(api, "bindings.ruby.file_name", "probe.rb").replace(/\.rb$/, ""),
      module,
      environment: 'export RUBYLIB="$PWD/generated" LD_LIBRARY_PATH="$PWD/lib" DYLD_LIBRARY_PATH="$PWD/lib"',
      type,
      field: snake,
      fieldArguments: (fields, values, owner) =>
        minor < 32 && owner !== "record" ? values : fields.map(({ name }, at) => `${snake(name)}: ${values[at]}`),
      variant: (declaration, variant) =>
        `${type(declaration.name)}::${(declaration.error ? upperCamel : shoutySnake)(variant.name)}`,
      errorClass: (domain, code) => `${type(domain.name)}::${upperCamel(code.name)}`,
      errorMessages: false,
      callable: ({ name, owner }) => snake(owner ? name : renamed(name)),
      callbackMethod: snake,
      implement: (name) => ({ superclass: type(name) }),
      message: `error.message if ${ownErrors}.include?(error.class.name)`,
    }),
  };
}
