import { type Interface, type Signature, domainOf } from "../../../../model/interface.js";
import type { Type } from "../../../../model/type.js";
import { type Code, block } from "../../../../support/code.js";
import { stringLiteral } from "../../../rust/syntax.js";
import { crossingOf, iteratorOf, symbolOf } from "../abi.js";
import { elementType, errorSlot, exported, given, ownedType, received } from "./slots.js";

/** The script's reply to `call`, as a `Result` with a `Failure`. */
function reply(api: Interface, signature: Signature): string {
  const type = signature.returns ? ownedType(signature.returns) : "()";
  const codes = domainOf(api, signature)?.codes.map(({ value, message }) => `(${value}, ${stringLiteral(message)})`);
  if (codes) return `call.reply_or_error::<${type}, usize>().map_err(|place| coded([${codes.join(", ")}][place]))`;
  return signature.throws ? `call.reply_or_message::<${type}>().map_err(untyped)` : `Ok(call.reply::<${type}>())`;
}

/** The types of the slots in which a completion or a listener gets `value`, and the statements and arguments that fill them. */
export function completionSlots(type: Type | undefined): { types: string[]; setUp?: Code; args: string[] } {
  const { result, slots, lower } = given(type);
  const measured = slots.length > 0 && "let out_len = &mut 0;";
  const crossing = type?.kind === "optional" ? undefined : type && crossingOf(type);
  // The ABI has no way to free an array, so these are lent for as long as the completion runs.
  switch (crossing?.kind) {
    case "list":
      return { types: [`${result}`, "usize"], args: ["elements(&value).as_ptr()", "value.len()"] };
    case "map":
      return {
        types: [`*const ${elementType(crossing.key)}`, `*const ${elementType(crossing.value)}`, "usize"],
        args: ["elements(value.keys()).as_ptr()", "elements(value.values()).as_ptr()", "value.len()"],
      };
    case "bytes":
      return { types: [`${result}`, "usize"], setUp: measured, args: [lower, "value.len()"] };
    default:
      return result ? { types: [result], setUp: measured, args: [lower] } : { types: [], args: [] };
  }
}

function asyncItem(api: Interface, signature: Signature, slots: readonly string[], entry: Code): Code {
  const { types, setUp, args } = completionSlots(signature.returns);
  const complete = (...rest: string[]): string => `callback(${["context", ...rest].join(", ")})`;
  const more = [
    ...(signature.cancellable ? ["cancel_token: *const weaveffi_cancel_token"] : []),
    `callback: extern "C" fn(${["*mut c_void", "*mut weaveffi_error", ...types].join(", ")})`,
    "context: *mut c_void",
  ];
  const token = signature.cancellable ? "cancel_token" : "blank()";
  const arms = [
    block("Ok(value) =>", [setUp, complete("blank()", ...args)]),
    `Err(failure) => lend_error(failure, |err| ${complete("err", ...types.map(() => "blank()"))}),`,
  ];
  return exported(`${symbolOf(signature.name, signature.module)}_async`, [...slots, ...more], undefined, [
    entry,
    block(`later(call, ${token}, move |call| match call.and_then(|call| ${reply(api, signature)})`, arms, ");"),
  ]);
}

function iteratorItems(signature: Signature, item: Type): Code[] {
  const iterator = iteratorOf(signature);
  const { result, slots, lower } = given(item);
  const self = `iter: *mut ${iterator}`;
  return [
    `pub struct ${iterator}(std::vec::IntoIter<${ownedType(item)}>);`,
    exported(`${iterator}_next`, [self, `out_item: *mut ${result ?? "c_void"}`, ...slots, errorSlot], "i32", [
      "let Some(value) = (*iter).0.next() else { return 0 };",
      result ? `*out_item = ${lower};` : `${lower};`,
      "1",
    ]),
    exported(`${iterator}_destroy`, [self], undefined, "if !iter.is_null() { drop(Box::from_raw(iter)) }"),
  ];
}

export function functionItems(api: Interface, signature: Signature): Code[] {
  const { name, returns, probe } = signature;
  const { slots, locals, names } = received(signature.params);
  const args = names.map((local) => `&${local}`).join(", ");
  const entry = [locals, `let call = ::bindcheck::enter(${stringLiteral(name)}, &[${args}]);`];
  if (signature.async) return [asyncItem(api, signature, slots, entry)];

  const iterator = iteratorOf(signature);
  const output =
    returns?.kind === "iterator"
      ? { result: `*mut ${iterator}`, slots: [], lower: `Box::into_raw(Box::new(${iterator}(value.into_iter())))` }
      : given(returns);
  const probed =
    probe &&
    returns &&
    `let value: ${ownedType(returns)} = ${probe === "make" ? "::bindcheck::make(p0)" : "p0.0.serial()"};`;
  const body = probed
    ? [locals, probed]
    : [entry, `let Some(value) = reported(${reply(api, signature)}, out_err) else { return blank() };`];
  return [
    exported(symbolOf(name, signature.module), [...slots, ...output.slots, errorSlot], output.result, [
      body,
      output.lower,
    ]),
    ...(returns?.kind === "iterator" ? iteratorItems(signature, returns.item) : []),
  ];
}
