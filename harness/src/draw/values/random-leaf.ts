import fc from "fast-check";
import { type FloatKind, type IntegerKind, type LeafKind, integerRange } from "../../model/type.js";
import { type Value, floatValue } from "../../model/value.js";

function integers(kind: IntegerKind): fc.Arbitrary<Value> {
  return fc.bigInt(integerRange(kind)).map((value) => ({ kind: "integer", value }));
}

function floats(width: FloatKind): fc.Arbitrary<Value> {
  return fc.oneof(
    fc.integer({ min: -1_000_000, max: 1_000_000 }).map((thousandths) => floatValue(width, thousandths / 1000)),
    fc.bigInt(integerRange(width === "f32" ? "u32" : "u64")).map((bits): Value => ({ kind: "float", width, bits })),
  );
}

/** Code points of each length in UTF-8, without the surrogates, which a Rust string cannot hold. */
const codePoints = fc.oneof(
  { weight: 5, arbitrary: fc.integer({ min: 0x20, max: 0x7e }) },
  fc.integer({ min: 1, max: 0x7ff }),
  fc.integer({ min: 0x800, max: 0xd7ff }),
  fc.integer({ min: 0x10000, max: 0x10ffff }),
);

function arbitraryOf(kind: LeafKind): fc.Arbitrary<Value> {
  switch (kind) {
    case "bool":
      return fc.boolean().map((value) => ({ kind, value }));
    case "string":
      return fc
        .array(codePoints, { minLength: 1, maxLength: 10 })
        .map((points) => ({ kind, value: String.fromCodePoint(...points) }));
    case "bytes":
      return fc.uint8Array({ minLength: 1, maxLength: 10 }).map((value) => ({ kind, value }));
    case "f32":
    case "f64":
      return floats(kind);
    default:
      return integers(kind);
  }
}

const known = new Map<LeafKind, fc.Arbitrary<Value>>();

/** Small values of a leaf, with no preference for edges. */
export function randomLeaf(kind: LeafKind): fc.Arbitrary<Value> {
  const arbitrary = known.get(kind) ?? arbitraryOf(kind);
  known.set(kind, arbitrary);
  return arbitrary;
}
