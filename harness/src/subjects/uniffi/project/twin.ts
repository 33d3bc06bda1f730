import { isDeepStrictEqual } from "node:util";
import { parse } from "smol-toml";
import { whyInexpressible } from "../../../model/features.js";
import { type Interface, type Signature, standardTraits } from "../../../model/interface.js";
import type { Options } from "../../../model/options.js";
import { traitShape } from "../../../model/standard-traits.js";
import { append } from "../../../support/append.js";
import { type Printed, parsePrinted } from "../../../support/rust-debug.js";
import type { Reading, Twin, Twinned } from "../../projects/reader.js";
import { Unmodelled, modelled, optionsOf } from "../../projects/twinning.js";
import { all, nameOf, optional } from "./nodes.js";
import { type Manner, Slice } from "./slice.js";

/** A callable of the project, and how to make its signature. */
interface Declared {
  readonly name: string;
  signature(slice: Slice): Signature;
}

function membersOf(definition: Printed): Declared[] {
  const object = nameOf(definition);
  const ownerIn = (slice: Slice, role: "constructor" | "method"): NonNullable<Signature["owner"]> => {
    const { kind } = slice.named(object, true);
    if (kind !== "object" && role === "constructor")
      throw new Unmodelled("only an object can have a constructor in the model");
    return { object, role, ...((kind === "record" || kind === "enum") && { kind }) };
  };
  const members = (key: string, role: "constructor" | "method"): Declared[] =>
    all(definition, key).map((node) => ({
      name: `${object}.${nameOf(node)}`,
      signature(slice) {
        const owner = ownerIn(slice, role);
        return {
          ...slice.callable(node),
          owner,
          ...(role === "constructor" && { returns: { kind: "object", name: object } }),
        };
      },
    }));
  const traits = all(definition, "uniffi_traits").map(({ name }): Declared => ({
    name: `${object}.${name}`,
    signature(slice) {
      const [standard, owner] = [standardTraits.find((each) => each === name), ownerIn(slice, "method")];
      if (standard === undefined) throw new Unmodelled(`the model has no exported ${name}`);
      return { name: `exported_${name.toLowerCase()}`, owner, standard, ...traitShape(standard, owner) };
    },
  }));
  // Only Rust calls the methods of a callback. They are judged with each function that takes it.
  const isConsumers =
    definition.name === "CallbackInterface" || definition.fields.get("imp")?.items[0]?.name === "ForeignOnly";
  return isConsumers ? [] : [...members("constructors", "constructor"), ...members("methods", "method"), ...traits];
}

/** From what `uniffi-bindgen pipeline` prints of its first pass. The twin of a UDL file is declared in UDL too, where it can be. */
export function twinOf(printed: Buffer, { capabilities, isFile }: Reading): Twin {
  const description = printed.toString();
  const root = parsePrinted(description.slice(description.indexOf("Root {")));
  const namespaces = [...all(root, "namespaces"), ...all(root, "modules")];
  const notes = new Set<string>();
  const note = (text: string): void => void notes.add(text);
  const types = namespaces.flatMap((each) => all(each, "type_definitions").flatMap(({ items }) => items));
  const definitions = new Map<string, Printed[]>();
  for (const each of types.filter(({ name }) => name !== "CustomType")) append(definitions, nameOf(each), each);
  if (namespaces.length > 1) note(`The ${namespaces.length} crates of the library are one in the twin.`);
  const configs = namespaces.flatMap((each) => optional(each, "config_toml")?.text ?? []);
  const options: Options = Object.fromEntries(
    configs.flatMap((text) => Object.entries(optionsOf(parse(text), capabilities, note))),
  );

  const twinned = ({ name, signature }: Declared): Twinned => {
    const make = (manner: Manner): Interface | string =>
      modelled(() => {
        const slice = new Slice(definitions, manner, note);
        const plain = slice.interfaceOf(signature(slice), options);
        const inUdl = { ...plain, signatures: plain.signatures.map((each) => ({ ...each, udl: true as const })) };
        return isFile && whyInexpressible(inUdl, capabilities) === undefined ? inUdl : plain;
      }, capabilities);
    // A callback only goes into Rust, so where a trait comes out, it is Rust that implements it.
    const isForeign = typeof make({ isForeign: true, hasDefaults: false }) === "object";
    const [whole, short] = [false, true].map((hasDefaults) => make({ isForeign, hasDefaults }));
    if (typeof whole !== "object") return { name, apis: [], whyNot: whole };
    return { name, apis: typeof short === "object" && !isDeepStrictEqual(short, whole) ? [whole, short] : [whole] };
  };
  const functions = namespaces.flatMap((each) => all(each, "functions"));
  const callables = [
    ...functions.map((node): Declared => ({ name: nameOf(node), signature: (slice) => slice.callable(node) })),
    ...types.flatMap(membersOf),
  ].map(twinned);
  return { callables, notes: [...notes] };
}
