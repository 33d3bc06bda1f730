import { ruby } from "../../../languages/ruby/consumer.js";
import { classOf, placedTypes } from "../../../model/reach.js";
import { shoutySnake, snake, upperCamel } from "../../heck-names.js";
import type { Lane } from "../../subject.js";
import { failureType } from "../rust.js";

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

export function rubyLane(minor: number): Lane {
  const ownErrors = `%w[Probe::InternalError Probe::${failureType}::Message]`;
  return {
    target: "ruby",
    ...(minor < 32 && before32),
    consumer: ruby({
      feature: "probe",
      module: "Probe",
      environment: 'export RUBYLIB="$PWD/generated" LD_LIBRARY_PATH="$PWD/lib" DYLD_LIBRARY_PATH="$PWD/lib"',
      type: (name) => `Probe::${upperCamel(name)}`,
      field: snake,
      fieldArguments: (fields, values, owner) =>
        minor < 32 && owner !== "record" ? values : fields.map(({ name }, at) => `${snake(name)}: ${values[at]}`),
      variant: (declaration, variant) => `Probe::${upperCamel(declaration.name)}::${shoutySnake(variant.name)}`,
      errorClass: (domain, code) => `Probe::${upperCamel(domain.name)}::${upperCamel(code.name)}`,
      errorMessages: false,
      callable: ({ name }) => snake(name),
      callbackMethod: snake,
      implement: (name) => ({ superclass: `Probe::${upperCamel(name)}` }),
      message: `error.message if ${ownErrors}.include?(error.class.name)`,
    }),
  };
}
