import { declare, firstOf } from "../../../../languages/c/values.js";
import type { Plan } from "../../../../languages/plan.js";
import { isInvokedInLaps } from "../../../../languages/timing.js";
import { type Callable, type CallbackDecl, domainOf } from "../../../../model/interface.js";
import { type Code, block } from "../../../../support/code.js";
import { give, receive } from "./slots.js";
import { slotType } from "./types.js";

function methodFunction({ api, timed }: Plan, name: string, method: Callable, index: number): Code {
  const { params, returns } = method;
  const domain = domainOf(api, method);
  const result = returns ? slotType(api, returns) : "void";
  const slots = params.map((param, place) => declare(slotType(api, param.type), `arg${place}`));
  const branches = [
    { when: "kind == BC_REPLY_FAIL", then: `wv_throw(in, err, ${domain ? "WV_CALLBACK_FAILED" : "WV_UNTYPED"});` },
    ...(domain ? [{ when: "kind == BC_REPLY_ERR", then: `throw_${domain.name}(in, err);` }] : []),
  ];
  return block(`static ${declare(result, name)}(${["void *context", ...slots, "probe_error *err"].join(", ")})`, [
    timed && isInvokedInLaps(method) && "return;",
    `bc_writer line = bc_invoked(context, ${index}), *out = &line;`,
    params.map((param, place) => receive(api, param.type, `arg${place}`, "borrowed")),
    "bc_reader *in;",
    "bc_reply_kind kind = bc_reply(out, &in);",
    returns && `${declare(result, "result")} = {0};`,
    firstOf(branches, returns && `result = ${give(api, returns)};`),
    "bc_finish(in);",
    returns && "return result;",
  ]);
}

/** The scripted methods of a callback, and its vtable. */
export function callbackSections(plan: Plan, { name, methods }: CallbackDecl): Code[] {
  const functionName = (method: Callable): string => `scripted_${name}_${method.name}`;
  const entries = [
    `.size = sizeof(probe_${name}_vtable),`,
    `.free = ${plan.timed ? "keep_context" : "bc_callback_free"},`,
    methods.map((method) => `.${method.name} = ${functionName(method)},`),
  ];
  return [
    ...methods.map((method, index) => methodFunction(plan, functionName(method), method, index)),
    block(`static const probe_${name}_vtable vtable_${name} =`, entries, ";"),
  ];
}
