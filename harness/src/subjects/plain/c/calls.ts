import { caller, flatName } from "../../../languages/c/calls.js";
import { declare } from "../../../languages/c/values.js";
import type { Plan } from "../../../languages/plan.js";
import { type Callable, type Param, type Signature, declared, inputsOf, keyOf } from "../../../model/interface.js";
import { type Code, block } from "../../../support/code.js";
import { constantsOf, symbolOf } from "../names.js";
import { type Context, type Convention, cType, cleared } from "./convention.js";
import { assigned } from "./literals.js";
import { read, write } from "./values.js";

/** What one parameter adds to the consumer. */
interface Passing {
  readonly sections?: readonly Code[];
  readonly before: Code;
  readonly args: readonly string[];
  readonly after?: Code;
}

function scripted(name: string, method: Callable, invoked: string, convention: Convention): Code {
  const { params, returns } = method;
  const slots = params.map(({ type }, place) => declare(cType(type, convention), `arg${place}`));
  const head = `static ${declare(returns ? cType(returns, convention) : "void", name)}(${slots.join(", ") || "void"})`;
  return block(head, [
    `bc_writer line = bc_invoked(${invoked}), *out = &line;`,
    params.map(({ type }, place) => write(type, `arg${place}`, convention)),
    "bc_reader *in;",
    returns
      ? [
          cleared(returns, "result", convention),
          block("if (bc_reply(out, &in) == BC_REPLY_OK)", read(returns, "result", convention)),
        ]
      : "bc_reply(out, &in);",
    "bc_finish(in);",
    returns && "return result;",
  ]);
}

/** A function pointer has no context, so the callback's place is in a variable that a nested call puts back. */
function passCallback(stem: string, name: string, arg: string, isOptional: boolean, context: Context): Passing {
  const { methods } = declared(context.api.callbacks, name);
  const place = `place_${stem}`;
  const names = methods.map((_, index) => `scripted_${stem}_${index}`);
  return {
    sections: [
      `static int64_t ${place};`,
      ...methods.map((method, index) => scripted(`${names[index]}`, method, `&${place}, ${index}`, context.convention)),
    ],
    before: [
      `int64_t outer_${arg} = ${place};`,
      isOptional && `bool has_${arg} = bc_bool(in);`,
      `${isOptional ? `if (has_${arg}) ` : ""}${place} = bc_signed(in);`,
    ],
    args: names.map((each) => (isOptional ? `has_${arg} ? ${each} : NULL` : each)),
    after: `${place} = outer_${arg};`,
  };
}

function pass(plan: Plan, signature: Signature, { type, borrowed }: Param, place: number, context: Context): Passing {
  const arg = `arg${place}`;
  const inner = type.kind === "optional" ? type.inner : type;
  if (inner.kind === "callback")
    return passCallback(`${flatName(signature)}_${place}`, inner.name, arg, inner !== type, context);
  const value = plan.writtenOut.get(keyOf(signature))?.[place];
  const filled = value ? assigned(type, value, arg, context) : read(type, arg, context.convention);
  return {
    before: [cleared(type, arg, context.convention), filled],
    args: [borrowed && type.kind === "record" ? `&${arg}` : arg],
  };
}

export function plainCall(signature: Signature, args: readonly string[]): string {
  return `${signature.returns ? "__auto_type result = " : ""}${symbolOf(signature)}(${args.join(", ")});`;
}

export function callSections(plan: Plan, signature: Signature, convention: Convention): Code[] {
  const context = { api: plan.api, convention };
  const passings = inputsOf(signature).map((param, place) => pass(plan, signature, param, place, context));
  const args = [
    ...passings.flatMap((each) => each.args),
    ...constantsOf(plan, signature).map((name) => convention.constant?.(name) ?? name),
  ];
  const { returns } = signature;
  const { call = plainCall(signature, args), failure } = convention.call?.(plan.api, signature, args) ?? {};
  return [
    ...passings.flatMap((each) => each.sections ?? []),
    caller(signature, [
      passings.map((each) => each.before),
      call,
      passings.map((each) => each.after),
      failure,
      'bc_put_word(out, "ok");',
      returns && write(returns, "result", convention),
    ]),
  ];
}
