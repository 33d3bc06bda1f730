import type { Signature } from "../../../model/interface.js";
import { append } from "../../../support/append.js";
import type { Reading, Twin, Twinned } from "../../projects/reader.js";
import { Unmodelled, modelled, optionsOf } from "../../projects/twinning.js";
import { type CallableDef, type SourceRecord, nameOf, recordsIn } from "./records.js";
import { type Scope, Slice, resolved, typeNameOf } from "./slice.js";

const typeKinds = ["record", "enum", "class", "trait", "custom"];

function memberOf(
  slice: Slice,
  definition: CallableDef,
  scope: Required<Scope>,
  note: (text: string) => void,
): Signature {
  const { receiver } = definition;
  const { kind } = slice.named(scope.self);
  if (kind !== "object") throw new Unmodelled("bindcheck does not call the members of BoltFFI's records and enums");
  if (receiver === "Owned") throw new Unmodelled("it takes its object by value");
  if (receiver === "Mutable") note("A method that takes `&mut self` is checked with `&self`.");
  const callable = slice.callable(definition, scope);
  const makesIt = callable.returns?.kind === "object" && callable.returns.name === scope.self;
  const role = receiver !== "None" ? "method" : makesIt && !callable.async ? "constructor" : "static";
  return { ...callable, owner: { object: scope.self, role } };
}

/** From the records that BoltFFI's macros leave in the library, which its generator reads too. */
export function twinOf(section: Buffer, { capabilities, config }: Reading): Twin {
  const records = recordsIn(section);
  const notes = new Set<string>();
  const note = (text: string): void => void notes.add(text);
  const options = optionsOf(config, capabilities, note, /\.(error_style|type_mappings|min_version)\b/);
  const definitions = new Map<string, SourceRecord[]>();
  for (const each of records) if (typeKinds.includes(each.kind)) append(definitions, nameOf(each.definition), each);

  const twinned = (name: string, signature: (slice: Slice) => Signature): Twinned => {
    const slice = new Slice(definitions, note);
    const api = modelled(() => slice.interfaceOf(signature(slice), options), capabilities);
    return typeof api === "string" ? { name, apis: [], whyNot: api } : { name, apis: [api] };
  };
  const uncalled = (name: string, what: string): Twinned => ({
    name,
    apis: [],
    whyNot: `bindcheck does not try BoltFFI's ${what}s.`,
  });
  const callablesOf = ({ kind, definition, slots }: SourceRecord): Twinned[] => {
    if (kind === "function") return [twinned(nameOf(definition), (slice) => slice.callable(definition, { slots }))];
    if (kind === "stream" || kind === "constant") return [uncalled(nameOf(definition), kind)];
    // Only Rust calls the methods of a callback. They are judged with each function that takes it.
    if (kind === "trait" || definition.methods === undefined) return [];
    const self = definition.target ? (typeNameOf(resolved(definition.target, { slots })) ?? "") : nameOf(definition);
    return [
      ...definition.methods.map((each) =>
        twinned(`${self}.${nameOf(each)}`, (slice) => memberOf(slice, each, { slots, self }, note)),
      ),
      ...(definition.streams ?? []).map((each) => uncalled(`${self}.${nameOf(each)}`, "stream")),
      ...(definition.constants ?? []).map((each) => uncalled(`${self}.${nameOf(each)}`, "constant")),
    ];
  };
  const callables = records.flatMap(callablesOf).sort((a, b) => (a.name < b.name ? -1 : 1));
  return { callables, notes: [...notes] };
}
