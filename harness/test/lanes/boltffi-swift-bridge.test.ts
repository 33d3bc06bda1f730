import { expect, test } from "vitest";
import { caseFile, check } from "./support.js";

const spellings = { idl: [caseFile("spellings.yml")], checks: ["generate", "build", "value"], values: 4 } as const;

test.for([
  ["boltffi", "dotnet", 9],
  ["boltffi", "java", 9],
  ["swift-bridge", "swift", 8],
] as const)(
  "%s to %s carries the shapes that it spells in its own way",
  async ([subject, language, count], context) => {
    const { lanes, findings } = await check(context, { ...spellings, subjects: [subject], languages: [language] });
    expect(findings).toEqual([]);
    expect(lanes).toMatchObject([{ signatures: count }]);
  },
);
