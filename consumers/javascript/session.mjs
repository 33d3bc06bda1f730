// Runs the consumer's script. The emitted code supplies a function for each signature.
import { existsSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { collect, liveBytes, steadyHeap } from "./collector.mjs";
import { Reader, Writer } from "./tokens.mjs";

/**
 * @typedef {{ step(number: number): void, pending(): number }} Library
 * @typedef {(script: Reader, out: Writer, signal?: AbortSignal) => void | Promise<void>} Caller
 * @typedef {{ step: number, controller: AbortController, ending: Promise<void>, ended: boolean }} Flight
 * @typedef {object} Style
 * @property {(value: any) => void} release
 * @property {(error: any) => string} message
 * @property {(error: any) => boolean} isCancellation
 * @property {(error: any) => boolean} isTrap
 */

const patienceMilliseconds = 5000;

/** @type {(done: () => boolean) => Promise<void>} */
async function until(done) {
  const deadline = performance.now() + patienceMilliseconds;
  while (!done() && performance.now() < deadline) await sleep(1);
}

/**
 * One at a time, since each forced collection would walk a list of them all.
 * @param {Buffer} text
 * @returns {Generator<string>}
 */
function* linesOf(text) {
  for (let start = 0; start < text.length;) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    if (end > start) yield text.toString("latin1", start, end);
    start = end + 1;
  }
}

export class Session {
  #folder = process.env.BINDCHECK_RUN ?? "run";
  #trace = openSync(join(this.#folder, "consumer.trace"), "a");
  #library;
  #style;
  /** @type {Map<string, Caller>} */
  #callers = new Map();
  /** @type {Map<number, object[]>} */
  #held = new Map();
  /** @type {Reader[]} */
  #queue = [];
  /** @type {Flight[]} */
  #started = [];

  /**
   * @param {(folder: string) => Library} openLibrary
   * @param {Style} style
   */
  constructor(openLibrary, style) {
    this.#library = openLibrary(this.#folder);
    this.#style = style;
  }

  /** @returns {number} */
  pending() {
    return this.#library.pending();
  }

  /** @param {unknown[]} words */
  #send(words) {
    writeFileSync(this.#trace, `${words.join(" ")}\n`);
  }

  /** @type {(step: number, error: unknown) => void} */
  #failed(step, error) {
    // A trap is Wasm's crash. The instance's memory cannot be trusted afterwards, so no later step may be judged.
    if (this.#style.isTrap(error)) {
      console.error(error);
      process.exit(134);
    }
    const out = new Writer(step);
    if (this.#style.isCancellation(error)) {
      out.word("cancelled");
    } else {
      out.word("fail");
      out.string(this.#style.message(error));
    }
    this.#send(out.words);
  }

  /** @type {(out: Writer, value: object, serial: number) => void} */
  hold(out, value, serial) {
    if (!this.#held.has(serial)) this.#held.set(serial, []);
    this.#held.get(serial).push(value);
    out.word(serial);
  }

  /** @type {(serial: number, make: (serial: number) => object) => object} */
  lend(serial, make) {
    if (!this.#held.get(serial)?.length) this.#held.set(serial, [make(serial)]);
    return this.#held.get(serial).at(-1);
  }

  /** @type {(serial: number, how: string) => void} */
  #giveUp(serial, how) {
    const references = this.#held.get(serial);
    const value = references?.pop();
    if (value !== undefined && how === "release" && !references.includes(value)) this.#style.release(value);
  }

  /**
   * Begins the line on which a callback method writes its arguments.
   * @type {(callback: number, method: number) => Writer}
   */
  invoked(callback, method) {
    const out = new Writer(this.#queue.find((line) => line.operation === "reply")?.step ?? 0);
    out.word("got", callback, method);
    return out;
  }

  /**
   * Sends that line, makes the nested calls, and gives the reply. It throws a failure that is no declared error.
   * @type {(out: Writer) => { isError: boolean, script: Reader }}
   */
  answer(out) {
    this.#send(out.words);
    let script;
    while ((script = this.#queue.shift())?.operation.startsWith("nested")) this.#perform(script);
    if (script === undefined) throw new Error("The script has no reply for this call of a callback.");
    const kind = script.word();
    if (kind !== "ok" && kind !== "err") throw new Error(script.string());
    return { isError: kind === "err", script };
  }

  /**
   * The same, but it throws a declared error too.
   * @type {(out: Writer, readError?: (script: Reader) => Error) => Reader}
   */
  reply(out, readError) {
    const { isError, script } = this.answer(out);
    if (isError) throw readError(script);
    return script;
  }

  /** Commits the misuse that is queued for between the making of an iterator and its first item. */
  meanwhile() {
    while (this.#queue[0]?.operation.startsWith("nested-")) this.#perform(this.#queue.shift());
  }

  /** @param {Reader} script */
  #start(script) {
    const out = new Writer(script.step);
    const flight = { step: script.step, controller: new AbortController(), ended: false };
    const ending = this.#callers
      .get(script.word())(script, out, flight.controller.signal)
      .then(
        () => this.#send(out.words),
        (error) => this.#failed(script.step, error),
      )
      .finally(() => (flight.ended = true));
    this.#started.push(Object.assign(flight, { ending }));
  }

  /** @param {boolean} atOnce */
  async #cancel(atOnce) {
    const flight = this.#started.pop();
    if (!atOnce) await until(() => this.pending() !== 0);
    flight.controller.abort();
    await until(() => flight.ended);
    if (!flight.ended) this.#send([flight.step, "stuck"]);
    await until(() => this.pending() === 0);
  }

  /**
   * Not async, because a suspended function would keep what it last touched from the collector.
   * @type {(script: Reader) => Promise<unknown> | void}
   */
  #dispatch(script) {
    switch (script.operation) {
      case "call":
      case "nested": {
        const out = new Writer(script.step);
        this.#callers.get(script.word())(script, out);
        return this.#send(out.words);
      }
      case "start":
        return this.#start(script);
      case "join":
        return Promise.all(this.#started.splice(0).map((flight) => flight.ending));
      case "cancel":
      case "abort":
        return this.#cancel(script.operation === "abort");
      case "close":
      case "nested-close": {
        const value = this.#held.get(script.integer())?.at(-1);
        return void (value && this.#style.release(value));
      }
      case "nested-collect":
        this.#held.clear();
        return void globalThis.gc();
      case "release":
      case "forget":
        return this.#giveUp(script.integer(), script.operation);
      case "clone": {
        const references = this.#held.get(script.integer());
        return void references?.push(...references.slice(-1));
      }
      case "end": {
        const how = script.word();
        this.#queue = [];
        for (const [serial, references] of this.#held) while (references.length > 0) this.#giveUp(serial, how);
        return this.#held.clear();
      }
      case "collect":
        return collect().then((live) => this.#send([script.step, "live", live, liveBytes()]));
    }
  }

  /** @type {(script: Reader) => Promise<unknown> | void} */
  #perform(script) {
    this.#library.step(script.step);
    try {
      return this.#dispatch(script);
    } catch (error) {
      return this.#failed(script.step, error);
    }
  }

  /** @param {[string, Caller][]} callers */
  async run(callers) {
    this.#callers = new Map(callers);
    if (existsSync(join(this.#folder, "steady"))) steadyHeap();
    for (const line of linesOf(readFileSync(join(this.#folder, "consumer.script")))) {
      const script = new Reader(line);
      if (script.operation === "reply" || script.operation.startsWith("nested")) this.#queue.push(script);
      else await this.#perform(script);
    }
    // A call that ignored its cancellation would keep the process alive.
    process.exit(0);
  }
}
