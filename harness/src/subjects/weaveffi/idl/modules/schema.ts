import { z } from "zod";
import { name, type } from "../../../../model/file/schema.js";

// WeaveFFI 0.3 ignores keys that it does not know, so here they are listed as skipped and not refused.
const doc = z.string().nullish();
const flag = z.boolean().nullish();
const param = z.object({ name, type, doc, mutable: flag });
const params = z.array(param).nullish();
const callable = z.object({
  name,
  doc,
  params,
  return: type.nullish(),
  async: flag,
  cancellable: flag,
  deprecated: doc,
});
const field = z.object({ name, type, doc });
const struct = z.object({ name, doc, fields: z.array(field), builder: flag });
const variant = z.object({ name, doc, value: z.int().nullish() });
const enumeration = z.object({ name, doc, variants: z.array(variant) });
const code = z.object({ name, doc, code: z.int(), message: z.string() });
const errors = z.object({ name, doc, codes: z.array(code) });
const callback = z.object({ name, doc, params });
const listener = z.object({ name, doc, event_callback: z.string() });

const module = z.object({
  name,
  functions: z.array(callable).nullish(),
  structs: z.array(struct).nullish(),
  enums: z.array(enumeration).nullish(),
  callbacks: z.array(callback).nullish(),
  listeners: z.array(listener).nullish(),
  errors: errors.nullish(),
  get modules(): z.ZodOptional<z.ZodNullable<z.ZodArray<typeof module>>> {
    return z.array(module).nullish();
  },
});

export const modulesSchema = z.object({ version: z.string(), modules: z.array(module) });

export type Modules = z.infer<typeof modulesSchema>;
export type Module = z.infer<typeof module>;
export type ModuleParam = z.infer<typeof param>;
