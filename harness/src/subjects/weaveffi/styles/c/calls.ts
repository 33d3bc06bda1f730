import { pascalCase } from "change-case";
import { caller, flatName } from "../../../../languages/c/calls.js";
import { declare, firstOf } from "../../../../languages/c/values.js";
import type { Plan } from "../../../../languages/plan.js";
import { type Interface, type Signature, domainOf, inputsOf, keyOf } from "../../../../model/interface.js";
import type { Type } from "../../../../model/type.js";
import { type Code, block } from "../../../../support/code.js";
import { writtenArgument } from "./literals.js";
import { lend, receive } from "./slots.js";
import { lapCompletion, readAndRunLaps } from "./timing.js";
import { slotType } from "./types.js";

function iteratorType({ owner, name }: Signature): string {
  return `probe_${owner ? `${owner.object}_` : ""}${pascalCase(name, { mergeAmbiguousCharacters: true })}Iterator`;
}

export function symbolsOf(signature: Signature): string[] {
  const iterator = signature.returns?.kind === "iterator" ? ["next", "destroy"] : [];
  return [`probe_${flatName(signature)}`, ...iterator.map((member) => `${iteratorType(signature)}_${member}`)];
}

function catcher(api: Interface, signature: Signature): string {
  const domain = domainOf(api, signature);
  return domain ? `catch_${domain.name}` : "NULL";
}

function drain(api: Interface, signature: Signature, item: Type): Code {
  const iterator = iteratorType(signature);
  const pulled = ["bc_writer *out = &items.part;", receive(api, item, "item", "owned"), "items.count++;"];
  return [
    `if (wv_failed(out, &err, ${catcher(api, signature)})) return;`,
    block("while (err.code == 0 && bc_wants_item(&items))", [
      `${declare(slotType(api, item), "item")} = {0};`,
      "err = WV_UNWRITTEN;",
      firstOf([{ when: `${iterator}_next(result, &item, &err)`, then: pulled }], "items.ends++;"),
    ]),
    `${iterator}_destroy(result);`,
    `if (wv_succeeded(out, &err, ${catcher(api, signature)})) bc_put_items(out, &items);`,
    "bc_discard(&items.part);",
  ];
}

function outcome(api: Interface, signature: Signature, test: string): Code {
  const { returns } = signature;
  return returns ? block(`if (${test})`, receive(api, returns, "result", "owned")) : `${test};`;
}

function syncCall(api: Interface, signature: Signature, args: readonly string[]): Code {
  const { returns } = signature;
  const call = `probe_${flatName(signature)}(${[...args, "&err"].join(", ")});`;
  return [
    "probe_error err = WV_UNWRITTEN;",
    returns ? `__auto_type result = ${call}` : call,
    returns?.kind === "iterator"
      ? drain(api, signature, returns.item)
      : outcome(api, signature, `wv_succeeded(out, &err, ${catcher(api, signature)})`),
  ];
}

function completion(api: Interface, signature: Signature): Code {
  const result = signature.returns ? `, ${declare(slotType(api, signature.returns), "result")}` : "";
  return block(`static void complete_${flatName(signature)}(void *context, probe_error *err${result})`, [
    "bc_writer line = bc_landing(context), *out = &line;",
    outcome(api, signature, `wv_completed(out, err, ${catcher(api, signature)})`),
    "bc_landed(context, out);",
  ]);
}

function asyncCall(signature: Signature, args: readonly string[]): Code {
  const name = flatName(signature);
  const token = signature.cancellable ? ["canceller.token"] : [];
  return [
    `bc_canceller canceller = ${signature.cancellable ? "wv_canceller()" : "{0}"};`,
    `probe_${name}(${[...args, ...token, `complete_${name}`, "bc_launch(in, canceller)"].join(", ")});`,
  ];
}

export function callSections({ api, writtenOut, timed }: Plan, signature: Signature): Code[] {
  const inputs = inputsOf(signature);
  const args = inputs.map((_, place) => `arg${place}`);
  // Locals fix the order of reading, which C leaves open among a call's arguments.
  const locals = inputs.map(({ type }, place) => {
    const value = writtenOut.get(keyOf(signature))?.[place];
    const source = value ? writtenArgument(api, type, value) : lend(api, type);
    return `${declare(slotType(api, type), `arg${place}`)} = ${source};`;
  });
  return [
    signature.async && completion(api, signature),
    signature.async && timed && lapCompletion(api, signature),
    caller(signature, [
      signature.returns?.kind === "iterator" && "bc_items items = {.take = bc_signed(in)};",
      timed ? readAndRunLaps(api, signature) : locals,
      signature.async ? asyncCall(signature, args) : syncCall(api, signature, args),
    ]),
  ];
}
