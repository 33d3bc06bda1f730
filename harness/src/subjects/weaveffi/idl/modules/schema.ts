import { z } from "zod";
import { name, type } from "../../../../model/file/schema.js";

// The early releases ignore keys that they do not know, so here those are listed as skipped and not refused.
const doc = z.string().nullish();
const flag = z.boolean().nullish();
const declared = { name, doc, deprecated: doc };
const param = z.object({ name, type, doc, mutable: flag });
const params = z.array(param).nullish();
const callable = z.object({
  ...declared,
  params,
  return: type.nullish(),
  throws: z.union([z.boolean(), z.string()]).nullish(),
  async: flag,
  cancellable: flag,
});
const callables = z.array(callable).nullish();
const field = z.object({ name, type, doc });
const fields = z.array(field);
const struct = z.object({ ...declared, fields, builder: flag });
const variant = z.object({ name, doc, value: z.int().nullish(), fields: fields.nullish() });
const enumeration = z.object({ ...declared, variants: z.array(variant) });
const code = z.object({ name, doc, code: z.int(), message: z.string(), fields: fields.nullish() });
const domain = z.object({ ...declared, codes: z.array(code) });
const object = z.object({ ...declared, constructors: callables, methods: callables, statics: callables });

const contents = z.object({
  name,
  doc,
  functions: callables,
  structs: z.array(struct).nullish(),
  enums: z.array(enumeration).nullish(),
  interfaces: z.array(object).nullish(),
  callback_interfaces: z.array(z.object({ ...declared, methods: z.array(callable) })).nullish(),
  callbacks: z.array(z.object({ name, doc, params })).nullish(),
  listeners: z.array(z.object({ name, doc, event_callback: z.string() })).nullish(),
});

export type Domain = z.infer<typeof domain>;
export type ModuleCallable = z.infer<typeof callable>;
export type ModuleField = z.infer<typeof field>;
export type ModuleParam = z.infer<typeof param>;

export interface Module extends z.infer<typeof contents> {
  readonly errors?: Domain | Domain[] | null;
  readonly modules?: Module[] | null;
}

/** The schemas that have modules, by their minor version: the last, and the first in which something changed. */
export const schemas = { last: 12, namesThrowers: 5, listsDomains: 12 } as const;

export function modulesSchema(minor: number): z.ZodType<{ modules: Module[] }> {
  const module: z.ZodType<Module> = contents.extend({
    errors: (minor >= schemas.listsDomains ? z.array(domain) : domain).nullish(),
    get modules(): z.ZodType<Module["modules"]> {
      return z.array(module).nullish();
    },
  });
  return z.object({ version: z.string(), modules: z.array(module) });
}

export function domainsOf({ errors }: Module): Domain[] {
  return [errors ?? []].flat();
}
