import type { Callable, Interface, Param } from "../../../model/interface.js";
import { outermost } from "../../../model/place.js";
import { type Cause, shapes } from "../../cause-kit.js";
import { isEncoded, isOptionalPrimitive } from "../crossing.js";

function isEncodedOptional({ type }: Param): boolean {
  return type.kind === "optional" && type.inner.kind !== "object" && !isOptionalPrimitive(type);
}

/** Its loop names the item as an optional names its value. */
function isEncodedList(api: Interface, callable: Callable, { type }: Param): boolean {
  return (
    type.kind === "list" && isEncoded(outermost({ api, callable, direction: "from-rust" }, type, "callback-param"))
  );
}

/** Those that declare the local beside the first optional. */
function clashing(api: Interface, method: Callable): Param[] {
  const first = method.params.find(isEncodedOptional);
  return method.params.filter(
    (param) => first && param !== first && (isEncodedOptional(param) || isEncodedList(api, method, param)),
  );
}

const trigger = shapes((api) => {
  const found = api.callbacks.flatMap(({ methods }) => methods.flatMap((method) => clashing(api, method)));
  const harmless = (param: Param): Param =>
    found.includes(param) ? { name: param.name, type: { kind: "i32" } } : param;
  const callbacks = api.callbacks.map((each) => ({
    ...each,
    methods: each.methods.map((method) => ({ ...method, params: method.params.map(harmless) })),
  }));
  return found.length > 0 ? { ...api, callbacks } : undefined;
});

export const dotnetCallbackOptionals: Cause = {
  id: "dotnet-callback-optionals",
  title: "A callback's method with an optional beside another, or beside a list, may not compile in C#",
  severity: "build",
  explanation:
    "The proxy writes each parameter with a counter that starts again, so both declare `boltffiValue0` in one scope. " +
    "Optionals and lists of numbers are passed in another way, and are not affected.",
  avoid: "Put the parameters in a record.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger,
    fails: ({ stage, detail }) => stage === "compile" && detail.includes("'boltffiValue0'"),
  },
  witnesses: { dotnet: ["18684d65", "b5244f32"] },
};
