import { python } from "../../../../languages/python/consumer.js";
import type { Lane } from "../../../subject.js";
import { prefixedName } from "../abi.js";
import { libraryAlias, noCancellation, recordMaker, withinHeader } from "./wrappers.js";

export const pythonLane: Lane = {
  target: "python",
  without: noCancellation,
  refuses: withinHeader,
  consumer: python({
    environment: `export PYTHONPATH="$PWD/generated"\n${libraryAlias}`,
    declaresInCalls: true,
    type: (name) => `api.${name}`,
    field: (name) => name,
    makeRecord: recordMaker({
      callee: (maker) => `api.${prefixedName(maker)}`,
      builder: (name) => `api.${name}Builder()`,
      setter: (name) => `with_${name}`,
      build: "build()",
    }),
    variant: (declaration, variant) => `api.${declaration.name}.${variant.name}`,
    errorClass: () => "api.WeaveffiError",
    errorCode: "error.code",
    callable: (name, module) => prefixedName({ name, module }),
    isInitialiser: () => false,
    message: 'error.message if isinstance(error, api.WeaveffiError) else f"{type(error).__name__}: {error}"',
  }),
};
