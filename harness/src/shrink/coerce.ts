import { Facts } from "../draw/values/facts.js";
import {
  type Callable,
  type Field,
  type Interface,
  type Signature,
  declared,
  domainOf,
  inputsOf,
} from "../model/interface.js";
import type { Direction } from "../model/reach.js";
import { type Call, type Invocation, type Reply, type Scenario, type Step, callsOf } from "../model/scenario.js";
import { type Type, integerRange, isArray, isIntegerKind, isLeaf, partsOf, typeSlug } from "../model/type.js";
import { type Value, floatValue, inSet, maxSerial } from "../model/value.js";
import { type Typed, callbackMethod, typedParts, typedValues } from "./typed-values.js";

/** How many values are taken from elsewhere in the call. Such a value may hold the very place that it fills. */
const maxLoans = 8;

/** The changed interface asks for a value of a type whose every value holds another. */
export class NoFiniteValue extends Error {}

/**
 * Carries a scenario over to a changed interface. Parts are matched by name. Where a type has changed, the value is
 * one of that type from the same call, so that the value at fault survives being lifted out of its container.
 */
export class Coercion {
  /** How many values there were to choose from. `pick` chooses, and the caller may try each. */
  choices = 1;
  private counter = 0;
  private loans = 0;
  private pool: Typed[] = [];
  private facts?: Facts;

  constructor(
    private readonly from: Interface,
    private readonly to: Interface,
    private readonly scenario: Scenario,
    private readonly pick: number,
  ) {}

  run(): Scenario {
    const steps = this.scenario.steps.flatMap((step): Step[] => {
      if (step.kind !== "call" && step.kind !== "flight")
        return this.to.objects.length > 0 || step.kind === "collect" ? [step] : [];
      const calls = (step.kind === "call" ? [step.call] : step.calls).flatMap((call) => this.call(call) ?? []);
      const stillAsync = calls.every((call) => this.to.signatures[call.signature]?.async);
      return step.kind === "flight" && stillAsync
        ? [{ kind: "flight", calls }]
        : calls.map((call) => ({ kind: "call", call }));
    });
    return { steps, ending: this.to.objects.length > 0 ? this.scenario.ending : "release" };
  }

  /** The call with a plain result in place of its own ending. */
  returning(call: Call): Call {
    const type = this.to.signatures[call.signature]?.returns;
    return { ...call, reply: { kind: "return", ...(type && { value: this.filler(type, 0) }) } };
  }

  private call(call: Call): Call | undefined {
    const old = this.from.signatures[call.signature];
    const signature = this.to.signatures.findIndex(({ name }) => name === old?.name);
    const now = this.to.signatures[signature];
    if (old === undefined || now === undefined) return undefined;
    const invocations = call.invocations.flatMap((invocation) => this.invocation(invocation, now) ?? []);
    this.pool = typedValues(this.from, this.scenario, call);
    const args = this.fields(inputsOf(old), inputsOf(now), call.args, "to-rust");
    const paced = now.async && call.pace && (call.pace !== "never" || now.cancellable);
    return {
      signature,
      args,
      invocations,
      reply: this.reply(old, now, call.reply, "from-rust"),
      ...(paced && { pace: call.pace }),
      ...(now.returns?.kind === "iterator" && call.take !== undefined && { take: call.take }),
    };
  }

  private invocation(invocation: Invocation, signature: Signature): Invocation | undefined {
    const old = callbackMethod(this.from, this.scenario, invocation);
    const stillPassed = signature.params.some(({ name }) => name === old?.param);
    const methods = this.to.callbacks.find(({ name }) => name === old?.callback)?.methods ?? [];
    const method = methods.findIndex(({ name }) => name === old?.method.name);
    const now = methods[method];
    if (old === undefined || now === undefined || !stillPassed) return undefined;
    const reenter = invocation.reenter && this.call(invocation.reenter);
    this.pool = callsOf(this.scenario).flatMap((call) => typedValues(this.from, this.scenario, call));
    const args = this.fields(old.method.params, now.params, invocation.args, "from-rust");
    const reply = this.reply(old.method, now, invocation.reply, "to-rust");
    const { callback, otherThread } = invocation;
    return { callback, method, args, reply, ...(otherThread && { otherThread }), ...(reenter && { reenter }) };
  }

  private reply(old: Callable, now: Callable, reply: Reply, direction: Direction): Reply {
    const fails = now.throws?.kind === "any" || (direction === "to-rust" && now.throws !== undefined);
    const sameResult = old.returns === now.returns || now.returns === undefined;
    if ((reply.kind === "panic" && sameResult) || (reply.kind === "fail" && fails)) return reply;
    if (reply.kind === "error") {
      const code = domainOf(this.from, old)?.codes[reply.index];
      const codes = domainOf(this.to, now)?.codes ?? [];
      const index = codes.findIndex(({ name }) => name === code?.name);
      if (code && codes[index]) {
        return { kind: "error", index, fields: this.fields(code.fields, codes[index].fields, reply.fields, direction) };
      }
      if (now.throws?.kind === "any") return { kind: "fail", message: "a" };
    }
    if (now.returns === undefined) return { kind: "return" };
    const before =
      reply.kind === "return" && reply.value && old.returns ? { type: old.returns, value: reply.value } : undefined;
    return { kind: "return", value: this.value(before, now.returns, direction) };
  }

  private fields(
    old: readonly Field[],
    now: readonly Field[],
    values: readonly Value[],
    direction: Direction,
  ): Value[] {
    return now.map(({ name, type, default: fixed }) => {
      if (fixed) return fixed;
      const at = old.findIndex((field) => field.name === name);
      return this.value(old[at] && values[at] && { type: old[at].type, value: values[at] }, type, direction);
    });
  }

  private value(before: Omit<Typed, "direction"> | undefined, type: Type, direction: Direction): Value {
    const same = before && this.sameShape(before.type, before.value, type, direction);
    if (same) return same;
    const slug = typeSlug(type);
    const fits = (each: Omit<Typed, "direction">): boolean => typeSlug(each.type) === slug;
    const inside = before ? typedParts(this.from, before.type, before.value).filter(fits) : [];
    const nearby = this.loans < maxLoans ? this.pool.filter((each) => each.direction === direction && fits(each)) : [];
    const candidates = inside.length > 0 ? inside : nearby;
    const [part] = partsOf(type);
    if (
      candidates.length === 0 &&
      before &&
      part &&
      isLeaf(part) &&
      (type.kind === "list" || type.kind === "optional")
    ) {
      const value = this.value(before, part, direction);
      return type.kind === "list" ? this.sequence(type, [value]) : { kind: "some", value };
    }
    this.choices = Math.max(this.choices, candidates.length);
    const chosen = candidates[this.pick % candidates.length];
    if (inside.length === 0 && chosen) this.loans++;
    return (chosen && this.sameShape(chosen.type, chosen.value, type, direction)) ?? this.filler(type, 0);
  }

  private sameShape(old: Type, value: Value, type: Type, direction: Direction): Value | undefined {
    const part = (from: Type, inner: Value, to: Type): Value => this.value({ type: from, value: inner }, to, direction);
    if (value.kind === "integer" && isIntegerKind(type.kind)) {
      const { min, max } = integerRange(type.kind);
      return { kind: "integer", value: value.value < min ? min : value.value > max ? max : value.value };
    }
    if (value.kind === "list" && "item" in old && "item" in type) {
      const items = value.items.map((item) => part(old.item, item, type.item));
      return this.sequence(type, items);
    }
    if (old.kind !== type.kind || ("name" in old && "name" in type && old.name !== type.name)) return undefined;
    if (value.kind === "some" && old.kind === "optional" && type.kind === "optional") {
      return { kind: "some", value: part(old.inner, value.value, type.inner) };
    }
    if (value.kind === "map" && old.kind === "map" && type.kind === "map") {
      const entry = ([key, item]: readonly [Value, Value]): [Value, Value] => [
        part(old.key, key, type.key),
        type.set ? inSet : part(old.value, item, type.value),
      ];
      return { kind: "map", entries: value.entries.map(entry) };
    }
    if (value.kind === "record" && type.kind === "record") {
      const [before, after] = [declared(this.from.records, type.name), declared(this.to.records, type.name)];
      return { kind: "record", fields: this.fields(before.fields, after.fields, value.fields, direction) };
    }
    if (value.kind === "variant" && type.kind === "enum") {
      const before = declared(this.from.enums, type.name).variants[value.index];
      const { variants } = declared(this.to.enums, type.name);
      const index = variants.findIndex(({ name }) => name === before?.name);
      if (before === undefined || variants[index] === undefined) return this.filler(type, 0);
      return {
        kind: "variant",
        index,
        fields: this.fields(before.fields, variants[index].fields, value.fields, direction),
      };
    }
    return value;
  }

  /** An array's items are cut or filled to its length. */
  private sequence(type: Type, items: readonly Value[], depth = 0): Value {
    if (!isArray(type)) return { kind: "list", items };
    return {
      kind: "list",
      items: Array.from({ length: type.length }, (_, at) => items[at] ?? this.filler(type.item, depth + 1)),
    };
  }

  /** Small, but not empty, and unlike its neighbours: zeros would hide a swap, and an empty string a leak. */
  private filler(type: Type, depth: number): Value {
    const number = (this.counter++ % 100) + 1;
    const fields = (of: readonly Field[] = []): Value[] =>
      of.map((field) => field.default ?? this.filler(field.type, depth + 1));
    const facts = (this.facts ??= new Facts(this.to));
    if (facts.heightOf(type) === Infinity) throw new NoFiniteValue();
    const room = depth < 3 && partsOf(type).every((part) => facts.heightOf(part) < Infinity);
    switch (type.kind) {
      case "f32":
      case "f64":
        return floatValue(type.kind, number);
      case "bool":
        return { kind: "bool", value: number % 2 === 1 };
      case "string":
        return { kind: "string", value: `a${number}` };
      case "bytes":
        return { kind: "bytes", value: Uint8Array.of(number) };
      case "optional":
        return room ? { kind: "some", value: this.filler(type.inner, depth + 1) } : { kind: "none" };
      case "list":
      case "iterator":
        return this.sequence(type, room ? [this.filler(type.item, depth + 1)] : [], depth);
      case "map":
        return {
          kind: "map",
          entries: room
            ? [[this.filler(type.key, depth + 1), type.set ? inSet : this.filler(type.value, depth + 1)]]
            : [],
        };
      case "record":
        return { kind: "record", fields: fields(declared(this.to.records, type.name).fields) };
      case "enum": {
        // The first variant may hold the enum itself, in a box.
        const { variants } = declared(this.to.enums, type.name);
        const bound = room ? Infinity : facts.heightOf(type);
        const index = variants.findIndex((variant) => facts.heightOfAll(variant.fields) < bound);
        return { kind: "variant", index, fields: fields(variants[index]?.fields) };
      }
      case "object":
      case "callback":
        return { kind: type.kind, serial: maxSerial - number };
      default:
        return { kind: "integer", value: BigInt(number) };
    }
  }
}
