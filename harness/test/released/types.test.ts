import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { projectPath } from "../../src/support/project-files.js";
import { type Exports, compileAgainst } from "./public-types.js";
import { json, stored } from "./support.js";

const sources = readdirSync(stored("program")).filter((name) => name.endsWith(".ts"));
const today = compileAgainst(
  projectPath(),
  sources.map((name) => stored("program", name)),
);

/** Types that users only read. They write the others, which therefore cannot gain a required member. */
const onlyRead = ["Report", "LaneReport", "Finding", "ProgressEvent", "Interface", "Signature", "Source"];
const unions = ["CheckName", "LanguageName", "Feature", "TypeClass"];

test("the released program and subject type-check", () => {
  expect(today.errors).toEqual([]);
});

test.each(Object.entries(json<Exports>(stored("exports.json"))))("%s keeps its exports", async (path, released) => {
  const values = await import(/* @vite-ignore */ path);
  for (const [name, before] of Object.entries(released)) {
    const now = today.exports[path]?.[name];
    expect(now, name).toBeDefined();
    if (before === "value") {
      expect(values[name], name).toBeDefined();
      continue;
    }
    const members = [...now!];
    const isRead = onlyRead.includes(name);
    // What users read may become certain, and what they write may become optional.
    const stands = (member: string) =>
      members.includes(member) || members.includes(isRead ? member.replace("?", "") : `${member}?`);
    const lost = before.filter((member) => !stands(member));
    const added = members.filter((member) => !member.endsWith("?") && !before.includes(member));
    const newlyRequired = isRead || unions.includes(name) ? [] : added;
    expect({ lost, newlyRequired }, name).toEqual({ lost: [], newlyRequired: [] });
  }
});
