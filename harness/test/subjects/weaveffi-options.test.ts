import { expect, test } from "vitest";
import { proofsOf } from "../../src/model/cause.js";
import { emptyInterface } from "../../src/model/interface.js";
import { outermost } from "../../src/model/place.js";
import { rubyEmptyMessage } from "../../src/subjects/weaveffi/causes/ruby-empty-message.js";

test.each([
  [undefined, "Probe::Error"],
  [{ "generators.ruby.module_name": "SampleApi" }, "SampleApi::Error"],
])("Ruby's empty message is predicted under the options %j", (options, value) => {
  const [proof] = proofsOf(rubyEmptyMessage);
  const callable = { name: "fn0", params: [] };
  const place = outermost(
    { api: { ...emptyInterface, options }, callable, direction: "from-rust" },
    { kind: "string" },
  );
  expect(proof && "value" in proof && proof.value({ kind: "string", value: "" }, place)).toEqual({
    kind: "string",
    value,
  });
});
