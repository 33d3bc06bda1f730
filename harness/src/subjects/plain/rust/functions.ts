import {
  type Callable,
  type CallbackDecl,
  type Param,
  type Signature,
  declared,
  keyOf,
  unnamed,
} from "../../../model/interface.js";
import { type Code, block } from "../../../support/code.js";
import { constantLiteral } from "../../rust/literals.js";
import { annotations, identifier, stringLiteral } from "../../rust/syntax.js";
import { constantName, symbolOf } from "../names.js";
import { plainBody } from "./plain-body.js";
import { type Crate, type PlainRustStyle, pointerName, spelt, support } from "./style.js";

function prototype({ params, returns }: Callable, style: PlainRustStyle): [params: string, result: string] {
  const list = params.map(({ name, type }) => `${identifier(name)}: ${spelt(type, style)}`).join(", ");
  return [list, returns ? ` -> ${spelt(returns, style)}` : ""];
}

function pointerType(method: Callable, style: PlainRustStyle): string {
  const [params, result] = prototype(method, style);
  return `extern "C" fn(${params})${result}`;
}

function joinerName(callback: CallbackDecl): string {
  return `bindcheck_join_${callback.name}`;
}

/** The type of each method's pointer, and a function that makes one callback of them. */
function callbackItem(callback: CallbackDecl, style: PlainRustStyle): Code {
  const pointers = callback.methods.map((method) => {
    const name = pointerName(callback, method);
    const alias = [annotations(method), `pub type ${name} = ${pointerType(method, style)};`];
    return style.pointers?.declare(name, ...prototype(method, style)) ?? alias;
  });
  const params = callback.methods.map((method, index) => `m${index}: ${pointerName(callback, method)}`);
  const arms = callback.methods.map((method, index) => {
    const args = method.params.map(() => `${support}::Told::read(script)`).join(", ");
    return `${index} => ${support}::answer(answer, &m${index}${style.pointers?.call ?? ""}(${args})),`;
  });
  return [
    pointers,
    !style.unwired &&
      block(
        `fn ${joinerName(callback)}(${params.join(", ")}) -> ${support}::Callback`,
        block(`${support}::callback(move |method, script, answer| match method`, [arms, "_ => {}"], ")"),
      ),
  ];
}

/** What the functions need before them. */
export function callbacksAndConstants({ api, style }: Crate): Code[] {
  const constants = api.signatures.map((signature) =>
    signature.params.map(({ type, constant, default: value }, place) => {
      if (!constant || value === undefined) return [];
      return [
        style.constant,
        `pub const ${constantName(signature, place)}: ${spelt(type, style)} = ${constantLiteral(value)};`,
      ];
    }),
  );
  return [...api.callbacks.map((callback) => callbackItem(callback, style)), ...constants];
}

/** How a parameter is declared, and the expression that is traced for it. A callback has a pointer for each method. */
function slotsOf(param: Param, place: number, { api, style }: Crate): { declared: string[]; seen: string } {
  const { type } = param;
  const name = identifier(param.name);
  const inner = type.kind === "optional" ? type.inner : type;
  if (inner.kind !== "callback") {
    const isLent = type.kind === "object" || (type.kind === "record" && param.borrowed);
    return { declared: [`${name}: ${isLent ? "&" : ""}${spelt(type, style)}`], seen: isLent ? name : `&${name}` };
  }
  const callback = declared(api.callbacks, inner.name);
  const names = callback.methods.map((_, index) => (index === 0 ? name : `bindcheck_p${place}_${index}`));
  const types = callback.methods.map((method) =>
    inner === type ? pointerName(callback, method) : `::std::option::Option<${pointerType(method, style)}>`,
  );
  const joined = (suffix: string): string =>
    `${joinerName(callback)}(${names.map((each) => each + suffix).join(", ")})`;
  return {
    declared: names.map((each, index) => `${each}: ${types[index]}`),
    seen: inner === type ? `&${joined("")}` : `&${name}.map(|_| ${joined(".unwrap()")})`,
  };
}

export interface Parts {
  readonly params: string;
  /** An expression for the result, or for the new object of a constructor. */
  readonly value: string;
  /** For a function that throws: an expression for its error code, or `success`. */
  attempt(success: string): string;
}

export function partsOf(signature: Signature, crate: Crate): Parts {
  const { owner, probe } = signature;
  const slots = signature.params.map((param, place) => slotsOf(param, place, crate));
  const receiver = owner?.role === "method" ? ["self"] : [];
  const params = [...receiver.map((each) => `&${each}`), ...slots.flatMap((slot) => slot.declared)].join(", ");
  const args = `${stringLiteral(keyOf(signature))}, &[${[...receiver, ...slots.map((slot) => slot.seen)].join(", ")}]`;
  if (crate.style.unwired) return { params, value: plainBody(signature, crate), attempt: () => "unimplemented!()" };
  // A function that cannot read its parameters is never called.
  const unread = signature.params.some(({ name }) => name === unnamed) ? "::std::process::abort()" : undefined;
  const probed = probe && (probe === "make" ? "Self(::bindcheck::Tracked::new(p0))" : "self.0.serial()");
  return {
    params,
    value: probed ?? unread ?? `${support}::call(${args})`,
    attempt: (success) => unread ?? `${support}::attempt(${args}, ${success})`,
  };
}

/** An exported function. `result` stands in for the declared type and the usual body. */
export function exported(signature: Signature, crate: Crate, result?: { type: string; body: string }): Code {
  const { style } = crate;
  const { params, value } = partsOf(signature, crate);
  const { returns } = signature;
  const plain = returns && { type: spelt(returns, style), body: value };
  const boxed = returns?.kind === "object" && {
    type: `*mut ${spelt(returns, style)}`,
    body: `::std::boxed::Box::into_raw(::std::boxed::Box::new(${value}))`,
  };
  const { type, body = value } = result ?? (boxed || plain) ?? {};
  return [
    annotations(signature),
    style.function,
    "#[no_mangle]",
    block(`pub extern "C" fn ${symbolOf(signature)}(${params})${type ? ` -> ${type}` : ""}`, body),
  ];
}
