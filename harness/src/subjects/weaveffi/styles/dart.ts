import type { Limit } from "../../../languages/consumer.js";
import { dart } from "../../../languages/dart/consumer.js";
import { type Interface, isPlainEnum } from "../../../model/interface.js";
import { optionText } from "../../../model/options.js";
import { type Invocation, mapCalls } from "../../../model/scenario.js";
import { mapTypedValues } from "../../../model/typed-values.js";
import type { Lane } from "../../subject.js";
import { errorTypeName, lowerCamel } from "./names.js";

/** From the generated package's README. */
const threadAffineCallbacks: Limit = {
  reason:
    "A callback method with a result runs only on the isolate's thread, so Rust calls none from another thread or " +
    "from an async function. One without a result runs later, on the event loop, so it comes last and throws nothing.",
  adaptScenario(api, scenario) {
    const { methodOf } = mapTypedValues(api, scenario, (_, value) => value);
    const hasResult = (invocation: Invocation): boolean => methodOf(invocation).returns !== undefined;
    return mapCalls(scenario, (call) => {
      const direct = api.signatures[call.signature]?.async ? [] : call.invocations.filter(hasResult);
      const posted = call.invocations.filter((invocation) => !hasResult(invocation));
      const invocations: Invocation[] = [
        ...direct.map(({ otherThread, ...invocation }) => invocation),
        ...posted.map((invocation): Invocation => ({ ...invocation, reply: { kind: "return" } })),
      ];
      return { ...call, invocations };
    });
  },
};

export function dartLane(api: Interface): Lane {
  return {
    target: "dart",
    limits: [threadAffineCallbacks],
    consumer: dart({
      packageRoot: "generated",
      ...(api.options && { library: `${optionText(api, "generators.dart.name", "probe")}.dart` }),
      environment: 'export PROBE_LIBRARY="$BINDCHECK_LIBRARY"',
      type: (name) => `api.${name}`,
      field: lowerCamel,
      namedFields: ["record"],
      variant: (declaration, { name }) =>
        `api.${declaration.name}${isPlainEnum(declaration) ? `.${lowerCamel(name)}` : name}`,
      errorClass: (_, code) => `api.${errorTypeName(code.name, "Exception")}`,
      callable: lowerCamel,
      isInitialiser: ({ name }) => name === "new",
      message:
        "switch (error) { api.NativeException(:final message) || api.NativeError(:final message) => message, _ => '$error' }",
      cancellation: {
        token: "api.CancelToken()",
        argument: "cancelToken: token",
        cancel: "token.cancel",
        test: "error is api.CancelledException",
      },
      release: "value.dispose()",
    }),
  };
}
