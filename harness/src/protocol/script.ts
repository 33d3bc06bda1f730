import { withByteValues } from "../model/custom-bytes.js";
import { serialsIn } from "../model/features.js";
import {
  type Callable,
  type Field,
  type Interface,
  type Signature,
  declared,
  domainOf,
  inputsOf,
  keyOf,
} from "../model/interface.js";
import { outermost } from "../model/place.js";
import type { Direction } from "../model/reach.js";
import { type Call, type Reply, type Scenario, type Step, replyValues } from "../model/scenario.js";
import { listOf } from "../model/type.js";
import { mapTypedValue } from "../model/typed-values.js";
import { type Value, maxSerial } from "../model/value.js";
import { present } from "../support/errors.js";
import type { Files } from "../support/project-files.js";
import { LongTexts } from "./long-texts.js";
import { type Handles, encodeAll, textToken } from "./tokens.js";

/** A trace line that a scenario must produce. `text` is the line after its number, when all is well, with the marks of `LongTexts`. */
export type Expectation = {
  readonly step: number;
  readonly direction: Direction;
  readonly callable: Callable;
  readonly inCallback: boolean;
  readonly text: string;
  /** For one of several calls that are under way at once: where in `expectations` the first of them begins. */
  readonly flight?: number;
} & (
  | {
      readonly kind: "arguments";
      readonly head: string;
      readonly params: readonly Field[];
      readonly values: readonly Value[];
    }
  | { readonly kind: "reply"; readonly reply: Reply }
  | { readonly kind: "cancelled" }
);

/** One scenario's place in a script. */
export interface ScriptSection {
  readonly api: Interface;
  readonly first: number;
  /** The step of its `end`. Its `mark` follows. */
  readonly end: number;
  readonly calls: number;
  readonly handles: Handles;
  readonly longs: LongTexts;
  /** In the order in which they happen. */
  readonly expectations: readonly Expectation[];
  /** For each step that is not nested: the objects that the consumer surely holds as it begins. */
  readonly heldAt: ReadonlyMap<number, readonly number[]>;
}

/** Gives the lines that stand for one of the consumer's. The last of them takes its place in what is expected. */
export type Rewrite = (line: string, handles: Handles) => readonly string[];

function fnv1a(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

/** Rust reads an iterator's items into a `Vec`, and reads every `Vec<u8>` as bytes. */
function forRust(reply: Reply, { returns }: Signature): Reply {
  const isBytes = returns?.kind === "iterator" && listOf(returns.item).kind === "bytes";
  if (!isBytes || reply.kind !== "return" || reply.value?.kind !== "list") return reply;
  const value = Uint8Array.from(reply.value.items, (item) => (item.kind === "integer" ? Number(item.value) : 0));
  return { kind: "return", value: { kind: "bytes", value } };
}

/** The two scripts of one run of a consumer, as docs/protocol.md describes them. */
export class Script {
  private readonly consumer: string[] = [];
  private readonly library: string[] = [];
  private lastStep = 0;
  private scenarios = 0;
  /** By step: the lines with marks that it is to trace. */
  private readonly longLines = new Map<number, string[]>();
  readonly longs = new LongTexts();
  /** Of both scripts together, in bytes. */
  length = 0;
  /** Asks the consumer to keep its compiler from adding to the heap that is measured. */
  isSteady = false;

  /** `errorMessages` says whether the message of a domain's error reaches the consumer. */
  constructor(readonly errorMessages: boolean) {}

  get last(): number {
    return this.lastStep;
  }

  /** Adds a line to the consumer's script, and returns its step. */
  say(line: string): number {
    this.length += this.longs.lengthOf(line);
    this.consumer.push(`${++this.lastStep} ${line}\n`);
    return this.lastStep;
  }

  tellLibrary(step: number, line: string): void {
    this.length += this.longs.lengthOf(line);
    this.library.push(`${step} ${line}\n`);
  }

  /** Has the ledger leave freed blocks as they were, in place of poisoning them. */
  spareFreedBlocks(): this {
    this.tellLibrary(0, "spare");
    return this;
  }

  /** Has the ledger read, and returns the step under which it is traced. */
  mark(collect: boolean): number {
    if (collect) this.say("collect");
    const step = this.say("mark");
    this.tellLibrary(step, "mark");
    return step;
  }

  add(api: Interface, scenario: Scenario, rewrite?: Rewrite): ScriptSection {
    const writer = new SectionWriter(this, api, this.scenarios++ * (maxSerial + 1), rewrite);
    const section = writer.write(withByteValues(api, scenario));
    for (const { step, text } of section.expectations)
      if (text.includes("#")) this.longLines.set(step, [...(this.longLines.get(step) ?? []), text]);
    return section;
  }

  /** The `text` of the expectation that a traced line fulfils byte for byte, if that has marks. */
  marked(step: number, traced: Buffer): string | undefined {
    return this.longLines.get(step)?.find((text) => this.longs.spells(text, traced));
  }

  /** With the marks of `longs`. */
  markedFiles(): Files {
    const scripts = { "consumer.script": this.consumer.join(""), "library.script": this.library.join("") };
    return this.isSteady ? { ...scripts, steady: "" } : scripts;
  }

  files(): Files {
    return Object.fromEntries(Object.entries(this.markedFiles()).map(([name, text]) => [name, this.longs.spelt(text)]));
  }
}

class SectionWriter {
  private readonly expectations: Expectation[] = [];
  private readonly heldAt = new Map<number, readonly number[]>();
  /** A lower bound: a clone is not counted, since not every binding can make one. */
  private readonly references = new Map<number, number>();
  private readonly callbacks: { serial: number; name: string }[] = [];
  private readonly handles: Handles;
  private calls = 0;

  constructor(
    private readonly script: Script,
    private readonly api: Interface,
    serialBase: number,
    private readonly rewrite?: Rewrite,
  ) {
    this.handles = {
      object: (serial) => serialBase + serial,
      callback: (serial) => this.callbacks.findIndex((each) => each.serial === serial),
    };
  }

  write(scenario: Scenario): ScriptSection {
    const first = this.script.last + 1;
    for (const step of scenario.steps) this.step(step);
    const end = this.say(`end ${scenario.ending}`);
    this.heldAt.set(end, this.held());
    this.script.tellLibrary(end, "end");
    this.script.mark(false);
    const { api, calls, handles, expectations, heldAt } = this;
    return { api, first, end, calls, handles, longs: this.script.longs, expectations, heldAt };
  }

  private tokens(values: readonly Value[]): string {
    return encodeAll(values, this.handles, this.script.longs);
  }

  private say(line: string): number {
    for (const each of this.rewrite?.(line, this.handles) ?? [line]) this.script.say(each);
    return this.script.last;
  }

  private held(): number[] {
    return [...this.references].flatMap(([serial, count]) => (count > 0 ? [this.handles.object(serial)] : []));
  }

  private note(values: readonly Value[], count: (before: number) => number): void {
    if (this.api.objects.length === 0) return;
    for (const serial of serialsIn(values, "object"))
      this.references.set(serial, count(this.references.get(serial) ?? 0));
  }

  private step(step: Step): void {
    const before = this.held();
    const begins = (number: number): void => void this.heldAt.set(number, before);
    switch (step.kind) {
      case "call":
      case "flight": {
        const calls = step.kind === "call" ? [step.call] : step.calls;
        const isAsync = calls.some((call) => this.signatureOf(call).async);
        const flight = calls.length > 1 ? this.expectations.length : undefined;
        for (const call of calls) begins(this.call(call, isAsync ? "start" : "call", flight));
        if (isAsync) this.say(calls.some((call) => call.pace === "never") ? "cancel" : "join");
        return;
      }
      case "collect":
        return begins(this.say("collect"));
      case "clone":
        return begins(this.say(`clone ${this.handles.object(step.serial)}`));
      case "release":
      case "forget":
        this.references.set(step.serial, Math.max(0, (this.references.get(step.serial) ?? 0) - 1));
        return begins(this.say(`${step.kind} ${this.handles.object(step.serial)}`));
    }
  }

  private signatureOf(call: Call): Signature {
    return present(this.api.signatures[call.signature], "the signature of a call");
  }

  private replyText(reply: Reply, message = ""): string {
    if (reply.kind === "fail" || reply.kind === "panic") return `${reply.kind} ${textToken(reply.message)}`;
    const head = reply.kind === "error" ? `err ${reply.index}${message}` : "ok";
    return head + this.tokens(replyValues(reply));
  }

  private call(call: Call, operation: "call" | "start" | "nested", flight?: number): number {
    const signature = this.signatureOf(call);
    const params = inputsOf(signature);
    this.calls++;
    params.forEach(({ type }, place) => {
      const arg = call.args[place];
      if (arg === undefined || this.api.callbacks.length === 0 || serialsIn([arg], "callback").length === 0) return;
      const whole = outermost({ api: this.api, callable: signature, direction: "to-rust" }, type, "param");
      mapTypedValue(whole, arg, (part, value) => {
        if (part.kind === "callback" && value.kind === "callback")
          this.callbacks.push({ serial: value.serial, name: part.name });
        return value;
      });
    });
    this.note(call.args, (count) => Math.max(count, 1));
    const place = this.expectations.length;
    const invocations = call.pace === "never" ? [] : call.invocations.map((each) => this.invocation(each));

    const args = this.tokens(call.args);
    const given = call.args.filter((_, at) => params[at]?.default === undefined);
    const take = signature.returns?.kind === "iterator" ? ` ${call.take ?? -1}` : "";
    const key = keyOf(signature);
    const passed = given.length === call.args.length ? args : this.tokens(given);
    const step = this.say(`${operation} ${key}${take}${passed}`);
    const inFlight = flight !== undefined;
    const plan = `${call.pace ?? "ready"} ${invocations.length}${invocations.join("")} ${this.replyText(forRust(call.reply, signature))}`;
    this.script.tellLibrary(step, `call ${key} ${inFlight ? fnv1a(this.script.longs.spelt(args)) : 0} ${plan}`);

    const common = { step, callable: signature, inCallback: false, ...(inFlight && { flight }) };
    const received = { kind: "arguments", head: "args", params, values: call.args, text: `args${args}` } as const;
    this.expectations.splice(place, 0, { ...common, ...received, direction: "to-rust" });
    this.expectations.push({ ...common, direction: "from-rust", ...this.outcome(call, signature) });
    return step;
  }

  private outcome(
    call: Call,
    signature: Signature,
  ): { kind: "cancelled"; text: string } | { kind: "reply"; reply: Reply; text: string } {
    if (call.pace === "never") return { kind: "cancelled", text: "cancelled" };
    let { reply } = call;
    if (reply.kind === "return" && reply.value?.kind === "list" && call.take !== undefined) {
      reply = { kind: "return", value: { kind: "list", items: reply.value.items.slice(0, call.take) } };
    }
    this.note(replyValues(reply), (count) => count + 1);
    const code = reply.kind === "error" ? domainOf(this.api, signature)?.codes[reply.index] : undefined;
    const message = code && this.script.errorMessages ? ` ${textToken(code.message)}` : " -";
    return { kind: "reply", reply, text: this.replyText(reply, message) };
  }

  /** Queues the consumer's part, and returns the library's. */
  private invocation(invocation: Call["invocations"][number]): string {
    const callback = this.handles.callback(invocation.callback);
    const { methods } = declared(this.api.callbacks, present(this.callbacks[callback], "an invoked callback").name);
    const method = present(methods[invocation.method], "an invoked method");
    this.note(invocation.args, (count) => count + 1);
    const place = this.expectations.length;
    if (invocation.reenter) this.call(invocation.reenter, "nested");
    this.note(replyValues(invocation.reply), (count) => Math.max(count, 1));
    const text = this.replyText(invocation.reply);
    const step = this.say(`reply ${text}`);

    const args = this.tokens(invocation.args);
    const head = `got ${callback} ${invocation.method}`;
    const common = { step, callable: method, inCallback: true };
    const got = { kind: "arguments", head, params: method.params, values: invocation.args, text: head + args } as const;
    this.expectations.splice(place, 0, { ...common, ...got, direction: "from-rust" });
    this.expectations.push({ ...common, direction: "to-rust", kind: "reply", reply: invocation.reply, text });
    return ` ${step} ${callback} ${invocation.method} ${invocation.otherThread ? 1 : 0}${args}`;
  }
}
