import { type Plan, planFor } from "../../languages/plan.js";
import { type Interface, type Signature, keyOf } from "../../model/interface.js";
import { folded, ownNames } from "../../model/neutral-names.js";
import { probesOf } from "../../model/probes.js";
import { namesOf, rewriteNames } from "../../model/rewrite.js";
import { type NamePosition, type Trial, isPositional, isText } from "../../model/trial.js";
import { digest } from "../../support/digest.js";
import { present } from "../../support/errors.js";

const capitalised: readonly NamePosition[] = ["type", "variant", "error-code"];
const marker = /zq([a-p]{6})_?qz/gi;

/** The ids of the markers in a piece of text, however they are cased. */
export function markersIn(text: string): string[] {
  return [...text.matchAll(marker)].map(([, id = ""]) => id.toLowerCase());
}

/** Generators replace this ending, or add it where it is missing, so a marker keeps it. */
function endingOf(name: string): string {
  return /(?<=[a-z\d])(Error|Exception)$/.exec(name)?.[0] ?? "";
}

/** A probe is named after its object. */
function renamedProbe(signature: Signature): Signature {
  const type = signature.returns?.kind === "object" ? signature.returns : signature.params[0]?.type;
  if (signature.probe === undefined || type?.kind !== "object") return signature;
  return { ...signature, name: probesOf(type.name)[signature.probe].name };
}

/** Where the consumer must spell one awkward name, it relies on its style for none. */
function namesToSpell({ api, awkward }: Trial): string[] {
  if (awkward === undefined || isText(awkward.position)) return [];
  const names = ownNames(api).flatMap(({ name, position }) => (isPositional(position) ? [] : [name]));
  return names.some((name) => awkward.words.includes(name)) ? names : [];
}

/**
 * Stands a marker in place of each awkward name that a consumer must spell. No generator escapes a marker, and it has
 * two words, so that each way of casing it gives another spelling.
 */
export class Markers {
  private readonly awkward: ReadonlySet<string>;
  private readonly words = new Map<string, string>();
  private readonly positions = new Map<string, NamePosition>();

  constructor(trials: readonly Trial[]) {
    this.awkward = new Set(trials.flatMap(namesToSpell));
  }

  private markerFor(name: string, position: NamePosition): string {
    if (isPositional(position) || !this.awkward.has(name)) return name;
    const id = [...digest(name, position).slice(0, 6)].map((digit) => "abcdefghijklmnop"[parseInt(digit, 16)]).join("");
    this.words.set(id, name);
    this.positions.set(id, position);
    return capitalised.includes(position) ? `Zq${id}Qz${endingOf(name)}` : `zq${id}_qz`;
  }

  /** The part of a marker's word that it stands for. */
  private stemOf(id: string): string | undefined {
    const [word, position] = [this.words.get(id), this.positions.get(id)];
    const ending = word !== undefined && position && capitalised.includes(position) ? endingOf(word) : "";
    return word?.slice(0, word.length - ending.length);
  }

  /** The ids of those that the interface gets. */
  idsOf(api: Interface): string[] {
    if (this.awkward.size === 0) return [];
    return namesOf(api).flatMap(({ name, position }) => markersIn(this.markerFor(name, position)));
  }

  marked(api: Interface): Interface {
    const renamed = rewriteNames(api, (name, position) => this.markerFor(name, position));
    return { ...renamed, signatures: renamed.signatures.map(renamedProbe) };
  }

  /** With `keys`: the key that scripts have for each signature, by its key in the marked plan. */
  markedPlan({ api, whole, writtenOut }: Plan): { plan: Plan; keys: ReadonlyMap<string, string> } {
    const keys = new Map(
      this.marked(api).signatures.map((each, at) => [keyOf(each), keyOf(present(api.signatures[at], "a signature"))]),
    );
    const literals = [...keys].flatMap(([key, own]) => {
      const values = writtenOut.get(own);
      return values ? [[key, values] as const] : [];
    });
    return { plan: planFor(this.marked(whole), new Set(keys.keys()), new Map(literals)), keys };
  }

  /** The text with each marker's word in its place, as it was declared. */
  unmarked(text: string): string {
    return text.replace(marker, (found, id: string) => this.stemOf(id.toLowerCase()) ?? found);
  }

  /** Whether another word at the position of one of the text's markers differs from its word only in case or underscores. */
  hasNamesake(text: string): boolean {
    const keyOf = (id: string): string => `${this.positions.get(id)} ${folded(this.words.get(id) ?? "")}`;
    return markersIn(text).some((id) =>
      [...this.words.keys()].some((other) => other !== id && keyOf(other) === keyOf(id)),
    );
  }

  wordOf(id: string): string | undefined {
    return this.words.get(id);
  }

  wordsIn(text: string): string[] {
    return markersIn(text).flatMap((id) => this.stemOf(id) ?? []);
  }
}
