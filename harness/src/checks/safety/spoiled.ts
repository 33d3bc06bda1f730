import type { Auditing } from "../../languages/auditing.js";
import type { MisuseKind } from "../../model/audit-patterns.js";
import { type Interface, type Param, declared, inputsOf, isPlainEnum } from "../../model/interface.js";
import { sliceFor } from "../../model/reach.js";
import { type Call, callsOf } from "../../model/scenario.js";
import { type Type, integerRange, isIntegerKind, timeOf } from "../../model/type.js";
import { mapTypedValues } from "../../model/typed-values.js";
import type { Value } from "../../model/value.js";
import { present } from "../../support/errors.js";

const kinds = ["integer out of range", "enum out of range", "ill-formed string"] as const;
type Kind = (typeof kinds)[number];

export function isSpoiling(kind: MisuseKind): kind is Kind {
  return kinds.some((each) => each === kind);
}

/** U+D800 as UTF-8 would spell it. Strings of UTF-16 hold it as a lone surrogate, and strings of bytes as it is. */
export const surrogateHex = "eda080";

/** A consumer passes a place that no variant has as the enum's raw value. This one fits any underlying type. */
const noVariant = 119;

interface Bad {
  readonly value: Value;
  readonly deed: string;
}

function badValues(kind: Kind, api: Interface, type: Type, { machineIntegers }: Auditing): Bad[] {
  switch (kind) {
    case "integer out of range": {
      if (!isIntegerKind(type.kind) || timeOf(type) || (machineIntegers && type.kind.endsWith("64"))) return [];
      const { min, max } = integerRange(type.kind);
      return [max + 1n, min - 1n].map((value) => ({
        value: { kind: "integer", value },
        deed: `It passes ${value} where Rust takes ${type.kind}.`,
      }));
    }
    case "enum out of range": {
      const declaration = type.kind === "enum" ? declared(api.enums, type.name) : undefined;
      if (declaration === undefined || !isPlainEnum(declaration)) return [];
      // Bindings number variants by their discriminants, or by their places from 0 or from 1.
      const { variants } = declaration;
      if (variants.length >= noVariant || variants.some(({ value }) => value === noVariant)) return [];
      const deed = `It passes ${noVariant} for an enum that has no such value.`;
      return [{ value: { kind: "variant", index: noVariant, fields: [] }, deed }];
    }
    case "ill-formed string": {
      const value: Value = { kind: "bytes", value: Buffer.from(surrogateHex, "hex") };
      return type.kind === "string" ? [{ value, deed: "It passes a string that holds a lone surrogate, U+D800." }] : [];
    }
  }
}

/** What has a default is not passed, so it cannot be spoiled. */
function isPassedWhole(api: Interface, input: Param | undefined): boolean {
  if (input === undefined) return true;
  const { records } = sliceFor(api, [{ name: "holder", params: [input] }]);
  return [input, ...records.flatMap(({ fields }) => fields)].every((each) => each.default === undefined);
}

/** The call's arguments, each time with one part that its type does not allow: the first such part of each argument. */
export function spoiled(kind: Kind, api: Interface, call: Call, auditing: Auditing): { args: Value[]; deed: string }[] {
  const bare: Call = { ...call, invocations: [], reply: { kind: "return" } };
  const mapped = (change: (type: Type, value: Value, part: number) => Value): readonly Value[] => {
    let part = 0;
    const { scenario } = mapTypedValues(
      api,
      { steps: [{ kind: "call", call: bare }], ending: "release" },
      (type, value) => change(type, value, part++),
    );
    return present(callsOf(scenario)[0], "a call").args;
  };
  const inputs = inputsOf(present(api.signatures[call.signature], "a called signature"));
  const found: { part: number; bad: Bad }[] = [];
  // Parts are visited from the inside out, so an argument ends with itself.
  let place = 0;
  let isDone = false;
  mapped((type, value, part) => {
    const bads = isDone || !isPassedWhole(api, inputs[place]) ? [] : badValues(kind, api, type, auditing);
    found.push(...bads.map((bad) => ({ part, bad })));
    isDone ||= bads.length > 0;
    if (type === inputs[place]?.type && value === call.args[place]) [place, isDone] = [place + 1, false];
    return value;
  });
  return found.map(({ part, bad }) => ({
    args: [...mapped((_, value, at) => (at === part ? bad.value : value))],
    deed: bad.deed,
  }));
}
