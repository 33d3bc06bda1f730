import { type Field, type Interface, declared } from "../model/interface.js";
import { type Type, isIntegerKind } from "../model/type.js";
import { type Seen, type Value, hexBits } from "../model/value.js";
import { HarnessError } from "../support/errors.js";
import { type LongTexts, shortestLongText } from "./long-texts.js";

/** The numbers that stand for a scenario's objects and callbacks in one script. */
export interface Handles {
  object(serial: number): number;
  callback(serial: number): number;
}

/** Long values are shared between scenarios and lanes, and are worth encoding only once. */
const longValues = new WeakMap<Value, Buffer | undefined>();

function isLong(value: Value): boolean {
  if (value.kind === "string" || value.kind === "bytes") return value.value.length >= 500;
  return (value.kind === "list" ? value.items.length : value.kind === "map" ? value.entries.length : 0) >= 200;
}

/** Nothing for a value with an object or a callback, whose tokens differ from script to script. */
function longText(value: Value): Buffer | undefined {
  if (!longValues.has(value)) {
    let isFixed = true;
    const varies = (): number => Number((isFixed = false));
    const text = tokensOf(value, { object: varies, callback: varies });
    longValues.set(value, isFixed && text.length >= shortestLongText ? Buffer.from(text, "latin1") : undefined);
  }
  return longValues.get(value);
}

/** Tokens, each after a space. Map entries are in the order in which Rust traces them. With `longs`, some are marks. */
export function encodeAll(values: readonly Value[], handles: Handles, longs?: LongTexts): string {
  const [first] = values;
  if (values.length <= 1) return first ? encode(first, handles, longs) : "";
  // `+=` would keep a node for every token, many times the size of the text.
  return values.map((value) => encode(value, handles, longs)).join("");
}

function encode(value: Value, handles: Handles, longs?: LongTexts): string {
  const text = longs && isLong(value) && longText(value);
  return text ? longs.mark(text) : tokensOf(value, handles, longs);
}

function tokensOf(value: Value, handles: Handles, longs?: LongTexts): string {
  switch (value.kind) {
    case "integer":
      return ` ${value.value}`;
    case "float":
      return ` ${hexBits(value.width, value.bits)}`;
    case "bool":
      return value.value ? " 1" : " 0";
    case "string":
    case "bytes":
      return ` x${Buffer.from(value.value).toString("hex")}`;
    case "none":
      return " 0";
    case "some":
      return ` 1${encode(value.value, handles, longs)}`;
    case "list":
      return ` ${value.items.length}${encodeAll(value.items, handles, longs)}`;
    case "map":
      return ` ${value.entries.length}${value.entries
        .map(([key, item]) => encode(key, handles) + encode(item, handles, longs))
        .sort()
        .join("")}`;
    case "record":
      return encodeAll(value.fields, handles, longs);
    case "variant":
      return ` ${value.index}${encodeAll(value.fields, handles, longs)}`;
    case "object":
      return ` ${handles.object(value.serial)}`;
    case "callback":
      return ` ${handles.callback(value.serial)}`;
  }
}

export function textToken(text: string): string {
  return `x${Buffer.from(text).toString("hex")}`;
}

/** A line of a trace, with its strings spelt out. */
export function readableLine(line: string): string {
  return line.replace(/\bx(?:[0-9a-f]{2})*\b/g, (token) => JSON.stringify(tokenText(token)));
}

export function tokenText(token: string): string {
  return Buffer.from(token.slice(1), "hex").toString();
}

const longestEmptyList = 1 << 20;
const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** A trace line that does not fit its types. */
export class Malformed extends HarnessError {}

/** Reads the values of one trace line. */
export class Decoder {
  private readonly tokens: readonly string[];
  private at = 0;

  constructor(
    private readonly api: Interface,
    private readonly line: string,
  ) {
    this.tokens = line.split(" ");
  }

  get atEnd(): boolean {
    return this.at >= this.tokens.length;
  }

  word(pattern?: RegExp): string {
    const token = this.tokens[this.at++];
    if (token === undefined || pattern?.test(token) === false) throw this.malformed();
    return token;
  }

  malformed(): Malformed {
    return new Malformed(`Token ${this.at} of this trace line does not fit its type: ${this.line.slice(0, 300)}`);
  }

  private count(): number {
    return Number(this.word(/^\d+$/));
  }

  /** The length of a list or a map. Only a list of empty records has more items than the line has tokens. */
  private length(): number {
    const length = this.count();
    if (length > Math.max(this.tokens.length, longestEmptyList)) throw this.malformed();
    return length;
  }

  fields(fields: readonly Field[]): Seen[] {
    return fields.map((field) => this.value(field.type));
  }

  value(type: Type): Seen {
    if (type.kind === "record" && !this.startsWithAlien(type)) {
      return { kind: "record", fields: this.fields(declared(this.api.records, type.name).fields) };
    }
    if (this.tokens[this.at]?.startsWith("!")) return { kind: "alien", description: tokenText(this.word()) };
    if (isIntegerKind(type.kind)) return { kind: "integer", value: BigInt(this.word(/^-?\d+$/)) };
    switch (type.kind) {
      case "f32":
      case "f64":
        return { kind: "float", width: type.kind, bits: BigInt(`0x${this.word(/^[0-9a-f]+$/)}`) };
      case "bool":
        return this.flag((value) => ({ kind: "bool", value }));
      case "bytes":
        return { kind: "bytes", value: Buffer.from(this.word(/^x/).slice(1), "hex") };
      case "string":
        return this.string();
      case "optional":
        return this.flag((some) => (some ? { kind: "some", value: this.value(type.inner) } : { kind: "none" }));
      case "list":
      case "iterator":
        return { kind: "list", items: Array.from({ length: this.length() }, () => this.value(type.item)) };
      case "map": {
        const entry = (): [Seen, Seen] => [this.value(type.key), this.value(type.value)];
        return { kind: "map", entries: Array.from({ length: this.length() }, entry) };
      }
      case "enum": {
        const index = this.count();
        const variant = declared(this.api.enums, type.name).variants[index];
        if (variant === undefined) throw this.malformed();
        return { kind: "variant", index, fields: this.fields(variant.fields) };
      }
      case "object":
      case "callback":
        return { kind: type.kind, serial: this.count() };
      default:
        throw this.malformed();
    }
  }

  /** Whether an alien token here stands for the whole record, and not for its first field. */
  private startsWithAlien(type: Type): boolean {
    if (!this.tokens[this.at]?.startsWith("!") || type.kind !== "record") return false;
    const start = this.at;
    try {
      this.fields(declared(this.api.records, type.name).fields);
      return this.at === start;
    } catch {
      return true;
    } finally {
      this.at = start;
    }
  }

  private flag(make: (set: boolean) => Seen): Seen {
    const token = this.word(/^-?\d+$/);
    return token === "0" || token === "1" ? make(token === "1") : { kind: "alien", description: `the flag ${token}` };
  }

  private string(): Seen {
    const bytes = Buffer.from(this.word(/^x/).slice(1), "hex");
    try {
      return { kind: "string", value: utf8.decode(bytes) };
    } catch {
      return { kind: "alien", description: `bytes that are not UTF-8: ${bytes.subarray(0, 24).toString("hex")}` };
    }
  }
}
