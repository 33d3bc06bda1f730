import { z } from "zod";
import { callbackForms, enumLayouts, moduleKinds, recordForms, standardTraits } from "../interface.js";
import { integerKinds } from "../type.js";
import { limits } from "./limits.js";

export const formatVersion = 1;

/** Unicode's identifiers, as Rust has them. Keywords are allowed: how a generator copes with them is under test. */
export const identifier = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;

/** A key that may be left out or null. */
export function maybe<T extends z.ZodType>(schema: T, description: string): z.ZodOptional<z.ZodNullable<T>> {
  return schema.nullish().describe(description);
}

export const name = z
  .string()
  .max(limits.nameLength)
  .regex(identifier)
  .meta({ id: "name", description: "Letters of any script, digits and underscores, with no digit first." });
export const type = z.string().meta({
  id: "type",
  description:
    "i8 to i64, u8 to u64, usize, isize, f32, f64, bool, string, bytes, timestamp, duration, a declared name, T?, [T], [T; N], {K:V}, set<T>, box<T> or iter<T>.",
});
const doc = maybe(z.string(), "A doc comment.");
const declared = { name, doc, deprecated: maybe(z.string(), "A deprecation notice.") };

const field = z.strictObject({ name, type, doc }).meta({ id: "field" });
const fields = maybe(z.array(field), "The fields, in order.");

const param = z
  .strictObject({
    ...field.shape,
    borrowed: maybe(z.boolean(), "Rust takes it by reference."),
    default: z.unknown().optional().describe("What Rust receives when the argument is left out."),
    constant: maybe(z.boolean(), "The library declares the default as a constant, which the consumer passes."),
  })
  .meta({ id: "parameter" });

const callable = z
  .strictObject({
    ...declared,
    params: maybe(z.array(param), "The parameters, in order."),
    return: maybe(type, "The type of the result."),
    throws: maybe(z.string(), 'An error domain, or "any" for an error that is only a message.'),
    async: maybe(z.boolean(), "The function returns a future."),
    cancellable: maybe(z.boolean(), "An async call can be cancelled."),
    module: maybe(
      z.enum(moduleKinds),
      "A free function stands in a module inside that of the types, in one beside it, or in a crate that depends on theirs.",
    ),
    implements: maybe(z.enum(standardTraits), "A method stands for this trait of Rust's, which the type exports."),
    udl: maybe(z.boolean(), "The function and its types are declared in a UDL file."),
  })
  .meta({ id: "function" });

const variant = z.strictObject({
  name,
  value: maybe(z.int(), "The discriminant. By default one more than the last, from 0."),
  doc,
  fields,
});
const code = z.strictObject({ name, code: z.int(), message: z.string(), doc, fields });
const align = maybe(
  z
    .int()
    .min(1)
    .max(2 ** 29),
  "The Rust type's alignment in bytes: a power of two.",
);
const recordField = z
  .strictObject({ ...field.shape, default: z.unknown().optional().describe("What Rust receives when it is left out.") })
  .meta({ id: "recordField" });
const methods = maybe(z.array(callable), "Functions that are called on a value.");
const record = z.strictObject({
  ...declared,
  fields: maybe(z.array(recordField), "The fields, in order."),
  methods,
  packed: maybe(z.boolean(), "The record has no padding."),
  align,
  generic: maybe(z.boolean(), "The type of the first field is a type parameter in Rust."),
  form: maybe(z.enum(recordForms), "It crosses as a tuple, or as the bytes of an opaque type."),
});
const enumeration = z.strictObject({
  ...declared,
  variants: z.array(variant),
  methods,
  tag: maybe(z.enum(integerKinds), "The type of the discriminant."),
  layout: maybe(z.enum(enumLayouts), "How the variants' fields lie in memory."),
  error: maybe(z.boolean(), "Rust declares it as an error, though it is passed as a value."),
});
const domain = z.strictObject({
  ...declared,
  codes: z.array(code),
  plain: maybe(z.boolean(), "Rust declares it as an ordinary enum."),
});
const object = z.strictObject({
  ...declared,
  align,
  trait: maybe(z.boolean(), "To Rust it is a trait, which a private type implements."),
  constructors: maybe(z.array(callable), "Functions that return a new object."),
  methods: maybe(z.array(callable), "Functions that are called on an object."),
  statics: maybe(z.array(callable), "Functions in the object's namespace."),
});

export const documentSchema = z.strictObject({
  $schema: maybe(z.string(), "For editors."),
  format: z.literal(formatVersion).optional().describe("The version of bindcheck's format."),
  version: z.string().optional().describe("The version of a generator's own schema."),
  doc,
  options: maybe(
    z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])),
    "Settings of the generator, by their dotted keys in its configuration file.",
  ),
  imports: maybe(z.array(z.string()), "Files whose declarations join these, relative to this file."),
  customs: maybe(z.array(z.strictObject({ name, repr: type })), "Rust newtypes, each crossing as its repr."),
  records: maybe(z.array(record), "Data with named fields."),
  enums: maybe(z.array(enumeration), "Plain enums, and enums with data."),
  errors: maybe(z.array(domain), "Error domains."),
  interfaces: maybe(z.array(object), "Objects that live in Rust."),
  callbacks: maybe(
    z.array(
      z.strictObject({
        ...declared,
        methods: z.array(callable),
        form: maybe(z.enum(callbackForms), "Which of UniFFI's two kinds it is."),
      }),
    ),
    "Methods that the consumer implements.",
  ),
  functions: maybe(z.array(callable), "Free functions."),
  order: maybe(z.array(z.string()), 'Signatures, as "function" or "Object.member", that come first and in this order.'),
});

export type Document = z.infer<typeof documentSchema>;
export type FieldEntry = z.infer<typeof field>;
export type ParamEntry = z.infer<typeof param>;
export type CallableEntry = z.infer<typeof callable>;

/** The sections that declare something. */
export const sections = ["customs", "records", "enums", "errors", "interfaces", "callbacks", "functions"] as const;
export type Declarations = { readonly [S in (typeof sections)[number]]: NonNullable<Document[S]> };

/** The keys of an object's members, in the order in which they are read. */
export const memberKeys = { constructor: "constructors", method: "methods", static: "statics" } as const;
export const roles = ["constructor", "method", "static"] as const;

/** The JSON Schema for editors, kept in reference-idl/interface.schema.json. `versions` are those of the generators' own schemas that it also fits. */
export function interfaceJsonSchema(versions: readonly string[]): object {
  return {
    title: "A bindcheck interface file",
    ...z.toJSONSchema(
      documentSchema.extend({
        version: z
          .literal(versions)
          .optional()
          .describe(documentSchema.shape.version.description ?? ""),
      }),
      { target: "draft-7" },
    ),
    anyOf: [{ required: ["format"] }, { required: ["version"] }],
  };
}
