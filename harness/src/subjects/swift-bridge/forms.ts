import { type CallbackDecl, type Interface, type RecordDecl, declared } from "../../model/interface.js";
import type { Type } from "../../model/type.js";
import { type Code, block } from "../../support/code.js";
import { callbackItem, fieldLines, methodHead, recordMacro } from "../rust/declarations.js";
import type { Conversion } from "../rust/style.js";
import { type RustTypes, identifier } from "../rust/syntax.js";

/** What a bridge module does not define itself: tuples, `Copy` types, and types that are implemented in Swift. */
function tupleType({ fields }: RecordDecl, types: RustTypes): string {
  return `(${fields.map(({ type }) => types.owned(type)).join(", ")})`;
}

export function conversionOf(api: Interface, type: Type, types: RustTypes): Conversion | undefined {
  if (type.kind === "callback") return { type: `ffi::${identifier(type.name)}`, lift: `bindcheck_share_${type.name}` };
  const record = type.kind === "record" ? declared(api.records, type.name) : undefined;
  if (record?.form !== "tuple") return undefined;
  const name = identifier(record.name);
  return { type: tupleType(record, types), lift: `${name}::from_tuple`, lower: `${name}::into_tuple` };
}

/** The size of a `repr(C)` struct of numbers and bools. */
export function sizeOf({ fields }: RecordDecl): number {
  const widths = fields.map(({ type: { kind } }) => (kind === "bool" ? 1 : Number(kind.slice(1)) / 8));
  const aligned = (offset: number, width: number): number => Math.ceil(offset / width) * width;
  return aligned(
    widths.reduce((offset, width) => aligned(offset, width) + width, 0),
    Math.max(...widths),
  );
}

/** Swift makes a `Copy` type with this function, and reads each field with one of the others. */
export const makerOf = ({ name }: RecordDecl): string => `bindcheck_new_${name}`;
export const getterOf = (place: number): string => `field${place}`;

function accessors(record: RecordDecl, types: RustTypes): { maker: string; getters: string[] } {
  const name = identifier(record.name);
  const params = record.fields.map(({ type }, place) => `p${place}: ${types.owned(type)}`).join(", ");
  return {
    maker: `fn ${makerOf(record)}(${params}) -> ${name}`,
    getters: record.fields.map(({ type }, place) => `fn ${getterOf(place)}(self: &${name}) -> ${types.owned(type)}`),
  };
}

/** For the block `extern "Rust"`. */
export function formDeclarations(record: RecordDecl, types: RustTypes): Code {
  if (record.form !== "opaque") return [];
  const { maker, getters } = accessors(record, types);
  const functions = [maker, ...getters].map((head) => `${head};`);
  return [`#[swift_bridge(Copy(${sizeOf(record)}))]`, `type ${identifier(record.name)};`, functions];
}

export function formItems(record: RecordDecl, types: RustTypes): Code {
  if (record.form === undefined) return [];
  const name = identifier(record.name);
  const fields = record.fields.map((field) => identifier(field.name));
  const made = (value: (place: number) => string): string =>
    `${name} { ${fields.map((field, place) => `${field}: ${value(place)}`).join(", ")} }`;
  const definition = [
    block(`pub struct ${name}`, fieldLines(record.fields, types, "")),
    types.wired(recordMacro(record)),
  ];
  if (record.form === "tuple") {
    const tuple = tupleType(record, types);
    return [
      definition,
      block(`impl ${name}`, [
        block(
          `fn from_tuple(tuple: ${tuple}) -> Self`,
          made((place) => `tuple.${place}`),
        ),
        block(`fn into_tuple(self) -> ${tuple}`, `(${fields.map((field) => `self.${field}`).join(", ")})`),
      ]),
    ];
  }
  const { maker, getters } = accessors(record, types);
  return [
    ["#[derive(Clone, Copy)]", "#[repr(C)]", definition],
    block(
      maker,
      made((place) => `p${place}`),
    ),
    block(
      `impl ${name}`,
      getters.map((head, place) => block(head, `self.${fields[place]}`)),
    ),
  ];
}

export function swiftTypeDeclarations({ name, methods }: CallbackDecl, types: RustTypes): Code {
  return block('extern "Swift"', [`type ${identifier(name)};`, methods.map((method) => methodHead(method, types))]);
}

/** The Swift object stands behind a trait, as any other subject's callback does. Its class is safe on any thread. */
export function swiftTypeItems(callback: CallbackDecl, types: RustTypes): Code {
  const name = identifier(callback.name);
  const holder = `BindcheckSwift${callback.name}`;
  const forwarded = callback.methods.map((method) =>
    block(
      methodHead(method, types).slice(0, -1),
      `self.0.${identifier(method.name)}(${method.params.map((param) => identifier(param.name)).join(", ")})`,
    ),
  );
  return [
    callbackItem(callback, types),
    `struct ${holder}(ffi::${name});`,
    ["Send", "Sync"].map((marker) => `unsafe impl ::std::marker::${marker} for ${holder} {}`),
    block(`impl ${name} for ${holder}`, forwarded),
    block(
      `fn bindcheck_share_${callback.name}(object: ffi::${name}) -> ::std::sync::Arc<dyn ${name}>`,
      `::std::sync::Arc::new(${holder}(object))`,
    ),
  ];
}
