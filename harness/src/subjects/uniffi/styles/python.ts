import { timeSteps } from "../../../languages/limits.js";
import { python } from "../../../languages/python/consumer.js";
import { shoutySnake, snake, upperCamel } from "../../heck-names.js";
import type { Lane } from "../../subject.js";
import { isPrimaryConstructor, refusesAsyncPrimary } from "../capabilities.js";
import { failureType } from "../rust.js";

const ownErrors = `(api.InternalError, getattr(api, "${failureType}", ()))`;

export const pythonLane: Lane = {
  target: "python",
  refuses: refusesAsyncPrimary,
  limits: [timeSteps(1000n, "Python counts time in microseconds, so only whole ones are sent.")],
  consumer: python({
    // The module loads the library from its own folder, and generated/ must stay as it is.
    link: ["mkdir -p build/generated", "(cd build/generated && ln -sf ../../generated/* ../../lib/* .)"].join("\n"),
    environment: 'export PYTHONPATH="$PWD/build/generated"',
    type: (name) => `api.${upperCamel(name)}`,
    field: snake,
    variant: (declaration, variant) => `api.${upperCamel(declaration.name)}.${shoutySnake(variant.name)}`,
    errorClass: (domain, code) => `api.${upperCamel(domain.name)}.${upperCamel(code.name)}`,
    callable: snake,
    isInitialiser: isPrimaryConstructor,
    message: `str(error) if isinstance(error, ${ownErrors}) else f"{type(error).__name__}: {error}"`,
  }),
};
