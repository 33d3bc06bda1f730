import { constantCase, snakeCase } from "change-case";
import { ruby } from "../../../../languages/ruby/consumer.js";
import type { Lane } from "../../../subject.js";
import { libraryAlias, noCancellation, recordMaker, withinHeader } from "./wrappers.js";

export const rubyLane: Lane = {
  target: "ruby",
  without: noCancellation,
  refuses: withinHeader,
  consumer: ruby({
    feature: "weaveffi",
    module: "WeaveFFI",
    environment: `export RUBYLIB="$PWD/generated/lib"\n${libraryAlias}`,
    type: (name) => `WeaveFFI::${name}`,
    field: (name) => name,
    fieldArguments: (_, values) => values,
    makeRecord: recordMaker({
      callee: ({ name }) => `WeaveFFI.${name}`,
      builder: (name) => `WeaveFFI::${name}Builder.new`,
      setter: (name) => `with_${name}`,
      build: "build",
    }),
    variant: (declaration, { name }) => `WeaveFFI::${declaration.name}::${constantCase(name)}`,
    errorClass: () => "WeaveFFI::Error",
    errorCode: "error.code",
    errorMessages: true,
    callable: ({ name }) => snakeCase(name),
    callbackMethod: (name) => name,
    implement: () => ({}),
    message: "error.message if error.is_a?(WeaveFFI::Error)",
    release: "value.destroy",
  }),
};
