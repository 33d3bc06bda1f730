import type { UsePattern } from "../../model/audit-patterns.js";
import type { Interface } from "../../model/interface.js";
import { type Call, type Scenario, callsOf, replyValues } from "../../model/scenario.js";
import { type Value, childrenOf } from "../../model/value.js";

const isRun = ({ kind }: Value): boolean => kind === "string" || kind === "bytes";

function isContainer(value: Value): boolean {
  if (value.kind === "some") return isRun(value.value) || isContainer(value.value);
  return ["list", "map", "record"].includes(value.kind) || (value.kind === "variant" && value.fields.length > 0);
}

function hasObject(value: Value): boolean {
  return value.kind === "object" || childrenOf(value).some(hasObject);
}

function listsObjects(value: Value): boolean {
  return value.kind === "list" || value.kind === "map" ? hasObject(value) : childrenOf(value).some(listsObjects);
}

function usesOfCall(api: Interface, { signature, args, reply, invocations, pace }: Call): UsePattern[] {
  const { async, returns } = api.signatures[signature] ?? {};
  const ends = pace !== "never";
  const iterates = ends && returns?.kind === "iterator" && reply.kind === "return";
  const results = ends && reply.kind === "return" ? replyValues(reply) : [];
  const whole = iterates ? results.flatMap(childrenOf) : results;
  const answers = ends ? invocations.flatMap((each) => replyValues(each.reply)) : [];
  const shown: Record<Exclude<UsePattern, "any other call">, boolean> = {
    "passed string": args.some(isRun),
    "returned string": whole.some(isRun),
    "passed container": args.some(isContainer),
    "returned container": whole.some(isContainer),
    "passed object": args.some(hasObject),
    "returned object": whole.some(hasObject),
    "list of objects": [...args, ...whole].some(listsObjects),
    error: ends && reply.kind !== "return",
    callback:
      (ends && invocations.length > 0) ||
      args.some((arg) => (arg.kind === "some" ? arg.value : arg).kind === "callback"),
    "callback result": answers.some((value) => isRun(value) || isContainer(value)),
    iterator: iterates,
    "async call": async === true && ends,
    "cancelled call": !ends,
  };
  const own = (Object.keys(shown) as (keyof typeof shown)[]).filter((pattern) => shown[pattern]);
  return own.length > 0 ? own : ["any other call"];
}

/** Each pattern, once for each call that has it. Values decide, so an empty list is no list of objects. */
export function usesOf(api: Interface, scenario: Scenario): UsePattern[] {
  return callsOf(scenario).flatMap((call) => usesOfCall(api, call));
}
