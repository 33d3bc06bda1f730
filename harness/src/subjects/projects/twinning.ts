import type { Capabilities } from "../../model/capabilities.js";
import { whyInexpressible } from "../../model/features.js";
import { parseInterface } from "../../model/file/read.js";
import { interfaceText } from "../../model/file/write.js";
import type {
  CallbackDecl,
  EnumDecl,
  ErrorDecl,
  Interface,
  ObjectDecl,
  RecordDecl,
  Signature,
} from "../../model/interface.js";
import { type Options, unknownOption } from "../../model/options.js";
import { UsageError } from "../../support/errors.js";

/** Something of a declaration that the model cannot hold. It costs only the callables that need it. */
export class Unmodelled extends Error {}

/** The types that one callable reaches, gathered as a generator's description of them is read. */
export class Gathered {
  readonly records: RecordDecl[] = [];
  readonly enums: EnumDecl[] = [];
  readonly errors: ErrorDecl[] = [];
  readonly objects: ObjectDecl[] = [];
  readonly callbacks: CallbackDecl[] = [];
  /** By a type's name: what it is declared as. */
  readonly entered = new Map<string, string>();

  /** Calls `add` the first time, and not again while a type that holds itself is being read. */
  declare(name: string, as: string, add: () => void): void {
    const before = this.entered.get(name);
    if (before !== undefined && before !== as) throw new Unmodelled(`${name} is both ${before} and ${as} here`);
    this.entered.set(name, as);
    if (before === undefined) add();
  }

  interfaceOf(signature: Signature, options: Options): Interface {
    const { records, enums, errors, objects, callbacks } = this;
    return { records, enums, errors, objects, callbacks, signatures: [signature], ...withOptions(options) };
  }
}

export function withOptions(options: Options): Pick<Interface, "options"> {
  return Object.keys(options).length > 0 ? { options } : {};
}

/** The one definition that a name stands for. */
export function onlyOne<T>(name: string, [only, other]: readonly T[] = []): T {
  if (other) throw new Unmodelled(`two crates declare a type ${name}, and the twin is one crate`);
  if (only === undefined) throw new Unmodelled(`${name} is declared in a crate that is not part of the input`);
  return only;
}

export function unnamedFieldsNote(variant: string): string {
  return `The fields of ${variant} have no names, and are checked as x0 and so on.`;
}

function dotted(table: unknown, path: readonly string[]): [string, unknown][] {
  return typeof table === "object" && table !== null && !Array.isArray(table)
    ? Object.entries(table).flatMap(([key, value]) => dotted(value, [...path, key]))
    : [[path.join("."), table]];
}

/** Those of a project's settings that the styles can follow. `matters` picks the others that are worth a note. */
export function optionsOf(
  config: unknown,
  { options }: Capabilities,
  note: (text: string) => void,
  matters = /./,
): Options {
  const [kept, left]: [Record<string, Options[string]>, string[]] = [{}, []];
  for (const [key, value] of dotted(config, [])) {
    const isPlain = typeof value === "string" || typeof value === "number" || typeof value === "boolean";
    if (isPlain && unknownOption({ [key]: value }, options) === undefined) kept[key] = value;
    else if (matters.test(key)) left.push(key);
  }
  if (left.length > 0) note(`Only the real bindings have these settings, and not the twin: ${left.join(", ")}.`);
  return kept;
}

/** The interface that `make` gives, or why there is none that the subject's styles can call. */
export function modelled(make: () => Interface, capabilities: Capabilities): Interface | string {
  try {
    const api = make();
    // The reader of interface files holds the rules of the model.
    parseInterface(interfaceText(api), "twin");
    return whyInexpressible(api, capabilities) ?? api;
  } catch (error) {
    if (error instanceof Unmodelled) return `The model cannot hold it: ${error.message}.`;
    if (!(error instanceof UsageError)) throw error;
    return `The model cannot hold it: ${error.message.replace(/^twin\S* /, "").replace(/\. .*/s, ".")}`;
  }
}
