import { join } from "node:path";
import { expect, test } from "vitest";
import { put, scratch } from "../report/samples.js";
import { check } from "./support.js";

test("a variant named like a macro of stdio.h does not break bindcheck's own consumer", async (context) => {
  const text = `format: 1
enums: [{ name: Token, variants: [{ name: EOF, fields: [{ name: line, type: i32 }] }, { name: Comma }] }]
functions: [{ name: next_token, return: Token }]`;
  const report = await check(context, { languages: ["c"], idl: [put(join(scratch(), "api.yml"), text)] });
  expect(report).toMatchObject({ findings: [], errors: [], lanes: [{ status: "ran", signatures: 1 }] });
});
