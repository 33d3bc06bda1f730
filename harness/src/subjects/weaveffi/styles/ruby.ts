import { constantCase, pascalCase, snakeCase } from "change-case";
import { ruby } from "../../../languages/ruby/consumer.js";
import { isPlainEnum } from "../../../model/interface.js";
import type { Lane } from "../../subject.js";
import { errorTypeName } from "./names.js";

/** A `NativeBugError` puts the code before the library's message. */
const bareMessage = String.raw`error.is_a?(Probe::NativeBugError) ? error.message.b.sub(/\Anative call failed with code -?\d+: /, "") : error.message`;

export const rubyLane: Lane = {
  target: "ruby",
  consumer: ruby({
    feature: "probe",
    module: "Probe",
    environment: 'export RUBYLIB="$PWD/generated/lib" PROBE_LIBRARY="$BINDCHECK_LIBRARY"',
    type: (name) => `Probe::${name}`,
    field: (name) => name,
    fieldArguments: (fields, values) => fields.map(({ name }, at) => `${name}: ${values[at]}`),
    variant: (declaration, { name }) =>
      `Probe::${declaration.name}::${isPlainEnum(declaration) ? constantCase(name) : name}`,
    errorClass: (domain, code) =>
      `Probe::${errorTypeName(domain.name, "Error")}::${pascalCase(code.name, { mergeAmbiguousCharacters: true })}`,
    errorMessages: true,
    callable: ({ name }) => snakeCase(name),
    callbackMethod: (name) => snakeCase(name),
    implement: (name) => ({ body: `include Probe::${name}` }),
    message: `(${bareMessage}) if error.is_a?(Probe::Error)`,
    release: "value.close",
    clone: "value.dup",
    cancellation: {
      token: "Probe::CancelToken.new",
      argument: "cancel: token",
      cancel: "token.cancel",
      errorClass: "Probe::Cancelled",
    },
  }),
};
