import type { Trigger } from "../../model/cause.js";
import type { Callable, Field } from "../../model/interface.js";
import type { Value } from "../../model/value.js";
import { shapes, signatures } from "./shapes.js";

/** A default of a parameter or a field, alone or in `Some`. `instead` gives a harmless one, or nothing if it is. */
export function defaultValues(instead: (value: Value, language: string) => Value | undefined): Trigger {
  const harmless = (value: Value, language: string): Value | undefined => {
    if (value.kind !== "some") return instead(value, language);
    const inner = harmless(value.value, language);
    return inner && { ...value, value: inner };
  };
  return shapes((api, language) => {
    let isChanged = false;
    const changed = <T extends Field>(field: T): T => {
      const value = field.default && harmless(field.default, language);
      isChanged ||= value !== undefined;
      return value ? { ...field, default: value } : field;
    };
    const signatures = api.signatures.map((each) => ({ ...each, params: each.params.map(changed) }));
    const records = api.records.map((each) => ({ ...each, fields: each.fields.map(changed) }));
    return isChanged ? { ...api, signatures, records } : undefined;
  });
}

/** A constant of such a value. It is taken out by passing the value as any other argument. */
export function constants(test: (value: Value) => boolean): Trigger {
  return signatures((signature) => {
    const isAtFault = ({ constant, default: value }: Callable["params"][number]): boolean =>
      constant === true && value !== undefined && test(value);
    // Only trailing parameters have defaults.
    const last = signature.params.findLastIndex(isAtFault);
    const params = signature.params.map((param, at) => {
      const { default: _, constant, ...bare } = param;
      return at <= last ? bare : param;
    });
    return last < 0 ? undefined : { ...signature, params };
  });
}
