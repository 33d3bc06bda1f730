import { type CheckSyntax, comparisons } from "../../languages/comparisons.js";
import { literal } from "../../languages/literals.js";
import { helpersOf, invocationsOf } from "../../languages/repro.js";
import { type Field, type Interface, type Signature, domainOf } from "../../model/interface.js";
import type { Call } from "../../model/scenario.js";
import { type Type, isIntegerKind, timeOf, typeSlug } from "../../model/type.js";
import { type Code, block, sourceText } from "../../support/code.js";
import { NotPlain, present } from "../../support/errors.js";
import { type RustTypes, identifier, isLentToCallback, stringLiteral } from "./syntax.js";

const checkFunction: Code = block("fn check(what: &str, expected: &dyn std::fmt::Debug, got: &dyn std::fmt::Debug)", [
  'if format!("{expected:?}") == format!("{got:?}") { return }',
  'eprintln!("Rust, {what}: expected {expected:?}, got {got:?}");',
  "std::process::exit(1)",
]);

/** A crate's source, with the function that its comparisons call, if it has any. */
export function withCheckFunction(sections: readonly Code[], { plain }: Pick<RustTypes, "plain">): string {
  return sourceText([...sections, ...(plain ? helpersOf(sections, { 'check("': checkFunction }) : [])]);
}

function withFields(path: string, fields: readonly Field[], values: readonly string[]): string {
  const parts = fields.map(({ name }, at) => `${identifier(name)}: ${values[at]}`);
  return parts.length === 0 ? `${path} {}` : `${path} { ${parts.join(", ")} }`;
}

/** Rust's own types. `types` is for objects. */
export function rustSyntax(types?: RustTypes): CheckSyntax {
  const path = (owner: { name: string }, { name }: { name: string }): string =>
    `${identifier(owner.name)}::${identifier(name)}`;
  return {
    integer(value, type) {
      if (timeOf(type) === undefined) return `${value}${typeSlug(type)}`;
      const distance = `std::time::Duration::from_nanos(${value < 0n ? -value : value})`;
      return timeOf(type) === "duration" ? distance : `(std::time::UNIX_EPOCH ${value < 0n ? "-" : "+"} ${distance})`;
    },
    float: (width, decimal, bits) => (decimal ? `${decimal}${width}` : `${width}::from_bits(0x${bits})`),
    bool: String,
    string: (value) => `${stringLiteral(value)}.to_string()`,
    bytes: (value) => (value.length === 0 ? "Vec::<u8>::new()" : `vec![${value.join("u8, ")}u8]`),
    none: () => "None",
    some: (inner) => `Some(${inner})`,
    list: (items) => `vec![${items.join(", ")}]`,
    map: (entries) => `HashMap::from([${entries.map((entry) => `(${entry.join(", ")})`).join(", ")}])`,
    set: (items) => `HashSet::from([${items.join(", ")}])`,
    boxed: (inner) => `Box::new(${inner})`,
    writesDefaults: true,
    record: (values, record) => withFields(identifier(record.name), record.fields, values),
    variant: (values, variant, declaration) =>
      values.length === 0 ? path(declaration, variant) : withFields(path(declaration, variant), variant.fields, values),
    handle: types && ((_, name, serial) => objectValue(name, String(serial), types)),
    custom: (inner, name) => `${identifier(name)}(${inner})`,
    check: (what, expected, got) => `check(${what}, &${expected}, &${got});`,
    bits: (of) => `${of}.to_bits()`,
    size: (of) => `${of}.len()`,
    item: (of, at) => `${of}[${at}]`,
    entry: (of, key) => `${of}[&${key}]`,
    field: (of, { fields }, at) => `${of}.${identifier(fields[at]?.name ?? "")}`,
    isPresent: (of) => `${of}.is_some()`,
    unwrapped: (of) => `${of}.as_ref().unwrap()`,
    isVariant: (of, declaration, variant) => `matches!(&${of}, ${path(declaration, variant)} { .. })`,
    variantField(of, declaration, variant, at) {
      const name = identifier(variant.fields[at]?.name ?? "");
      return `(match &${of} { ${path(declaration, variant)} { ${name}, .. } => ${name}, _ => unreachable!() })`;
    },
    has: (of, item) => `${of}.contains(&${item})`,
    representation: (of, wrapper) => (wrapper === "box" ? `(*${of})` : `${of}.0`),
  };
}

function objectValue(name: string, serial: string, types: RustTypes): string {
  const made = `${types.concrete(name)}(${serial})`;
  if (types.style.objects === "owned") return made;
  const shared = `${types.standard("Arc")}::new(${made})`;
  return types.isTrait(name) ? `(${shared} as ${types.owned({ kind: "object", name })})` : shared;
}

function invocationLines(api: Interface, call: Call, signature: Signature, types: RustTypes): Code {
  const syntax = rustSyntax(types);
  return invocationsOf(api, call).map(({ invocation, place, method }) => {
    const param = present(signature.params[place - Number(signature.owner?.role === "method")], "a callback");
    const holder = identifier(param.name) + (param.type.kind === "optional" ? ".as_ref().unwrap()" : "");
    const args = method.params.map((each, at) => {
      const value = literal(api, each.type, present(invocation.args[at], each.name), syntax);
      return isLentToCallback(each, types) ? `&${value}` : value;
    });
    const { reply } = invocation;
    const mayFail = method.throws?.kind === "domain" || types.style.callbackIsFallible(method);
    const what = `the result of ${method.name}`;
    const lines = [
      `let answer = ${holder}.${identifier(method.name)}(${args.join(", ")})${method.async ? ".await" : ""};`,
      mayFail && syntax.check(JSON.stringify(`${method.name} succeeds`), "true", "answer.is_ok()"),
      reply.kind === "return" &&
        reply.value &&
        method.returns &&
        comparisons(
          api,
          syntax,
          what,
          mayFail ? "answer.as_ref().ok().unwrap()" : "answer",
          method.returns,
          reply.value,
        ),
    ];
    return invocation.otherThread ? block("std::thread::scope(|scope| { scope.spawn(||", lines, "); });") : lines;
  });
}

function resultExpression(api: Interface, { reply }: Call, signature: Signature, types: RustTypes): Code {
  const syntax = rustSyntax(types);
  const { returns, throws } = signature;
  switch (reply.kind) {
    case "return": {
      if (returns?.kind === "iterator") throw new NotPlain("it has an iterator");
      const isUnshared = signature.udl && signature.owner?.role === "constructor";
      const plain = isUnshared ? "Self(0)" : returns && reply.value && literal(api, returns, reply.value, syntax);
      const lower = returns && types.style.converted?.(returns)?.lower;
      const value = lower ? `${lower}(${plain})` : plain;
      return throws ? `Ok(${value ?? "()"})` : value;
    }
    case "error": {
      const domain = present(domainOf(api, signature), "a domain");
      const code = present(domain.codes[reply.index], "an error code");
      const fields = code.fields.map(({ name, type }, at) =>
        literal(api, type, present(reply.fields[at], name), syntax),
      );
      return `Err(${syntax.variant(fields, code, { name: domain.name, variants: domain.codes })})`;
    }
    case "fail":
      return `Err(${types.style.untypedError?.from}(${syntax.string(reply.message)}))`;
    case "panic":
      throw new NotPlain("it needs a panic");
  }
}

/** The body of a function that must not be reached. It shows the spoiled argument, where that is a number. */
export function unreachedBody({ params, owner }: Signature, spoiled: number): Code {
  const param = params[spoiled - Number(owner?.role === "method")];
  const got = param && isIntegerKind(param.type.kind) && !param.type.custom ? identifier(param.name) : '"a call"';
  return [`check(${stringLiteral(param?.name ?? "self")}, &"no call", &${got});`, "unreachable!()"];
}

/** A function's body in a reproducer: it checks its arguments, invokes its callbacks, and returns a literal. */
export function plainBody(signature: Signature, types: RustTypes): Code {
  const { api, plain: { call } = {} } = types;
  if (signature.probe === "make" && signature.returns?.kind === "object")
    return objectValue(signature.returns.name, "p0", types);
  if (call === undefined || api.signatures[call.signature] !== signature) return "unimplemented!()";
  if (call.spoiled !== undefined) return unreachedBody(signature, call.spoiled);
  const args = call.args.slice(Number(signature.owner?.role === "method"));
  const received = (name: string, type: Type): string => {
    const lift = type.kind === "record" && types.style.converted?.(type)?.lift;
    return lift ? `${lift}(${identifier(name)})` : identifier(name);
  };
  return [
    signature.params.map(({ name, type }, at) =>
      comparisons(api, rustSyntax(types), name, received(name, type), type, present(args[at], name)),
    ),
    invocationLines(api, call, signature, types),
    resultExpression(api, call, signature, types),
  ];
}
