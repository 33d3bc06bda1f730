import { type Param, type Signature, keyOf } from "../../model/interface.js";
import { type Code, block } from "../../support/code.js";
import { present } from "../../support/errors.js";
import { plainBody } from "./plain-body.js";
import { type RustTypes, annotations, identifier, stringLiteral } from "./syntax.js";

export function resultType(signature: Signature, types: RustTypes): string | undefined {
  const { returns, throws, owner } = signature;
  const self = types.style.objects === "shared" ? `${types.standard("Arc")}<Self>` : "Self";
  const value =
    owner?.role === "constructor" ? self : returns && (types.style.converted?.(returns)?.type ?? types.owned(returns));
  if (throws === undefined) return value;
  const error =
    throws.kind === "domain" ? identifier(throws.name) : present(types.style.untypedError, "an untyped error").type;
  return `${types.standard("Result")}<${value ?? "()"}, ${error}>`;
}

/** The support crate keeps callbacks in an `Arc`. */
function argument(param: Param, types: RustTypes): string {
  const name = identifier(param.name);
  const conversion = types.style.converted?.(param.type);
  if (conversion) return `&${conversion.lift}(${name})`;
  const inner = param.type.kind === "optional" ? param.type.inner : param.type;
  if (inner.kind !== "callback" || types.pointer(inner.name) === "Arc") return `&${name}`;
  const share = `::std::sync::Arc::<dyn ${identifier(inner.name)}>::from`;
  return inner === param.type ? `&${share}(${name})` : `&${name}.map(${share})`;
}

function reply(call: string, { returns, throws }: Signature, types: RustTypes): string {
  const { iterator, untypedError } = types.style;
  const lower = returns && types.style.converted?.(returns)?.lower;
  if (lower && throws === undefined) return `${lower}(${call}.reply())`;
  const lazy = returns?.kind === "iterator" ? `::std::vec::Vec<${types.owned(returns.item)}>` : undefined;
  if (throws === undefined) return lazy ? `${iterator?.from}(${call}.reply::<${lazy}>())` : `${call}.reply()`;
  const wrap = lazy || lower ? `.map(${lower ?? iterator?.from})` : "";
  if (throws.kind === "domain") return `${call}.reply_or_error${lazy ? `::<${lazy}, _>` : ""}()${wrap}`;
  return `${call}.reply_or_message${lazy ? `::<${lazy}>` : ""}()${wrap}.map_err(${untypedError?.from})`;
}

function body(signature: Signature, types: RustTypes): Code {
  if (types.plain) return plainBody(signature, types);
  if (signature.probe === "serial") return "p0.0.serial()";
  if (signature.probe === "make") {
    const shared = types.style.objects === "shared";
    return shared ? "::bindcheck::make(p0)" : "::bindcheck::Object::new(::bindcheck::Tracked::new(p0))";
  }
  const receiver = signature.owner?.role === "method" ? ["self"] : [];
  const args = [...receiver, ...signature.params.map((param) => argument(param, types))];
  const enter = `::bindcheck::enter(${stringLiteral(keyOf(signature))}, &[${args.join(", ")}])`;
  if (!signature.async) return reply(enter, signature, types);
  return [`let call = ${enter};`, "call.wait().await;", reply("call", signature, types)];
}

export function functionItem(signature: Signature, types: RustTypes): Code {
  const params = [
    ...(signature.owner?.role === "method" ? ["&self"] : []),
    ...signature.params.map((param) => `${identifier(param.name)}: ${types.param(param)}`),
    ...(types.style.hiddenParams?.(signature) ?? []),
  ];
  const result = resultType(signature, types);
  const head = `pub ${signature.async ? "async " : ""}fn ${identifier(signature.name)}(${params.join(", ")})`;
  return [
    annotations(signature),
    types.style.signature(signature),
    block(result === undefined ? head : `${head} -> ${result}`, body(signature, types)),
  ];
}
