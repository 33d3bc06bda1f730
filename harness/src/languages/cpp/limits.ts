import { type Invocation, mapCalls } from "../../model/scenario.js";
import type { Limit } from "../consumer.js";

function withoutNul(invocation: Invocation): Invocation {
  const { reply } = invocation;
  if (reply.kind !== "fail" || !reply.message.includes("\0")) return invocation;
  return { ...invocation, reply: { kind: "fail", message: reply.message.replaceAll("\0", "") } };
}

/** The bindings' own exceptions are not covered: their classes could offer the whole message. */
export const exceptionMessages: Limit = {
  reason: "The message of a std::exception is a C string, so a callback throws none that holds U+0000.",
  adaptScenario: (_, scenario) =>
    mapCalls(scenario, (call) => ({ ...call, invocations: call.invocations.map(withoutNul) })),
};
