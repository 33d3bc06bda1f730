import { python } from "../../../languages/python/consumer.js";
import type { Interface } from "../../../model/interface.js";
import { optionText } from "../../../model/options.js";
import type { Lane } from "../../subject.js";
import { errorTypeName } from "./names.js";

const isOwnError = 'type(error).__module__.startswith(api.__name__) and hasattr(error, "message")';

export function pythonLane(api: Interface): Lane {
  return {
    target: "python",
    consumer: python({
      module: optionText(api, "generators.python.import_name", "probe"),
      environment: 'export PYTHONPATH="$PWD/generated" PROBE_LIBRARY="$BINDCHECK_LIBRARY"',
      type: (name) => `api.${name}`,
      field: (name) => name,
      variant: (declaration, variant) => `api.${declaration.name}.${variant.name}`,
      errorClass: (_, code) => `api.${errorTypeName(code.name, "Error")}`,
      callable: (name) => name,
      isInitialiser: ({ name }) => name === "new",
      // The root of its errors is `Error` only where the library has no type of that name.
      message: `error.message if ${isOwnError} else f"{type(error).__name__}: {error}"`,
      release: "value.close()",
    }),
  };
}
