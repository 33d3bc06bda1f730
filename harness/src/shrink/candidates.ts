import { whyInvalid } from "../draw/valid.js";
import { type Interface, declared } from "../model/interface.js";
import { neutralised } from "../model/neutral-names.js";
import { namesOf } from "../model/rewrite.js";
import type { Scenario } from "../model/scenario.js";
import { type Awkward, type Trial, isText } from "../model/trial.js";
import { type Type, isArray } from "../model/type.js";
import type { Value } from "../model/value.js";
import { Coercion, NoFiniteValue } from "./coerce.js";
import { type ShapeEdit, tidied } from "./shape-edits.js";
import { defaultText } from "./size.js";

const triedChoices = 12;

function containsItselfByValue(api: Interface): boolean {
  const visit = (type: Type, path: readonly string[]): boolean => {
    if (type.boxed) return false;
    if (type.kind === "optional") return visit(type.inner, path);
    if (isArray(type)) return visit(type.item, path);
    if (type.kind !== "record" && type.kind !== "enum") return false;
    if (path.includes(type.name)) return true;
    const bodies =
      type.kind === "record" ? [declared(api.records, type.name)] : declared(api.enums, type.name).variants;
    return bodies.some(({ fields }) => fields.some((field) => visit(field.type, [...path, type.name])));
  };
  return (
    api.records.some(({ name }) => visit({ kind: "record", name }, [])) ||
    api.enums.some(({ name }) => visit({ kind: "enum", name }, []))
  );
}

/** Whether a doc comment, a deprecation, an error's message or a default is this very text. */
export function hasText(api: Interface, text: string): boolean {
  const all = JSON.stringify(api, (key, value: unknown) => (key === "default" ? defaultText(value as Value) : value));
  return all.includes(`:${JSON.stringify(text)}`);
}

function awkwardLeft(api: Interface, awkward: Awkward | undefined): Awkward | undefined {
  if (awkward === undefined) return undefined;
  const asText = isText(awkward.position);
  const names = namesOf(api);
  const words = awkward.words.filter((word) => (asText ? hasText(api, word) : names.some(({ name }) => name === word)));
  const position = asText ? awkward.position : names.find(({ name }) => name === words[0])?.position;
  return position && words.length > 0 ? { position, words } : undefined;
}

/** The trial with another interface. Once nothing awkward is left in it, it is an ordinary trial. */
export function withInterface(trial: Trial, api: Interface, scenarios: readonly Scenario[]): Trial {
  const awkward = awkwardLeft(api, trial.awkward);
  const input = awkward === undefined && trial.awkward !== undefined ? "rust" : trial.input;
  return { api, scenarios, input, ...(awkward && { awkward }) };
}

/** Neutral names for all but the words that `kept` lists. */
export function renamed(trial: Trial, kept: readonly string[]): Trial {
  return withInterface(
    trial,
    neutralised(trial.api, (name) => !kept.includes(name)),
    trial.scenarios,
  );
}

/** The edited trial, once for each choice of the values that it lifts out of their containers. */
export function reshaped(
  trial: Trial,
  edit: ShapeEdit,
  isWanted: (api: Interface) => boolean,
  mostChoices = triedChoices,
): Trial[] {
  const api = tidied(edit(trial.api));
  if (containsItselfByValue(api) || !isWanted(api)) return [];
  const trials: Trial[] = [];
  for (let pick = 0, choices = 1; pick < Math.min(choices, mostChoices); pick++) {
    const coercions = trial.scenarios.map((scenario) => new Coercion(trial.api, api, scenario, pick));
    try {
      const scenarios = coercions.map((coercion) => coercion.run());
      trials.push(withInterface(trial, api, scenarios));
    } catch (error) {
      if (!(error instanceof NoFiniteValue)) throw error;
    }
    choices = Math.max(1, ...coercions.map((coercion) => coercion.choices));
  }
  return trials;
}

export function isValid(trial: Trial): boolean {
  return trial.scenarios.every(({ steps }) => steps.length > 0) && whyInvalid(trial) === undefined;
}
