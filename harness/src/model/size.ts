import { type Value, childrenOf } from "./value.js";

const bitsOf = (number: bigint): number => (number === 0n ? 0 : number.toString(2).length);
const longSizes = new WeakMap<Value, number>();

function onesOf(number: bigint): number {
  const digits = number.toString(2);
  let ones = 0;
  for (let at = 0; at < digits.length; at++) if (digits[at] === "1") ones++;
  return ones;
}

/** 0 for the simplest value of a type. A shorter or plainer value is smaller. */
export function valueSize(value: Value): number {
  switch (value.kind) {
    case "integer":
      return bitsOf(value.value) / 64 + onesOf(value.value) / 8192;
    case "float":
      return onesOf(value.bits) / 64;
    case "bool":
      return value.value ? 0.1 : 0;
    case "string":
      return Buffer.byteLength(value.value) + (/^a*$/.test(value.value) ? 0 : 0.5);
    case "bytes":
      return value.value.length + (value.value.every((byte) => byte === 0) ? 0 : 0.5);
    default: {
      const known = longSizes.get(value);
      if (known !== undefined) return known;
      const children = childrenOf(value);
      const own = value.kind === "variant" ? value.index / 8 : value.kind === "record" ? 0 : children.length;
      const size = children.reduce((sum, child) => sum + valueSize(child), own);
      if (size > 100) longSizes.set(value, size);
      return size;
    }
  }
}
