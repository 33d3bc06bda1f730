import { caller } from "../../../../languages/c/calls.js";
import { declare, isScalar, readScalar, scalarType, writeScalar } from "../../../../languages/c/values.js";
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
import { functionOf, typeOf } from "./names.js";
import { read, write, writeChoice } from "./values.js";

/** For anything else, the header gives a method the bytes of the wire format, and nothing to read them with. */
export function isDirect({ params, returns, throws }: Callable): boolean {
  const types = [...params.map(({ type }) => type), ...(returns ? [returns] : [])];
  return throws === undefined && types.every((type) => isScalar(type) && type.custom === undefined);
}

function scripted(name: string, { params, returns }: Callable, index: number): Code {
  const kindOf = ({ kind }: Type): ScalarKind => kind as ScalarKind;
  const spelt = (type: Type): string =>
    type.pointerSized ? `${type.kind === "u64" ? "u" : ""}intptr_t` : scalarType(kindOf(type));
  const slots = params.map(({ type }, place) => `, ${spelt(type)} arg${place}`).join("");
  return block(`static ${returns ? spelt(returns) : "void"} ${name}(uint64_t identity${slots})`, [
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

export function callbackSections({ name, methods }: CallbackDecl): Code[] {
  const entries = methods.map((_, index) => `scripted_${name}_${index},`);
  return [
    ...methods.map((method, index) => scripted(`scripted_${name}_${index}`, method, index)),
    block(`static const ${typeOf(name)} vtable_${name} =`, ["bc_identity_free,", "bc_identity_clone,", entries], ";"),
  ];
}

/** The statements that make the local `name`, whose type the header's parameter has. */
function argument({ type }: Param, name: string, spelt: string): Code {
  if (type.kind === "object") return `${spelt} ${name} = lend_${type.name}(in);`;
  const inner = type.kind === "optional" ? type.inner : type;
  if (inner.kind !== "callback") return [`${spelt} ${name};`, `memset(&${name}, 0, sizeof ${name});`, read(type, name)];
  const create = `${name}_handle = probe_${snake(inner.name)}_create(&vtable_${inner.name}, bc_identity_new(in)), &${name}_handle`;
  return [
    `${typeOf(inner.name)}Handle ${name}_handle;`,
    `${spelt} ${name} = ${inner === type ? `(${create})` : `bc_bool(in) ? (${create}) : NULL`};`,
  ];
}

function outcome(api: Interface, signature: Signature): Code {
  const { returns, throws } = signature;
  const success = (value: string): Code => ['bc_put_word(out, "ok");', returns && write(returns, value)];
  if (throws === undefined) return success("result");
  const domain = domainOf(api, signature);
  const failure = domain
    ? writeChoice({ name: domain.name, variants: domain.codes }, "result.data.error", (at) => `bc_put_word(out, "err ${at} -");`)
    : ['bc_put_word(out, "fail");', write({ kind: "string" }, "result.data.error")];
  return [block("if (result.ok)", success("result.data.value")), block("else", failure)];
}

export function callSection(api: Interface, signature: Signature): Code {
  const callee = functionOf(signature);
  const inputs = inputsOf(signature);
  const call = `${callee}(${inputs.map((_, place) => `arg${place}`).join(", ")})`;
  const hasResult = signature.returns !== undefined || signature.throws !== undefined;
  return caller(signature, [
    inputs.map((param, place) => argument(param, `arg${place}`, `type_${callee}_${place}`)),
    hasResult ? `__auto_type result = ${call};` : `${call};`,
    outcome(api, signature),
    hasResult && `free_${callee}(&result);`,
  ]);
}
