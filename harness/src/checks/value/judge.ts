import { type Verdict, generalised } from "../../model/fault.js";
import { serialsIn } from "../../model/features.js";
import { domainOf } from "../../model/interface.js";
import type { Reply } from "../../model/scenario.js";
import type { Expectation, ScriptSection } from "../../protocol/script.js";
import { Decoder, Malformed, readableLine, tokenText } from "../../protocol/tokens.js";
import type { Traces } from "../../protocol/traces.js";
import { plainMessage } from "../../shrink/size.js";
import { clipped } from "../../support/text.js";
import { Comparison, type Difference, type Predictions, nounOf } from "./differences.js";
import { type Traced, judgeMixedFlight } from "./flight.js";
import { showFields, showText, showValue } from "./show-value.js";

export interface Judging {
  readonly traces: Traces;
  /** The consumer's name in a sentence. */
  readonly language: string;
  readonly errorMessages: boolean;
  readonly predictions?: Predictions;
}

/** A verdict, with the line that was wanted and not seen. */
export type Mismatch = Verdict & {
  readonly expectation?: Expectation;
  /** A container of objects arrived in another form, so nobody knows which of them the consumer holds. */
  readonly losesObjects?: boolean;
};

const poisonNote = "The ledger fills freed blocks with 0xdd, so this was read after it was freed.";

/** The poison, as bytes or as a number. */
const poison = /dddd|0xdd, 0xdd|-572662307|3722304989/;

export function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([label]) => label.length)) + 3;
  return rows.map(([label, text]) => label.padEnd(width) + text).join("\n");
}

function sides(expectation: Expectation, language: string): { sender: string; receiver: string } {
  return expectation.direction === "to-rust"
    ? { sender: language, receiver: "Rust" }
    : { sender: "Rust", receiver: language };
}

function changed(difference: Difference, expectation: Expectation, { api }: ScriptSection, language: string): Mismatch {
  const { sender, receiver } = sides(expectation, language);
  const { type, how, path, predicted } = difference;
  const verb = expectation.kind === "arguments" ? "passed" : "returned";
  const where = expectation.inCallback ? (verb === "passed" ? " to a callback" : " by a callback") : "";
  const noun = nounOf(type);
  const seen = showValue(api, type, difference.seen);
  const rows: [string, string][] = [
    ["At", path],
    [`${sender} ${verb}`, showValue(api, type, difference.sent)],
    [`${receiver} received`, seen],
  ];
  const isPoisoned = poison.test(seen) && !poison.test(showValue(api, type, difference.sent));
  return {
    check: "value",
    symptom: `${expectation.direction} ${noun} ${how}`,
    title: where ? `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun} ${verb}${where} ${how}` : `a ${verb} ${noun} ${how}`,
    detail: table(rows) + (isPoisoned ? `\n${poisonNote}` : ""),
    ...(isPoisoned && { readsFreed: true }),
    losesObjects: difference.sent.kind !== "object" && serialsIn([difference.sent], "object").length > 0,
    predicted,
  };
}

function showReply(reply: Reply, { callable }: Expectation, { api }: ScriptSection): string {
  if (reply.kind === "fail") return `failed with ${showText(reply.message)}`;
  if (reply.kind === "panic") return `panicked with ${showText(reply.message)}`;
  if (reply.kind === "return") {
    return reply.value && callable.returns ? `returned ${showValue(api, callable.returns, reply.value)}` : "returned";
  }
  const code = domainOf(api, callable)?.codes[reply.index];
  return `failed with ${showFields(api, code?.name ?? "", code?.fields ?? [], reply.fields)}`;
}

function hasArrived({ inCallback, step }: Expectation, { traces }: Judging): boolean {
  return inCallback || traces.library.has(step);
}

/** An exception's text without its numbers. The names in it stay, since they tell one line of the bindings from another. */
function hintIn(message: string | undefined): string | undefined {
  return message?.replace(/\b\w*\d\w*\b/g, "_").slice(0, 200);
}

/** The call ended in another way than the script says. */
function wrongEnding(line: string, expectation: Expectation, section: ScriptSection, judging: Judging): Mismatch {
  const { sender, receiver } = sides(expectation, judging.language);
  const [ending = "", token = "x"] = line.split(" ", 2);
  const wanted = expectation.kind === "reply" ? expectation.reply.kind : "cancel";
  const meant = { return: "result", error: "error", fail: "failure", panic: "panic", cancel: "cancellation" }[wanted];
  const got = { ok: "a result", err: "an error of the domain", cancelled: "a cancellation" }[ending] ?? "a failure";
  const message = ending === "fail" ? tokenText(token) : undefined;
  const rows: [string, string][] = [[receiver, message === undefined ? `got ${got}` : `got ${showText(message, 400)}`]];
  if (ending === "stuck") {
    return {
      check: "value",
      symptom: "cancellation is ignored",
      title: "a cancelled call never ends",
      detail: "It was still running 5 s after it was cancelled.",
      derails: true,
    };
  }
  if (!hasArrived(expectation, judging)) {
    const sent = section.expectations.find((each) => each.step === expectation.step && each.kind === "arguments");
    const args = sent?.kind === "arguments" ? showFields(section.api, "", sent.params, sent.values).trim() : "";
    const detail = table([[`${judging.language} passed`, args || "nothing"], ...rows]);
    const symptom = `fails on the way to Rust: ${generalised(message ?? got)}`;
    return {
      check: "value",
      symptom,
      title: "a call fails before it reaches Rust",
      detail,
      derails: true,
      hint: hintIn(message),
    };
  }
  rows.unshift([
    sender,
    expectation.kind === "reply" ? showReply(expectation.reply, expectation, section) : "was cancelled",
  ]);
  const owner = expectation.inCallback ? "a callback's" : "a call's";
  // An error's own message is no part of the cause, and shrinking changes it to the plainest.
  const sent = expectation.kind === "reply" && expectation.reply.kind === "error" ? expectation.reply : undefined;
  const own = sent && domainOf(section.api, expectation.callable)?.codes[sent.index]?.message;
  const cause = message === undefined ? "" : `: ${generalised(own ? message.replace(own, plainMessage) : message)}`;
  return {
    check: "value",
    symptom: `${expectation.direction} ${meant} arrives as ${got}${cause}`,
    title: `${owner} ${meant} arrives as ${got}`,
    detail: table(rows),
    derails: true,
    hint: wanted === "return" || (own !== undefined && !message?.includes(own)) ? hintIn(message) : undefined,
  };
}

function comparisonFor(
  { callable, direction }: Expectation,
  { api, handles }: ScriptSection,
  judging: Judging,
): Comparison {
  return new Comparison({ api, callable, direction }, handles, judging.predictions);
}

function compareReply(
  reply: Reply,
  line: Decoder,
  expectation: Expectation,
  section: ScriptSection,
  judging: Judging,
): Comparison {
  const comparison = comparisonFor(expectation, section, judging);
  const { callable, inCallback } = expectation;
  const message = (sent: string): void =>
    comparison.value(
      "the message",
      undefined,
      { kind: "string" },
      { kind: "string", value: sent },
      line.value({ kind: "string" }),
    );
  if (reply.kind === "return") {
    if (reply.value && callable.returns) {
      comparison.value(
        "the result",
        inCallback ? "callback-result" : "result",
        callable.returns,
        reply.value,
        line.value(callable.returns),
      );
    } else if (!line.atEnd) {
      const type = { kind: "optional", inner: { kind: "bool" } } as const;
      comparison.value(
        "the result",
        inCallback ? "callback-result" : "result",
        type,
        { kind: "none" },
        line.value(type),
      );
    }
  } else if (reply.kind === "error") {
    const code = domainOf(section.api, callable)?.codes[reply.index];
    line.word();
    if (!inCallback && judging.errorMessages) message(code?.message ?? "");
    else if (!inCallback) line.word();
    comparison.fields(
      `${code?.name}.`,
      "error-field",
      code?.fields ?? [],
      reply.fields,
      line.fields(code?.fields ?? []),
    );
  } else {
    // Bindings may put words round the message of a panic or of a consumer's exception, but not of an untyped error.
    const seen = line.value({ kind: "string" });
    const mayWrap = reply.kind === "panic" || inCallback;
    const wrapped = mayWrap && seen.kind === "string" && seen.value.includes(reply.message);
    const start = reply.message.split("\0")[0] ?? "";
    const isCut = mayWrap && seen.kind === "string" && start !== reply.message && seen.value.endsWith(start);
    const bare = isCut ? ({ kind: "string", value: start } as const) : seen;
    if (!wrapped)
      comparison.value("the message", undefined, { kind: "string" }, { kind: "string", value: reply.message }, bare);
  }
  return comparison;
}

function judgeLine(text: string, expectation: Expectation, section: ScriptSection, judging: Judging): Mismatch[] {
  const head = expectation.kind === "arguments" ? expectation.head : /^err \d+|^\w+/.exec(expectation.text)?.[0];
  // A failure is not the one that the script asked for if the call never reached Rust.
  const isOwnFailure = text.startsWith("fail ") && !hasArrived(expectation, judging);
  if (isOwnFailure || !`${text} `.startsWith(`${head === "panic" ? "fail" : head} `)) {
    if (expectation.kind !== "arguments") return [wrongEnding(text, expectation, section, judging)];
    const detail = table([
      ["Meant", expectation.head],
      ["Traced", clipped(readableLine(text), 60)],
    ]);
    return [
      { check: "value", symptom: "wrong callee", title: "another method or object is called", detail, derails: true },
    ];
  }
  const line = new Decoder(section.api, text);
  let comparison = comparisonFor(expectation, section, judging);
  if (expectation.kind === "arguments") {
    expectation.head.split(" ").forEach(() => line.word());
    comparison.fields(
      "",
      expectation.inCallback ? "callback-param" : "param",
      expectation.params,
      expectation.values,
      line.fields(expectation.params),
    );
  } else if (expectation.kind === "reply") {
    line.word();
    comparison = compareReply(expectation.reply, line, expectation, section, judging);
  }
  if (comparison.found.every(({ predicted }) => predicted) && !line.atEnd) throw line.malformed();
  return comparison.found.map((difference) => changed(difference, expectation, section, judging.language));
}

/**
 * A consumer traces whatever it is given, so a line that does not fit its type tells of a value that does not: a count
 * or a tag that is garbage, or memory that changed while it was read.
 */
function judgeAnyLine(text: string, expectation: Expectation, section: ScriptSection, judging: Judging): Mismatch[] {
  try {
    return judgeLine(text, expectation, section, judging);
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    const { sender, receiver } = sides(expectation, judging.language);
    const detail = table([
      [`${sender} sent`, clipped(readableLine(section.longs.spelt(expectation.text)), 200)],
      [`${receiver} traced`, clipped(readableLine(text), 200)],
    ]);
    const title = `what ${expectation.direction === "to-rust" ? "Rust" : "the consumer"} receives is no value of its type`;
    return [{ check: "value", symptom: `${expectation.direction} garbage`, title, detail, derails: true }];
  }
}

function plain(symptom: string, title: string, detail: string): Mismatch {
  return { check: "value", symptom, title, detail };
}

/** Lines that no step asked for. */
function strays({ first, end, expectations }: ScriptSection, { traces, language }: Judging): Mismatch[] {
  const expected = new Set(expectations.map(({ step }) => step));
  const found: Mismatch[] = [];
  for (let step = first; step <= end; step++) {
    const said = traces.consumer.get(step) ?? [];
    if (traces.library.get(step)?.some((line) => line.startsWith("stray")) || said.length > 1) {
      found.push(plain("called twice", "a call or its outcome comes twice", "The script asked for it once."));
    } else if (said[0]?.startsWith("fail ") && !expected.has(step)) {
      const message = tokenText(said[0].slice(5));
      const detail = table([[language, `got ${showText(message, 400)}`]]);
      found.push(plain(`release fails: ${generalised(message)}`, "releasing or cloning an object fails", detail));
    }
  }
  return found;
}

/**
 * Whether the bindings failed an invocation that was to succeed. If that was before the consumer's method ran, the
 * consumer has written the next invocation under this one's step, so only Rust's line says what happened.
 */
function failedInBindings(
  { kind, inCallback, step }: Expectation,
  section: ScriptSection,
  { traces }: Judging,
): boolean {
  if (kind !== "arguments" || !inCallback || !traces.library.get(step)?.[0]?.startsWith("fail ")) return false;
  return section.expectations.some((each) => each.step === step && each.kind === "reply" && each.reply.kind !== "fail");
}

function lineOf({ direction, step }: Expectation, { traces }: Judging): string | undefined {
  const lines = traces[direction === "to-rust" ? "library" : "consumer"].get(step);
  return lines?.find((line) => line !== "dropped" && !line.startsWith("stray"));
}

/** The lines of the flight that begins with this expectation, if none is missing. */
function flightFrom(at: number, { expectations }: ScriptSection, judging: Judging): Traced[] {
  const own = expectations[at]?.flight === at ? expectations.filter(({ flight }) => flight === at) : [];
  const traced = own.map((expectation) => ({ expectation, text: lineOf(expectation, judging) }));
  return traced.every((each): each is Traced => each.text !== undefined) ? traced : [];
}

/** Judges each direction of each call alone. One mismatch is kept for each symptom, and apart for each known cause. */
export function judgeValues(section: ScriptSection, judging: Judging): Mismatch[] {
  const found = new Map<string, Mismatch>();
  const judge = (text: string, expectation: Expectation): Mismatch[] =>
    text === expectation.text || failedInBindings(expectation, section, judging)
      ? []
      : judgeAnyLine(text, expectation, section, judging).map((each) => ({ ...each, expectation }));
  let missing: Expectation | undefined;
  for (const [at, expectation] of section.expectations.entries()) {
    const text = lineOf(expectation, judging);
    if (text === undefined) {
      missing ??= expectation;
      continue;
    }
    const mixed = judgeMixedFlight(flightFrom(at, section, judging), judge);
    const mismatches = mixed?.map((each) => ({ ...each, losesObjects: true })) ?? judge(text, expectation);
    for (const each of mismatches) {
      const key = `${each.symptom} ${each.predicted}`;
      if (!found.has(key)) found.set(key, each);
    }
    // What follows a failed call says nothing more. Nor does it where the consumer may hold the wrong objects.
    if (mixed || mismatches.some((each) => each.derails)) break;
  }
  const mismatches = [...found.values()];
  // A wrong value that a known cause computes is no excuse for anything else.
  return mismatches.some(({ predicted }) => !predicted)
    ? mismatches
    : [...mismatches, ...omissions(missing, section, judging)];
}

/** What should have been traced and was not, or the reverse. */
function omissions(missing: Expectation | undefined, section: ScriptSection, judging: Judging): Mismatch[] {
  if (missing !== undefined) {
    const what = missing.inCallback ? "a callback" : "a call";
    const title = missing.kind === "arguments" ? `${what} never arrives` : `${what} never ends`;
    return [
      {
        ...plain(title, title, `The trace has nothing for ${missing.callable.name}.`),
        expectation: missing,
        derails: true,
      },
    ];
  }
  const running = section.expectations.find(
    ({ kind, step }) => kind === "cancelled" && !judging.traces.library.get(step)?.includes("dropped"),
  );
  if (running === undefined) return strays(section, judging);
  const detail = "The consumer saw the call cancelled, and Rust's future was never dropped.";
  const expectation: Expectation = { ...running, direction: "to-rust", text: "dropped" };
  return [
    { ...plain("cancellation is ignored", "a cancellation never reaches Rust", detail), expectation, derails: true },
  ];
}
