import type { Callable, CallbackDecl } from "../../../../model/interface.js";
import { type Code, block } from "../../../../support/code.js";
import { listenersOf, symbolOf } from "../abi.js";
import { completionSlots } from "./functions.js";
import { exported, ownedType } from "./slots.js";

/** A listener is given each argument as a completion is given its result. */
function pointerType({ params }: Callable): string {
  return `extern "C" fn(${[...params.flatMap(({ type }) => completionSlots(type).types), "*mut c_void"].join(", ")})`;
}

function invocation(method: Callable, index: number): Code {
  const { params } = method;
  const slots = params.map(({ type }) => completionSlots(type));
  const locals = (at: number): string[] => slots[at]?.args.map((_, slot) => `s${at}_${slot}`) ?? [];
  const fire = `function(${[...params.flatMap((_, at) => locals(at)), "context"].join(", ")})`;
  // The arrays that an argument's slots point to last as long as the `match` that names them.
  const nested = slots.reduceRight<Code>(
    (inner, { setUp, args }, at) => [
      `let value = p${at};`,
      setUp,
      block(`match (${args.join(", ")},)`, block(`(${locals(at).join(", ")},) =>`, inner)),
    ],
    fire,
  );
  return block(`${index} => unsafe`, [
    params.map(({ type }, at) => `let p${at}: ${ownedType(type)} = ::bindcheck::Scripted::read(script);`),
    `let (function, context): (${pointerType(method)}, _) = listeners[${index}].parts();`,
    block("", nested, ";"),
    "answer.value(&());",
  ]);
}

export function listenerItems(callback: CallbackDecl): Code[] {
  const type = symbolOf(callback.name);
  const arms = callback.methods.map(invocation);
  const trace = block("fn trace(&self, line: &mut ::bindcheck::Writer)", [
    "let listeners = self.0.clone();",
    block("::bindcheck::retain(line, move |method, script, answer| match method", [arms, "_ => {}"], ");"),
  ]);
  return [
    [`pub struct ${type}(Vec<Listener>);`, block(`impl ::bindcheck::Traced for ${type}`, trace)],
    ...listenersOf(callback).flatMap(({ listener, method }) => [
      exported(
        symbolOf(`register_${listener}`),
        [`callback: ${pointerType(method)}`, "context: *mut c_void"],
        "u64",
        "Listener::register(callback as usize, context)",
      ),
      exported(symbolOf(`unregister_${listener}`), ["id: u64"], undefined, "Listener::unregister(id)"),
    ]),
  ];
}
