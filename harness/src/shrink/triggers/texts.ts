import type { Trigger } from "../../model/cause.js";
import type { Interface, Variant } from "../../model/interface.js";
import { shapes } from "./shapes.js";

/** The kinds of declaration that have a doc comment, or can be deprecated. An error's code has a message too. */
export type Bearer =
  | "signature"
  | "parameter"
  | "record"
  | "field"
  | "enum"
  | "variant"
  | "error"
  | "error-code"
  | "object"
  | "callback"
  | "callback-method";

type Key = "doc" | "deprecated" | "message";
type Texts = Readonly<Partial<Record<Key, string>>>;

/** Text that the generator does not escape. `plain` gives it without what does harm there, or as it is. */
export function texts(key: Key, plain: (text: string, bearer: Bearer, language: string) => string): Trigger {
  return shapes((api, language) => {
    let isChanged = false;
    const on =
      (bearer: Bearer) =>
      <T extends Texts>(old: T): T => {
        const text = old[key] === undefined ? undefined : plain(old[key], bearer, language);
        isChanged ||= text !== old[key];
        return text === old[key] ? old : { ...old, [key]: text };
      };
    const withFields = <T extends Pick<Variant, "fields">>(old: T): T => ({
      ...old,
      fields: old.fields.map(on("field")),
    });
    const changed: Interface = {
      ...api,
      signatures: api.signatures.map((each) => ({
        ...on("signature")(each),
        params: each.params.map(on("parameter")),
      })),
      records: api.records.map(on("record")).map(withFields),
      enums: api.enums.map((each) => ({
        ...on("enum")(each),
        variants: each.variants.map(on("variant")).map(withFields),
      })),
      errors: api.errors.map((each) => ({
        ...on("error")(each),
        codes: each.codes.map(on("error-code")).map(withFields),
      })),
      objects: api.objects.map(on("object")),
      callbacks: api.callbacks.map((each) => ({
        ...on("callback")(each),
        methods: each.methods.map(on("callback-method")),
      })),
    };
    return isChanged ? changed : undefined;
  });
}
