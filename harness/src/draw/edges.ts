import { type FloatKind, type IntegerKind, type LeafKind, integerRange } from "../model/type.js";
import { type Value, floatValue, quietNaN } from "../model/value.js";

/** Round the largest length that fits one byte. */
export const longLengths = [255, 256, 257] as const;
/** Round the largest length that fits two bytes. */
export const hugeLengths = [65_535, 65_536, 65_537] as const;

function integerEdges(kind: IntegerKind): Value[] {
  const { min, max } = integerRange(kind);
  const narrower = [8n, 16n, 32n].flatMap((bits) => {
    const half = 1n << (bits - 1n);
    return [half, -half - 1n, 2n * half - 1n, 2n * half];
  });
  const beyondDouble = 2n ** 53n + 1n;
  const inner = [0n, 1n, -1n, ...narrower, 2n ** 31n - 1n, -(2n ** 31n), beyondDouble, -beyondDouble];
  const size = (value: bigint): bigint => (value < 0n ? -2n * value + 1n : 2n * value);
  return [...new Set([...inner, max / 2n, max / 2n + 1n, max, min].filter((each) => each >= min && each <= max))]
    .filter((each) => min === 0n || (each !== max / 2n && each !== max / 2n + 1n))
    .sort((a, b) => Number(size(a) - size(b)))
    .map((value) => ({ kind: "integer", value }));
}

function floatEdges(width: FloatKind): Value[] {
  const sign = 1n << (width === "f32" ? 31n : 63n);
  const smallestNormal = 1n << (width === "f32" ? 23n : 52n);
  const infinity = sign - smallestNormal;
  const nan = quietNaN[width];
  const subnormals = [1n, sign | 1n, smallestNormal - 1n];
  const largest = [infinity - 1n, sign | (infinity - 1n)];
  const nans = [nan, sign | nan, nan | 0x1234n, infinity | 1n];
  return [
    ...[0, 1, -1, -0, 0.1, 16_777_215, Infinity, -Infinity].map((number) => floatValue(width, number)),
    ...[smallestNormal, ...subnormals, ...largest, ...nans].map((bits): Value => ({ kind: "float", width, bits })),
  ];
}

/** Its period is odd, so a block that is lost or repeated at a power of two changes what follows. */
function textOfLength(length: number): string {
  const period = "abcdefghijklmnopqrstuvw";
  return period.repeat(Math.ceil(length / period.length)).slice(0, length);
}

const shortTexts = [
  "",
  "a",
  " a\t\n",
  "a\r\nb",
  "\"'\\%s{0}$x",
  "\u00e9",
  "e\u0301",
  "\u4e16\u754c",
  "\u{1f600}",
  "\0a",
  "a\0b",
  "\ufeffa",
  "a\ufeffb",
  "\ufffd",
  "\uffff",
  "\u{10ffff}\u2028",
];

function stringEdges(): Value[] {
  const texts = [...shortTexts, ...[...longLengths, ...hugeLengths].map(textOfLength)];
  return texts.map((value) => ({ kind: "string", value }));
}

function bytesEdges(): Value[] {
  const short = [[], [0], [1], [0xff], [0x7f, 0x80], [1, 0, 2], [1, 0], [0xef, 0xbb, 0xbf, 0x61], [0xc3, 0x28]];
  const long = [...longLengths, ...hugeLengths].map((length) => new Uint8Array(length).map((_, at) => at % 257));
  return [...short.map((bytes) => Uint8Array.from(bytes)), ...long].map((value) => ({ kind: "bytes", value }));
}

function edgesOf(kind: LeafKind): Value[] {
  switch (kind) {
    case "bool":
      return [false, true].map((value) => ({ kind, value }));
    case "string":
      return stringEdges();
    case "bytes":
      return bytesEdges();
    case "f32":
    case "f64":
      return floatEdges(kind);
    default:
      return integerEdges(kind);
  }
}

const known = new Map<LeafKind, readonly Value[]>();

/** The edge values of a leaf, simplest first. Each is always the same object. Those of `hugeLengths` come last. */
export function leafEdges(kind: LeafKind): readonly Value[] {
  const edges = known.get(kind) ?? edgesOf(kind);
  known.set(kind, edges);
  return edges;
}
