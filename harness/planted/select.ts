import fc from "fast-check";
import { type PlantedFault, languagesOf } from "./planted-fault.js";

export interface Selection {
  readonly check?: readonly string[];
  readonly lang?: readonly string[];
  readonly subject?: readonly string[];
  /** A part of the fault's name. */
  readonly name?: string;
  /** A part of the path of the interface file that it is planted in. */
  readonly idl?: string;
  /** How many plants to draw from those that are left. A plant is one fault in one lane. */
  readonly sample?: number;
  readonly seed?: number;
}

/** The faults that have a chosen plant, each with only its chosen lanes. */
export function select(faults: readonly PlantedFault[], selection: Selection): PlantedFault[] {
  const { check, lang, subject, name = "", idl = "", sample, seed = 1 } = selection;
  const allows = (choices: readonly string[] | undefined, word: string): boolean => choices?.includes(word) ?? true;
  const plants = faults
    .filter((fault) => allows(check, fault.check) && allows(subject, fault.subject))
    .filter((fault) => fault.name.includes(name) && fault.idl.includes(idl))
    .flatMap((fault) => languagesOf(fault).map((language) => ({ fault, language })))
    .filter(({ language }) => allows(lang, language));
  const count = Math.min(sample ?? Infinity, plants.length);
  const [chosen = []] = fc.sample(fc.subarray(plants, { minLength: count, maxLength: count }), { seed, numRuns: 1 });
  return faults.flatMap((fault) => {
    const edits = chosen
      .filter((each) => each.fault === fault)
      .map(({ language }) => [language, fault.edits[language]]);
    return edits.length > 0 ? [{ ...fault, edits: Object.fromEntries(edits) }] : [];
  });
}
