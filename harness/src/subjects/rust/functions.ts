import { type ObjectDecl, type Param, type Signature, keyOf } from "../../model/interface.js";
import { sliceFor } from "../../model/reach.js";
import { type Code, block } from "../../support/code.js";
import { present } from "../../support/errors.js";
import { plainBody } from "./plain-body.js";
import { standardTraitItems } from "./standard-traits.js";
import { type RustTypes, annotations, asyncTrait, identifier, stringLiteral } from "./syntax.js";

export function resultType(signature: Signature, types: RustTypes): string | undefined {
  const { returns, throws, owner } = signature;
  // The scaffolding of a UDL file puts a new object in its `Arc`.
  const self = types.style.objects === "shared" && !signature.udl ? `${types.standard("Arc")}<Self>` : "Self";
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
  const probed =
    signature.probe && [signature.returns, signature.params[0]?.type].find((each) => each?.kind === "object");
  const isOfTrait = probed?.kind === "object" && types.isTrait(probed.name);
  if (signature.probe === "serial")
    return isOfTrait ? "::bindcheck::Implemented::tracked(p0).serial()" : "p0.0.serial()";
  if (signature.probe === "make") {
    if (types.style.objects === "owned") return "::bindcheck::Object::new(::bindcheck::Tracked::new(p0))";
    return isOfTrait ? "::bindcheck::Made::made(p0)" : "::bindcheck::make(p0)";
  }
  const receiver = signature.owner?.role === "method" ? ["self"] : [];
  const args = [...receiver, ...signature.params.map((param) => argument(param, types))];
  const enter = `::bindcheck::enter(${stringLiteral(keyOf(signature))}, &[${args.join(", ")}])`;
  if (!signature.async) return reply(enter, signature, types);
  const awaits = sliceFor(types.api, [signature]).callbacks.some(({ methods }) => methods.some(({ async }) => async));
  return [
    `let call = ${enter};`,
    "call.wait().await;",
    awaits && "let call = call.invoked().await;",
    reply("call", signature, types),
  ];
}

function head(signature: Signature, types: RustTypes): string {
  const params = [
    ...(signature.owner?.role === "method" ? ["&self"] : []),
    ...signature.params.map((param) => {
      const attribute = param.default && !param.constant ? types.style.paramDefault?.(param) : undefined;
      return `${attribute === undefined ? "" : `${attribute} `}${identifier(param.name)}: ${types.param(param)}`;
    }),
    ...(types.style.hiddenParams?.(signature) ?? []),
  ];
  const result = resultType(signature, types);
  const name = `${signature.async ? "async " : ""}fn ${identifier(signature.name)}`;
  return `${name}(${params.join(", ")})${result === undefined ? "" : ` -> ${result}`}`;
}

export function functionItem(signature: Signature, types: RustTypes): Code {
  return [
    annotations(signature),
    types.style.signature(signature),
    block(`pub ${head(signature, types)}`, body(signature, types)),
  ];
}

/** The members of an object, a record or an enum. Those of a trait are declared, and then implemented. */
export function membersItem(owner: ObjectDecl, types: RustTypes): Code {
  const { api, style } = types;
  const name = identifier(owner.name);
  const own = api.signatures.filter((signature) => signature.owner?.object === owner.name && !signature.standard);
  if (!owner.trait) {
    const items = own.map((signature) => functionItem(signature, types));
    return [
      own.length > 0 && [style.members(owner), block(`impl ${name}`, items)],
      standardTraitItems(owner.name, types),
    ];
  }
  const bounds = [types.standard("Send"), types.standard("Sync"), ...(types.plain ? [] : ["::bindcheck::Implemented"])];
  return [
    annotations(owner),
    style.members(owner),
    asyncTrait(own),
    block(
      `pub trait ${name}: ${bounds.join(" + ")}`,
      own.map((each) => [annotations(each), style.signature(each), `${head(each, types)};`]),
    ),
    asyncTrait(own),
    block(
      `impl ${name} for ${types.concrete(owner.name)}`,
      own.map((each) => block(head(each, types), body(each, types))),
    ),
  ];
}
