import { reproSource } from "../../../../languages/dotnet/repro.js";
import type { OwnCalls, ReproPlan } from "../../../../languages/repro.js";
import { placedTypes } from "../../../../model/reach.js";
import type { Call } from "../../../../model/scenario.js";
import { isArray } from "../../../../model/type.js";
import { NotPlain, present } from "../../../../support/errors.js";
import { constantsOf } from "../../../plain/names.js";
import { writableCall } from "../../../plain/writable.js";
import { Maker, canBePinned, itemOf, style } from "./values.js";

const interop = "System.Runtime.InteropServices";

const syntax: OwnCalls["syntax"] = {
  check: (what, expected, got, type) =>
    `Check(${what}, ${expected}, ${type?.kind === "string" ? `Text(${got})` : got});`,
  numbers: (of) => `Convert.ToHexString(${of}.ToArray())`,
  // An array is a field for each of its items.
  size: (of, type) => (isArray(type) ? String(type.length) : `${of}.Count`),
  item: (of, at, type) => (isArray(type) ? of + at : `${of}[${at}]`),
  isPresent: (of) => `${of}.ToNullable().HasValue`,
  unwrapped: (of) => `${of}.ToNullable().Value`,
};

const helpers = {
  "Text(": `static string Text(object text) => text is IntPtr start ? ${interop}.Marshal.PtrToStringAnsi(start) : (string)text;`,
  "Pinned(": [
    `static S Pinned<T, S>(T[] items, Func<${interop}.GCHandle, ulong, S> slice) =>`,
    `    slice(${interop}.GCHandle.Alloc(items, ${interop}.GCHandleType.Pinned), (ulong)items.Length);`,
  ],
};

function ownCalls({ api }: ReproPlan, call: Call): OwnCalls {
  const { signature } = writableCall(api, call);
  const passed = placedTypes(api).flatMap(
    ({ type, direction }) => (direction === "to-rust" && !isArray(type) && itemOf(type)) || [],
  );
  if (passed.some((item) => !canBePinned(api, item))) throw new NotPlain("it passes a slice that cannot be pinned");
  const maker = new Maker(api, "");
  const args = signature.params.flatMap(({ name, type, borrowed, constant }, at) => {
    const value = constant ? undefined : maker.make(type, present(call.args[at], name));
    return (value && (borrowed && type.kind === "record" ? `ref new[] { ${value} }[0]` : value)) ?? [];
  });
  const constants = constantsOf({ whole: api }, signature).map((constant) => `Api.Interop.${constant}`);
  return { syntax, helpers, call: () => `${style.callee(signature)}(${[...args, ...constants].join(", ")})` };
}

export function plainSource(plan: ReproPlan): string {
  return reproSource(plan, style, plan.call && ownCalls(plan, plan.call));
}
