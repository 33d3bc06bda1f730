import { z } from "zod";
import { UsageError } from "../support/errors.js";
import type { Call, Invocation, Reply, Scenario, Step } from "./scenario.js";
import { valueFromJson, valueToJson, valuesFromJson } from "./value-json.js";
import { maxSerial } from "./value.js";

function replyToJson(reply: Reply): object {
  if (reply.kind === "error") return { ...reply, fields: reply.fields.map(valueToJson) };
  if (reply.kind !== "return") return reply;
  return reply.value === undefined ? { kind: "return" } : { kind: "return", value: valueToJson(reply.value) };
}

function invocationToJson({ callback, method, args, reply, otherThread, reenter }: Invocation): object {
  return {
    callback,
    method,
    args: args.map(valueToJson),
    reply: replyToJson(reply),
    ...(otherThread && { otherThread }),
    ...(reenter && { reenter: callToJson(reenter) }),
  };
}

function callToJson({ signature, args, invocations, reply, pace, take }: Call): object {
  return {
    signature,
    args: args.map(valueToJson),
    ...(invocations.length > 0 && { invocations: invocations.map(invocationToJson) }),
    reply: replyToJson(reply),
    ...(pace && { pace }),
    ...(take !== undefined && { take }),
  };
}

function stepToJson(step: Step): object {
  if (step.kind === "call") return { kind: "call", call: callToJson(step.call) };
  return step.kind === "flight" ? { kind: "flight", calls: step.calls.map(callToJson) } : step;
}

/** Scenarios as JSON that loses nothing. */
export function scenariosToJson(scenarios: readonly Scenario[]): unknown[] {
  return scenarios.map(({ steps, ending }) => ({ steps: steps.map(stepToJson), ending }));
}

const place = z.int().min(0);
const serial = z.int().min(1).max(maxSerial);

const reply: z.ZodType<Reply> = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("return"), value: valueFromJson.optional() }),
  z.strictObject({ kind: z.literal("error"), index: place, fields: valuesFromJson }),
  z.strictObject({ kind: z.literal(["fail", "panic"]), message: z.string() }),
]);

const invocation: z.ZodType<Invocation> = z.strictObject({
  callback: serial,
  method: place,
  args: valuesFromJson,
  reply,
  otherThread: z.literal(true).optional(),
  reenter: z.lazy(() => call).optional(),
});

const call: z.ZodType<Call> = z.strictObject({
  signature: place,
  args: valuesFromJson,
  invocations: z.array(invocation).default([]),
  reply,
  pace: z.enum(["ready", "yield", "thread", "never"]).optional(),
  take: place.optional(),
});

const step: z.ZodType<Step> = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("call"), call }),
  z.strictObject({ kind: z.literal("flight"), calls: z.array(call) }),
  z.strictObject({ kind: z.literal(["release", "forget", "clone"]), serial }),
  z.strictObject({ kind: z.literal("collect") }),
]);

const scenarios = z.array(z.strictObject({ steps: z.array(step), ending: z.enum(["release", "forget"]) }));

function malformed(cause: string): UsageError {
  return new UsageError(
    `the stored scenarios are malformed: ${cause}. Restore the file, or run bindcheck again to write it anew.`,
  );
}

/** The inverse of `scenariosToJson`. It checks their form, not that they suit any interface. */
export function scenariosFromJson(json: readonly unknown[]): Scenario[] {
  try {
    return scenarios.parse(json);
  } catch (error) {
    if (error instanceof RangeError) throw malformed("they nest too deeply");
    const issue = error instanceof z.ZodError ? error.issues[0] : undefined;
    throw issue ? malformed(`at ${z.core.toDotPath(["scenarios", ...issue.path])}, ${issue.message}`) : error;
  }
}
