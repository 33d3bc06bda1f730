import { declare } from "../../../../../languages/c/values.js";
import type { Callable, CallbackDecl } from "../../../../../model/interface.js";
import { type Code, block } from "../../../../../support/code.js";
import { listenersOf, symbolOf } from "../../abi.js";
import { delivery } from "./receive.js";

export function listenerSymbols(callback: CallbackDecl): string[] {
  return listenersOf(callback).flatMap(({ listener }) =>
    [`register_${listener}`, `unregister_${listener}`].map((name) => symbolOf(name)),
  );
}

function scripted(name: string, { params }: Callable, index: number): Code {
  const deliveries = params.map(({ type }) => delivery(type));
  const heads = deliveries.flatMap(({ slots }, at) => slots.map((slot) => declare(slot.type, `${slot.name}${at}`)));
  return block(`static void ${name}(${[...heads, "void *context"].join(", ")})`, [
    `bc_writer line = bc_invoked(context, ${index}), *out = &line;`,
    deliveries.map(({ slots, write }, at) =>
      block("", [slots.map((slot) => `${declare(slot.type, slot.name)} = ${slot.name}${at};`), write]),
    ),
    "bc_reader *in;",
    "bc_reply(out, &in);",
    "bc_finish(in);",
  ]);
}

/** Reading a callback registers a listener for each of its methods, until the scenario ends. */
export function listenerSections(callback: CallbackDecl): Code[] {
  const { name } = callback;
  const all = listenersOf(callback);
  return [
    ...all.map(({ event, method }, index) => scripted(`scripted_${event}`, method, index)),
    block(`static void unregister_${name}(void *held)`, [
      "wv_listeners *listeners = held;",
      all.map(({ listener }, at) => `${symbolOf(`unregister_${listener}`)}(listeners->ids[${at}]);`),
      "wv_dismiss(listeners);",
    ]),
    block(`static wv_run run_${name}(bc_reader *in)`, [
      `static const bc_class class = {NULL, unregister_${name}};`,
      `wv_listeners *listeners = wv_listen(in, ${all.length}, &class);`,
      // The header declares as const what a listener is given to free.
      all.map(
        ({ event, listener }, at) =>
          `listeners->ids[${at}] = ${symbolOf(`register_${listener}`)}((${symbolOf(event)}_fn)scripted_${event}, listeners->context);`,
      ),
      `return (wv_run){.items = listeners->ids, .length = ${all.length}};`,
    ]),
  ];
}
