import { constantCase, pascalCase, snakeCase } from "change-case";
import { ruby } from "../../../languages/ruby/consumer.js";
import { type Interface, isPlainEnum } from "../../../model/interface.js";
import { optionText } from "../../../model/options.js";
import type { Lane } from "../../subject.js";
import { errorTypeName } from "./names.js";

/** A `NativeBugError` puts the code before the library's message. */
const bareMessage = (module: string): string =>
  String.raw`error.is_a?(${module}::NativeBugError) ? error.message.b.sub(/\Anative call failed with code -?\d+: /, "") : error.message`;

export function rubyLane(api: Interface): Lane {
  const module = optionText(api, "generators.ruby.module_name", "Probe");
  return {
    target: "ruby",
    consumer: ruby({
      feature: "probe",
      module,
      environment: 'export RUBYLIB="$PWD/generated/lib" PROBE_LIBRARY="$BINDCHECK_LIBRARY"',
      type: (name) => `${module}::${name}`,
      field: (name) => name,
      fieldArguments: (fields, values) => fields.map(({ name }, at) => `${name}: ${values[at]}`),
      variant: (declaration, { name }) =>
        `${module}::${declaration.name}::${isPlainEnum(declaration) ? constantCase(name) : name}`,
      errorClass: (domain, code) =>
        `${module}::${errorTypeName(domain.name, "Error")}::${pascalCase(code.name, { mergeAmbiguousCharacters: true })}`,
      errorMessages: true,
      callable: ({ name }) => snakeCase(name),
      callbackMethod: (name) => snakeCase(name),
      implement: (name) => ({ body: `include ${module}::${name}` }),
      message: `(${bareMessage(module)}) if error.is_a?(${module}::Error)`,
      release: "value.close",
      clone: "value.dup",
      cancellation: {
        token: `${module}::CancelToken.new`,
        argument: "cancel: token",
        cancel: "token.cancel",
        errorClass: `${module}::Cancelled`,
      },
    }),
  };
}
