import { dart } from "../../../../languages/dart/consumer.js";
import { explicitRelease } from "../../../../languages/limits.js";
import { lowerCamel } from "../../../heck-names.js";
import type { Lane } from "../../../subject.js";
import { pascal } from "../abi.js";
import { libraryAlias, noCancellation, recordMaker, withinHeader } from "./wrappers.js";

export const dartLane: Lane = {
  target: "dart",
  without: noCancellation,
  refuses: withinHeader,
  limits: [explicitRelease],
  consumer: dart({
    packageRoot: "generated",
    library: "weaveffi.dart",
    environment: libraryAlias,
    type: (name) => `api.${pascal(name)}`,
    field: lowerCamel,
    namedFields: [],
    makeRecord: recordMaker({
      callee: ({ name }) => `api.${lowerCamel(name)}`,
      builder: (name) => `api.${pascal(name)}Builder()`,
      setter: (name) => `with${pascal(name)}`,
      build: "build()",
    }),
    releasesRecords: true,
    bytes: "List<int>",
    variant: (declaration, { name }) => `api.${pascal(declaration.name)}.${lowerCamel(name)}`,
    errorClass: () => "api.WeaveffiException",
    isError: (_, { value }) => `error.code == ${value}`,
    callable: lowerCamel,
    isInitialiser: () => false,
    message: "error is api.WeaveffiException ? error.message : '$error'",
    release: "value.dispose()",
  }),
};
