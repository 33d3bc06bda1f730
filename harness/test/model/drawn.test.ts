import { expect, test } from "vitest";
import { drawNameTrials } from "../../src/draw/names.js";
import { drawTrials } from "../../src/draw/trials.js";
import { parseInterface } from "../../src/model/file/read.js";
import { interfaceText } from "../../src/model/file/write.js";
import { scenariosFromJson, scenariosToJson } from "../../src/model/scenario-json.js";
import { full } from "../draw/capabilities.js";

const options = { capabilities: full, seed: 1, first: 0, count: 150, values: 2 };

test("whatever is drawn can be stored in a finding and read back", () => {
  for (const { api, scenarios } of [
    ...drawTrials(options),
    ...drawNameTrials({
      ...options,
      reserved: ["null", "true", "string", "any", "__proto__"],
      harvested: [],
      inputs: ["rust", "idl", "idl-alone"],
    }),
  ]) {
    const text = interfaceText(api);
    expect(parseInterface(text, text)).toEqual(api);
    const json = JSON.stringify(scenariosToJson(scenarios));
    expect(JSON.stringify(scenariosToJson(scenariosFromJson(JSON.parse(json) as unknown[])))).toBe(json);
  }
});
