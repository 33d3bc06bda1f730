import type { Trigger } from "../../../model/cause.js";
import type { Field } from "../../../model/interface.js";
import type { Value } from "../../../model/value.js";
import { shapes } from "../../cause-kit.js";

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
