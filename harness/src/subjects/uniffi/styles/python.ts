import { microseconds } from "../../../languages/limits.js";
import { python } from "../../../languages/python/consumer.js";
import type { Interface } from "../../../model/interface.js";
import { optionText } from "../../../model/options.js";
import { shoutySnake, snake, upperCamel } from "../../heck-names.js";
import type { Lane } from "../../subject.js";
import { isPrimaryConstructor, refusesAsyncPrimary } from "../capabilities.js";
import { failureType } from "../forms.js";
import { foreignTypes, secondCrate } from "../homes.js";
import { renaming } from "../options.js";

const ownErrors = `(api.InternalError, getattr(api, "${failureType}", ()))`;

export function pythonLane(api: Interface): Lane {
  const [renamed, foreign] = [renaming(api, "python"), foreignTypes(api)];
  const type = (name: string): string =>
    `api.${foreign.has(name) ? `${secondCrate.name}.` : ""}${upperCamel(renamed(name))}`;
  return {
    target: "python",
    refuses: refusesAsyncPrimary,
    limits: [microseconds],
    consumer: python({
      // The module loads the library from its own folder, and generated/ must stay as it is.
      link: ["mkdir -p build/generated", "(cd build/generated && ln -sf ../../generated/* ../../lib/* .)"].join("\n"),
      environment: 'export PYTHONPATH="$PWD/build/generated"',
      module: optionText(api, "bindings.python.module_name", "probe"),
      type,
      field: snake,
      variant: (declaration, variant) =>
        `${type(declaration.name)}.${(declaration.error ? upperCamel : shoutySnake)(variant.name)}`,
      errorClass: (domain, code) => `${type(domain.name)}.${(domain.plain ? shoutySnake : upperCamel)(code.name)}`,
      callable: (name) => snake(renamed(name)),
      isInitialiser: isPrimaryConstructor,
      message: `str(error) if isinstance(error, ${ownErrors}) else f"{type(error).__name__}: {error}"`,
    }),
  };
}
