import type { Batch } from "../../src/build/batch.js";
import type { Ran } from "../../src/build/consume.js";
import { type Interface, domainOf, keyOf } from "../../src/model/interface.js";
import { type Call, type Reply, callsOf, replyValues } from "../../src/model/scenario.js";
import { mapTypedValues } from "../../src/model/typed-values.js";
import type { Value } from "../../src/model/value.js";
import type { Script } from "../../src/protocol/script.js";
import { Decoder, encodeAll, textToken, tokenText } from "../../src/protocol/tokens.js";
import { Traces } from "../../src/protocol/traces.js";
import type { Injected } from "./injected.js";

const handles = { object: (serial: number) => serial, callback: (serial: number) => serial };

/** The call that two lines of the scripts describe. */
function callOf(api: Interface, signature: number, args: string, ending: string): Call {
  const callable = api.signatures[signature]!;
  const line = new Decoder(api, ending);
  const replies: Record<string, () => Reply> = {
    ok: () => ({ kind: "return", ...(callable.returns && { value: line.value(callable.returns) as Value }) }),
    fail: () => ({ kind: "fail", message: tokenText(line.word()) }),
    err() {
      const index = Number(line.word());
      return { kind: "error", index, fields: line.fields(domainOf(api, callable)!.codes[index]!.fields) as Value[] };
    },
  };
  const given = new Decoder(api, args).fields(callable.params) as Value[];
  return { signature, args: given, invocations: [], reply: replies[line.word()]!() };
}

function endingOf(reply: Reply): string {
  if ("message" in reply) return `fail ${textToken(reply.message)}`;
  return (reply.kind === "error" ? `err ${reply.index} -` : "ok") + encodeAll(replyValues(reply), handles);
}

/** What the faults make of a call: the values that arrive, and the faults of other kinds that it meets. */
function suffered(api: Interface, call: Call, faults: readonly Injected[], fires: (fault: Injected) => boolean) {
  const met = new Map<Injected["stage"], { fault: Injected; direction: string }>();
  const { scenario } = mapTypedValues(api, { steps: [{ kind: "call", call }], ending: "release" }, (_, sent, place) =>
    faults.reduce((value: Value, fault) => {
      if (fault.stage === "value") {
        const changed = fault.changes(value, place);
        return changed && fires(fault) ? changed : value;
      }
      const isMet = !met.has(fault.stage) && (fault.strikes as (...args: unknown[]) => boolean)(sent, place);
      if (isMet && fires(fault)) met.set(fault.stage, { fault, direction: place.direction });
      return value;
    }, sent),
  );
  return { arrived: callsOf(scenario)[0]!, met };
}

/** Plays both sides of docs/protocol.md, so that the real judges read its traces. */
export function play(
  members: Batch,
  script: Script,
  faults: readonly Injected[],
  fires: (fault: Injected) => boolean,
): Ran {
  const files = script.files();
  const plans = new Map(files["library.script"]!.split("\n").map((line) => [line.slice(0, line.indexOf(" ")), line]));
  const signatures = new Map(
    members.flatMap(({ api }) => api.signatures.map((each, at) => [keyOf(each), { api, at }])),
  );
  const [consumer, library]: [string[], string[]] = [[], []];
  let [blocks, exitCode] = [0, 0];
  for (const line of files["consumer.script"]!.split("\n").slice(0, -1)) {
    const [head, step, operation, key] = /^(\d+) (\w+) ?(\S*) ?/.exec(line)!;
    library.push(`${step} step\n`);
    if (operation === "mark") library.push(`${step} ledger ${blocks} ${blocks * 8} -\n`);
    if (operation === "collect") consumer.push(`${step} live 0\n`);
    if (operation !== "call") continue;
    const { api, at } = signatures.get(key!)!;
    const ending = plans.get(step!)!.replace(/^(\S+ ){6}/, "");
    const { arrived, met } = suffered(api, callOf(api, at, line.slice(head.length), ending), faults, fires);
    if (met.has("crash")) {
      exitCode = 139;
      break;
    }
    const thrown = met.get("throw");
    if (thrown?.direction !== "to-rust") library.push(`${step} args${encodeAll(arrived.args, handles)}\n`);
    const said = thrown ? `fail ${textToken(`Error in ${thrown.fault.name}`)}` : endingOf(arrived.reply);
    consumer.push(`${step} ${met.has("garble") ? `${said} 7 7` : said}\n`);
    if (met.has("leak")) blocks++;
  }
  return {
    outcome: { exitCode, timedOut: false, output: "", seconds: 0 },
    traces: new Traces(consumer.join(""), library.join("")),
  };
}
