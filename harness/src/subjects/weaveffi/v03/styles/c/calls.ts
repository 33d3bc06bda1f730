import { caller } from "../../../../../languages/c/calls.js";
import { declare, firstOf } from "../../../../../languages/c/values.js";
import type { Plan } from "../../../../../languages/plan.js";
import { type Signature, domainOf } from "../../../../../model/interface.js";
import type { Type } from "../../../../../model/type.js";
import { type Code, block } from "../../../../../support/code.js";
import { iteratorOf, symbolOf } from "../../abi.js";
import { type Argument, argument } from "./lend.js";
import { writtenSlots } from "./literals.js";
import { delivery, receiving, reception } from "./receive.js";

export function symbolsOf(signature: Signature): string[] {
  const iterator = signature.returns?.kind === "iterator" ? ["next", "destroy"] : [];
  const symbol = symbolOf(signature.name, signature.module) + (signature.async ? "_async" : "");
  return [symbol, ...iterator.map((member) => `${iteratorOf(signature)}_${member}`)];
}

function drain(signature: Signature, item: Type, codes: string): Code {
  const { type, locals, slots, write } = reception(item);
  const next = `${iteratorOf(signature)}_next(${["iterator", type ? "&result" : "NULL", ...slots, "&err"].join(", ")})`;
  return [
    block("while (err.code == 0 && bc_wants_item(&items))", [
      type && `${declare(type, "result")} = 0;`,
      locals,
      firstOf([{ when: next, then: ["bc_writer *out = &items.part;", write, "items.count++;"] }], "items.ends++;"),
    ]),
    `${iteratorOf(signature)}_destroy(iterator);`,
    `if (wv_caught(out, &err, ${codes})) return bc_discard(&items.part);`,
    'bc_put_word(out, "ok");',
    "bc_put_items(out, &items);",
  ];
}

function syncCall(signature: Signature, args: readonly string[], codes: string): Code {
  const { name, returns } = signature;
  const call = (slots: readonly string[]): string =>
    `${symbolOf(name, signature.module)}(${[...args, ...slots, "&err"].join(", ")})`;
  const checked = (making: Code, rest: Code): Code => [
    "weaveffi_error err = {0};",
    making,
    `if (wv_caught(out, &err, ${codes})) return;`,
    rest,
  ];
  if (returns?.kind === "iterator")
    return checked(`__auto_type iterator = ${call([])};`, drain(signature, returns.item, codes));
  const taken = reception(returns);
  return checked(receiving(taken, call), ['bc_put_word(out, "ok");', taken.write]);
}

function completion({ name, returns }: Signature, codes: string): Code {
  const { slots, write } = delivery(returns);
  const params = ["void *context", "weaveffi_error *err", ...slots.map((slot) => declare(slot.type, slot.name))];
  return block(`static void complete_${name}(${params.join(", ")})`, [
    "bc_writer line = bc_landing(context), *out = &line;",
    block(`if (!wv_failed(out, err, ${codes}))`, ['bc_put_word(out, "ok");', write]),
    "bc_landed(context, out);",
  ]);
}

function asyncCall({ name, module, cancellable }: Signature, args: readonly string[]): Code {
  const rest = [...(cancellable ? ["canceller.token"] : []), `complete_${name}`, "bc_launch(in, canceller)"];
  return [
    `bc_canceller canceller = ${cancellable ? "wv_canceller()" : "{0}"};`,
    `${symbolOf(name, module)}_async(${[...args, ...rest].join(", ")});`,
  ];
}

function argumentsOf({ api, writtenOut }: Plan, { name, params }: Signature): Argument[] {
  const written = params.flatMap(({ type }, place) => {
    const value = writtenOut.get(name)?.[place];
    const slots = value && writtenSlots(api, type, value);
    return slots ? [{ slots }] : [];
  });
  return written.length === params.length ? written : params.map(({ type }, place) => argument(type, `arg${place}`));
}

export function callSections(plan: Plan, signature: Signature): Code[] {
  const values = domainOf(plan.api, signature)?.codes.map(({ value }) => value);
  const codes = values ? `(const int32_t[]){${[...values, 0].join(", ")}}` : "NULL";
  const passed = argumentsOf(plan, signature);
  const args = passed.flatMap(({ slots }) => slots);
  return [
    signature.async && completion(signature, codes),
    caller(signature, [
      signature.returns?.kind === "iterator" && "bc_items items = {.take = bc_signed(in)};",
      passed.map(({ local }) => local),
      signature.async ? asyncCall(signature, args) : syncCall(signature, args, codes),
    ]),
  ];
}
