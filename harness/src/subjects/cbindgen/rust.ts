import type { Interface, ObjectDecl } from "../../model/interface.js";
import { writtenTypes } from "../../model/reach.js";
import { type Type, isArray, mapType, typeSlug } from "../../model/type.js";
import { type Code, block } from "../../support/code.js";
import { freeFunctions, membersOf, prefix } from "../plain/names.js";
import { typeItems } from "../plain/rust/declarations.js";
import { callbacksAndConstants, exported } from "../plain/rust/functions.js";
import { type Crate, type PlainRustStyle, spelt, support } from "../plain/rust/style.js";
import { withCheckFunction } from "../rust/plain-body.js";
import { identifier } from "../rust/syntax.js";

/** As `typeSlug`, but the custom types inside it keep their names, since each gives a generic struct of its own. */
export function fullSlug({ custom, ...type }: Type): string {
  return typeSlug(mapType(type, (part) => (part.custom === undefined ? part : { kind: "record", name: part.custom })));
}

/** Each list has an alias, so that no consumer need guess how the name of a generic struct is mangled. */
export function listAlias(list: Type): string {
  return `Bindcheck_${fullSlug(list)}`;
}

export function destructorOf(object: string): string {
  return `${prefix}${object}_bindcheck_destroy`;
}

const style: PlainRustStyle = {
  string: "*const ::std::ffi::c_char",
  list: listAlias,
  optional: (inner) => `*mut ${inner}`,
  data: () => [],
  copies: true,
  object: [],
  function: [],
  constant: [],
  written: {
    string: (literal) => `${literal}.as_ptr().cast()`,
    text: (of) => `unsafe { std::ffi::CStr::from_ptr(${of}) }`,
    list: (items, length) => `BindcheckSlice { data: ${items}.as_mut_ptr(), len: ${length} }`,
    slice: (of) => `(unsafe { &*std::ptr::slice_from_raw_parts(${of}.data, ${of}.len) })`,
    none: "std::ptr::null_mut()",
    some: (inner) => `Box::into_raw(Box::new(${inner}))`,
    option: (of) => `(unsafe { ${of}.as_ref() })`,
  },
};

function listItems({ api, style: { unwired } }: Crate): Code[] {
  const aliases = new Set<string>();
  const note = (type: Type): Type => {
    const item = type.kind === "bytes" ? "u8" : type.kind === "list" && !isArray(type) && spelt(type.item, style);
    if (item) aliases.add(`pub type ${listAlias(type)} = BindcheckSlice<${item}>;`);
    return type;
  };
  for (const type of writtenTypes(api)) mapType(type, note);
  if (aliases.size === 0) return [];
  const slice = block("pub struct BindcheckSlice<T>", ["pub data: *mut T,", "pub len: usize,"]);
  return [
    ["#[derive(Clone, Copy)]", "#[repr(C)]", slice, !unwired && ["/// cbindgen:ignore", "mod bindcheck_slice;"]],
    [...aliases],
  ];
}

function membersItem({ name }: ObjectDecl, crate: Crate): Code {
  return block(`impl ${identifier(name)}`, [
    membersOf(crate.api, name).map((member) => exported(member, crate)),
    "#[no_mangle]",
    block(
      `pub unsafe extern "C" fn ${destructorOf(name)}(object: *mut Self)`,
      "::std::mem::drop(::std::boxed::Box::from_raw(object));",
    ),
  ]);
}

export function rustSource(api: Interface, unwired?: PlainRustStyle["unwired"]): string {
  const crate = { api, style: { ...style, unwired } };
  const sections = [
    "#![allow(warnings)]",
    !unwired && ["::bindcheck::install!();", "/// cbindgen:ignore", `mod ${support};`],
    ...listItems(crate),
    ...typeItems(crate),
    ...callbacksAndConstants(crate),
    ...api.objects.map((object) => membersItem(object, crate)),
    ...freeFunctions(api).map((signature) => exported(signature, crate)),
  ];
  return withCheckFunction(sections, { plain: unwired });
}
