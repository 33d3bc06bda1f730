import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { typeClasses } from "../../src/model/capabilities.js";
import { declaredFeatures } from "../../src/model/features.js";
import { referenceInterfaces } from "../../src/model/file/reference.js";
import { interfaceJsonSchema } from "../../src/model/file/schema.js";
import { classOf, placedTypes, sliceFor } from "../../src/model/reach.js";
import { customsOf } from "../../src/model/rewrite.js";
import { weaveffiSchema } from "../../src/subjects/weaveffi/idl/write.js";
import { projectFiles, projectPath } from "../../src/support/project-files.js";

const apis = await referenceInterfaces();

test("the reference interfaces cover every class of type, and use all that they declare", () => {
  const classes = apis.flatMap((api) => placedTypes(api).map(({ type }) => classOf(api, type)));
  expect(new Set(classes)).toEqual(new Set(typeClasses));
  for (const api of apis) expect(sliceFor(api, api.signatures)).toEqual(api);
  expect([...new Set(apis.flatMap(declaredFeatures))].sort().join(" ")).toBe(
    "aligned-objects aligned-records async borrowed callback-errors callback-failures cancellation compact-enums " +
      "constants constructors defaults deprecation docs empty-records enum-values enum-widths errors field-defaults " +
      "generics methods packed-records recursion rust-traits statics unions untyped-errors value-methods",
  );
});

test("they can share one library", () => {
  const names = apis
    .flatMap((api) => [
      api.signatures,
      api.records,
      api.enums,
      api.errors,
      api.objects,
      api.callbacks,
      customsOf(api),
      ...api.errors.map(({ codes }) => codes),
    ])
    .flatMap((declarations) => declarations.map(({ name }) => name.replaceAll("_", "").toLowerCase()));
  expect(names).toEqual([...new Set(names)]);
});

test("the JSON Schema is current (vitest --update writes it)", async () => {
  await expect(`${JSON.stringify(interfaceJsonSchema([weaveffiSchema]), undefined, 2)}\n`).toMatchFileSnapshot(
    projectPath("reference-idl/interface.schema.json"),
  );
});

test("the JSON Schema accepts good files and no others", () => {
  const validate = new Ajv().compile(interfaceJsonSchema([weaveffiSchema]));
  const files = Object.entries({ ...projectFiles("reference-idl"), ...projectFiles("harness/test/cases") }).filter(
    ([name]) => name.endsWith(".yml"),
  );
  expect(files.length).toBeGreaterThan(apis.length);
  expect(files.filter(([, text]) => !validate(parse(text)))).toEqual([]);
  for (const bad of [{}, { format: 2 }, { format: 1, function: [] }, { format: 1, functions: [{ name: "1st" }] }]) {
    expect(validate(bad)).toBe(false);
  }
});
