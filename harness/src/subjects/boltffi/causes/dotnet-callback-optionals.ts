import type { Callable, Param } from "../../../model/interface.js";
import { type Cause, shapes } from "../../cause-kit.js";
import { isOptionalPrimitive } from "../crossing.js";

function isEncodedOptional({ type }: Param): boolean {
  return type.kind === "optional" && type.inner.kind !== "object" && !isOptionalPrimitive(type);
}

function withOne(method: Callable): Callable {
  const first = method.params.findIndex(isEncodedOptional);
  const params = method.params.map((param, at): Param =>
    at > first && isEncodedOptional(param) ? { name: param.name, type: { kind: "i32" } } : param,
  );
  return { ...method, params };
}

export const dotnetCallbackOptionals: Cause = {
  id: "dotnet-callback-optionals",
  title: "A callback's method with two optional parameters that are not numbers does not compile in C#",
  severity: "build",
  explanation:
    "The proxy writes each parameter with a counter that starts again, so both declare `boltffiValue0` in one scope.",
  avoid: "Put the parameters in a record.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: shapes((api) =>
      api.callbacks.some(({ methods }) => methods.some(({ params }) => params.filter(isEncodedOptional).length > 1))
        ? { ...api, callbacks: api.callbacks.map((each) => ({ ...each, methods: each.methods.map(withOne) })) }
        : undefined,
    ),
    fails: ({ stage, detail }) => stage === "compile" && detail.includes("'boltffiValue0'"),
  },
  witnesses: { dotnet: ["b5244f32"] },
};
