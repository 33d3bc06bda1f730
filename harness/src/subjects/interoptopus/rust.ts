import type { ErrorDecl, Interface, ObjectDecl, Signature } from "../../model/interface.js";
import { type Code, block, indent } from "../../support/code.js";
import { constantName, freeFunctions, membersOf, prefix, symbolOf } from "../plain/names.js";
import { typeItems } from "../plain/rust/declarations.js";
import { callbacksAndConstants, exported, partsOf } from "../plain/rust/functions.js";
import { type Crate, type PlainRustStyle, spelt, support } from "../plain/rust/style.js";
import { withCheckFunction } from "../rust/plain-body.js";
import { annotations, identifier } from "../rust/syntax.js";
import { returnsStatus, statusType, success } from "./names.js";

const patterns = "::interoptopus::patterns";

/** The patterns are plain types, and so stay where the macros are left out. */
const bare: PlainRustStyle = {
  string: `${patterns}::string::AsciiPointer<'static>`,
  list: (_, item) => `${patterns}::slice::FFISlice<'static, ${item}>`,
  optional: (inner) => `${patterns}::option::FFIOption<${inner}>`,
  data: () => [],
  object: [],
  function: [],
  constant: [],
  written: {
    string: (literal) => `${patterns}::string::AsciiPointer::from_slice_with_nul(${literal}.as_bytes()).unwrap()`,
    text: (of) => `${of}.as_c_str().unwrap()`,
    list: (items) => `${patterns}::slice::FFISlice::from_slice(${items})`,
    slice: (of) => `${of}.as_slice()`,
    // `none` wants a `Default`.
    none: "unsafe { std::mem::MaybeUninit::zeroed().assume_init() }",
    some: (inner) => `${patterns}::option::FFIOption::some(${inner})`,
    option: (of) => `${of}.as_ref()`,
  },
};

const marked: PlainRustStyle = {
  ...bare,
  data: (alias) => `#[::interoptopus::ffi_type${alias === undefined ? "" : `(name = "${alias}")`}]`,
  object: "#[::interoptopus::ffi_type(opaque)]",
  function: "#[::interoptopus::ffi_function]",
  constant: "#[::interoptopus::ffi_constant]",
  pointers: {
    declare: (name, params, result) => `::interoptopus::callback!(${name}(${params})${result || " -> ()"});`,
    call: ".call",
  },
};

function ifMarked({ style }: Crate, code: Code): Code {
  return style.pointers !== undefined && code;
}

/** The three codes that every `FFIError` has take the lowest numbers that the domain leaves free. */
function errorItem(domain: ErrorDecl, crate: Crate): Code {
  const name = identifier(domain.name);
  const free = Array.from({ length: domain.codes.length + 3 }, (_, at) => at).filter(
    (number) => !domain.codes.some(({ value }) => value === number),
  );
  const special = { SUCCESS: success, NULL: "BindcheckNull", PANIC: "BindcheckPanic" };
  const codes = domain.codes.map((code) => identifier(code.name));
  return [
    annotations(domain),
    ifMarked(crate, "#[::interoptopus::ffi_type(patterns(ffi_error))]"),
    "#[derive(Clone, Copy, Debug)]",
    "#[repr(C)]",
    block(`pub enum ${name}`, [
      Object.values(special).map((variant, at) => `${variant} = ${free[at]},`),
      domain.codes.map((code, at) => [annotations(code), `${codes[at]} = ${code.value},`]),
    ]),
    block(
      `impl ${patterns}::result::FFIError for ${name}`,
      Object.entries(special).map(([constant, variant]) => `const ${constant}: Self = Self::${variant};`),
    ),
    !crate.style.unwired && codes.length > 0 && `${support}::choices!(${name} { ${codes.join(", ")} });`,
  ];
}

function memberItem(member: Signature, crate: Crate): Code {
  const { params, value } = partsOf(member, crate);
  const head = `pub fn ${identifier(member.name)}(${params})`;
  if (member.returns && !returnsStatus(member)) {
    // The other ways to treat a panic need a `Result` or a `Default`.
    const attribute = '#[::interoptopus::ffi_service_method(on_panic = "undefined_behavior")]';
    const result = spelt(member.returns, crate.style);
    return [annotations(member), ifMarked(crate, attribute), block(`${head} -> ${result}`, value)];
  }
  return [
    annotations(member),
    member.returns && ifMarked(crate, "#[::interoptopus::ffi_service_ctor]"),
    block(
      `${head} -> ::std::result::Result<${member.returns ? "Self" : "()"}, ${statusType}>`,
      `::std::result::Result::Ok(${value})`,
    ),
  ];
}

function serviceItem({ name }: ObjectDecl, crate: Crate): Code {
  return [
    ifMarked(crate, `#[::interoptopus::ffi_service(error = "${statusType}", prefix = "${prefix}${name}_")]`),
    block(
      `impl ${identifier(name)}`,
      membersOf(crate.api, name).map((member) => memberItem(member, crate)),
    ),
  ];
}

function functionItem(signature: Signature, crate: Crate): Code {
  if (signature.throws?.kind !== "domain") return exported(signature, crate);
  const type = identifier(signature.throws.name);
  return exported(signature, crate, { type, body: partsOf(signature, crate).attempt(`${type}::${success}`) });
}

function inventoryItem(api: Interface): Code {
  const symbols = [
    ...freeFunctions(api).map((signature) => `function!(${symbolOf(signature)})`),
    ...api.signatures.flatMap((signature) =>
      signature.params.flatMap(({ constant }, place) =>
        constant ? `constant!(${constantName(signature, place)})` : [],
      ),
    ),
    ...api.objects.map(({ name }) => `pattern!(${identifier(name)})`),
  ];
  return block("fn bindcheck_inventory() -> ::interoptopus::Inventory", [
    "::interoptopus::InventoryBuilder::new()",
    indent([symbols.map((symbol) => `.register(::interoptopus::${symbol})`), ".inventory()"]),
  ]);
}

function source(crate: Crate): string {
  const { api } = crate;
  const domains = [...api.errors, ...(api.objects.length > 0 ? [{ name: statusType, codes: [] }] : [])];
  const sections = [
    "#![allow(warnings)]",
    [
      !crate.style.unwired && "::bindcheck::install!();",
      ifMarked(crate, "mod bindcheck_generate;"),
      !crate.style.unwired && ["mod bindcheck_patterns;", `mod ${support};`],
    ],
    ...typeItems(crate),
    ...domains.map((domain) => errorItem(domain, crate)),
    ...callbacksAndConstants(crate),
    ...api.objects.map((object) => serviceItem(object, crate)),
    ...freeFunctions(api).map((signature) => functionItem(signature, crate)),
    ifMarked(crate, inventoryItem(api)),
  ];
  return withCheckFunction(sections, { plain: crate.style.unwired });
}

export function rustSource(api: Interface, unwired?: PlainRustStyle["unwired"]): string {
  return source({ api, style: { ...marked, unwired } });
}

export function bareSource(api: Interface): string {
  return source({ api, style: bare });
}
