import { caller } from "../../../../languages/c/calls.js";
import { laps } from "../../../../languages/c/timing.js";
import { declare, readScalar, scalarType, writeScalar } from "../../../../languages/c/values.js";
import type { Plan } from "../../../../languages/plan.js";
import {
  type Callable,
  type CallbackDecl,
  type Interface,
  type Param,
  type Signature,
  domainOf,
  inputsOf,
} from "../../../../model/interface.js";
import type { ScalarKind, Type } from "../../../../model/type.js";
import { type Code, block } from "../../../../support/code.js";
import { snake } from "../../../heck-names.js";
import { constantArguments } from "../../constants.js";
import { isPrimitive } from "../../crossing.js";
import { functionOf, typeOf } from "./names.js";
import { read, write, writeChoice } from "./values.js";

/** For anything else, the header gives a method the bytes of the wire format, and nothing to read them with. */
export function isDirect({ params, returns, throws }: Callable): boolean {
  const types = [...params.map(({ type }) => type), ...(returns ? [returns] : [])];
  return throws === undefined && types.every(isPrimitive);
}

function scripted(name: string, { params, returns }: Callable, index: number, timed: boolean): Code {
  const kindOf = ({ kind }: Type): ScalarKind => kind as ScalarKind;
  const spelt = (type: Type): string =>
    type.pointerSized ? `${type.kind === "u64" ? "u" : ""}intptr_t` : scalarType(kindOf(type));
  const slots = params.map(({ type }, place) => `, ${spelt(type)} arg${place}`).join("");
  return block(`static ${returns ? spelt(returns) : "void"} ${name}(uint64_t identity${slots})`, [
    timed && !returns && "return;",
    `bc_writer line = bc_invoked(bc_context(identity), ${index}), *out = &line;`,
    params.map(({ type }, place) => writeScalar(kindOf(type), `arg${place}`)),
    "bc_reader *in;",
    returns
      ? `${declare(spelt(returns), "result")} = bc_reply(out, &in) == BC_REPLY_OK ? ${readScalar(kindOf(returns))} : 0;`
      : "bc_reply(out, &in);",
    "bc_finish(in);",
    returns && "return result;",
  ]);
}

export function callbackSections({ name, methods }: CallbackDecl, timed = false): Code[] {
  const entries = methods.map((_, index) => `scripted_${name}_${index},`);
  return [
    ...methods.map((method, index) => scripted(`scripted_${name}_${index}`, method, index, timed)),
    block(`static const ${typeOf(name)} vtable_${name} =`, ["bc_identity_free,", "bc_identity_clone,", entries], ";"),
  ];
}

interface Passing {
  readonly before: Code;
  readonly argument: string;
  readonly after?: Code;
}

/** `slot` names a function and the place of one of its parameters, as `declared.pl` does. */
function pass({ type }: Param, name: string, slot: string): Passing {
  if (type.kind === "object") return { before: `type_of(${slot}) *${name} = lend_${type.name}(in);`, argument: name };
  const inner = type.kind === "optional" ? type.inner : type;
  if (inner.kind !== "callback") {
    const before = [`type_of(${slot}) ${name};`, `memset(&${name}, 0, sizeof ${name});`, read(type, name)];
    return { before, argument: `pass_to(${slot})(${name})` };
  }
  // Each call takes over a handle.
  const create = `probe_${snake(inner.name)}_create(&vtable_${inner.name}, bc_identity_clone(${name}))`;
  return {
    before: `uint64_t ${name} = ${inner === type ? "" : "!bc_bool(in) ? 0 : "}bc_identity_new(in);`,
    argument: `${name} ? (type_of(${slot})[]){${create}} : NULL`,
    after: `if (${name}) bc_identity_free(${name});`,
  };
}

function outcome(api: Interface, signature: Signature): Code {
  const { returns, throws } = signature;
  const success = (value: string): Code => ['bc_put_word(out, "ok");', returns && write(returns, value)];
  if (throws === undefined) return success("result");
  const domain = domainOf(api, signature);
  const failure = domain
    ? writeChoice(
        { name: domain.name, variants: domain.codes },
        "result.data.error",
        (at) => `bc_put_word(out, "err ${at} -");`,
      )
    : ['bc_put_word(out, "fail");', write({ kind: "string" }, "result.data.error")];
  return [block("if (result.ok)", success("result.data.value")), block("else", failure)];
}

export function callSection({ api, whole, timed }: Plan, signature: Signature): Code {
  const callee = functionOf(signature);
  const passings = inputsOf(signature).map((param, place) => pass(param, `arg${place}`, `${callee}, ${place}`));
  const hasResult = signature.returns !== undefined || signature.throws !== undefined;
  const constants = constantArguments(whole, (name) => `PROBE_${name}`)(signature);
  const args = [...passings.map(({ argument }) => argument), ...constants];
  const call = `${hasResult ? "__auto_type result = " : ""}${callee}(${args.join(", ")});`;
  const free = hasResult && `free_of(${callee})(&result);`;
  const keep = hasResult && '__asm__ volatile("" : : "r"(&result) : "memory");';
  return caller(signature, [
    passings.map(({ before }) => before),
    timed && laps(signature, [call, keep, free], ["arg0.ptr", "arg0.len"]),
    call,
    passings.map(({ after }) => after),
    outcome(api, signature),
    free,
  ]);
}
