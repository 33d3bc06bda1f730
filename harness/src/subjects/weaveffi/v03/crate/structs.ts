import type { EnumDecl, ObjectDecl, RecordDecl } from "../../../../model/interface.js";
import { type Code, block } from "../../../../support/code.js";
import { makerOf, symbolOf } from "../abi.js";
import { errorSlot, exported, given, lent, ownedType, received } from "./slots.js";

export function enumItem({ name, variants }: EnumDecl): Code {
  return `enumeration!(${symbolOf(name)} [${variants.map(({ value }) => value).join(", ")}]);`;
}

function destroyer(symbol: string, type: string, owner: "Box" | "Arc"): Code {
  return exported(symbol, [`ptr: *mut ${type}`], undefined, `if !ptr.is_null() { drop(${owner}::from_raw(ptr)) }`);
}

export function objectItems({ name }: ObjectDecl): Code[] {
  const type = symbolOf(name);
  return [
    [`pub struct ${type}(::bindcheck::Tracked);`, `::bindcheck::object!(${type});`],
    exported(
      `${type}_create`,
      ["serial: u32", errorSlot],
      `*const ${type}`,
      `::bindcheck::make::<${type}>(serial).lower()`,
    ),
    destroyer(`${type}_destroy`, type, "Arc"),
    exported(`${type}_get_serial`, [`ptr: *const ${type}`], "u32", "(*ptr).0.serial()"),
  ];
}

function constructor(symbol: string, { name, fields }: RecordDecl): Code {
  const { slots, locals, names } = received(fields);
  const value = `${symbolOf(name)} { ${names.map((local, place) => `x${place}: ${local}`).join(", ")} }`;
  return exported(symbol, [...slots, errorSlot], `*const ${symbolOf(name)}`, [locals, `${value}.lower()`]);
}

export function makerItem(record: RecordDecl): Code {
  return constructor(symbolOf(makerOf(record).name), record);
}

export function recordItems(record: RecordDecl): Code[] {
  const type = symbolOf(record.name);
  const getters = record.fields.map((field, place) => {
    const { slots, result, lower } = given(field.type);
    const body = [`let value = (*ptr).x${place}.clone();`, lower];
    return exported(`${type}_get_${field.name}`, [`ptr: *const ${type}`, ...slots], result, body);
  });
  return [
    [
      "#[derive(Clone)]",
      block(
        `pub struct ${type}`,
        record.fields.map((field, place) => `x${place}: ${ownedType(field.type)},`),
      ),
      `opaque!(${type} { ${record.fields.map((_, place) => `x${place}`).join(", ")} });`,
    ],
    constructor(`${type}_create`, record),
    destroyer(`${type}_destroy`, type, "Box"),
    ...getters,
  ];
}

/** `_build` leaves the builder to its `_destroy`. */
export function builderItems({ name, fields }: RecordDecl): Code[] {
  const type = symbolOf(name);
  const builder = `${type}_Builder`;
  const self = `builder: *mut ${builder}`;
  const setters = fields.map((field, place) => {
    const { slots, value } = lent(field.type, "value");
    return exported(
      `${builder}_set_${field.name}`,
      [self, ...slots],
      undefined,
      `(*builder).${place} = Some(${value});`,
    );
  });
  const values = fields.map((_, place) => `x${place}: (*builder).${place}.clone().expect("a field is not set")`);
  return [
    [
      "#[derive(Default)]",
      `pub struct ${builder}(${fields.map((each) => `Option<${ownedType(each.type)}>`).join(", ")});`,
    ],
    exported(`${builder}_new`, [], `*mut ${builder}`, "Box::into_raw(Box::default())"),
    ...setters,
    exported(`${builder}_build`, [self, errorSlot], `*const ${type}`, `${type} { ${values.join(", ")} }.lower()`),
    destroyer(`${builder}_destroy`, builder, "Box"),
  ];
}
