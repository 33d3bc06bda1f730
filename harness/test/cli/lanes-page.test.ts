import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { chosenLanes } from "../../src/cli/chosen-lanes.js";
import { overviewMarkdown } from "../../src/report/capabilities-text.js";
import { projectPath } from "../../src/support/project-files.js";
import { bindcheck } from "./in-process.js";

const marker =
  "<!-- The rest is the output of `bindcheck list --markdown`. `npx vitest run lanes-page -u` renews it. -->\n\n";

test("docs/lanes.md shows what the registry holds", async () => {
  const path = projectPath("docs/lanes.md");
  const [introduction] = readFileSync(path, "utf8").split(marker);
  const { output } = await bindcheck(".", "list", "--markdown");
  await expect(introduction + marker + output).toMatchFileSnapshot(path);
});

test("the README's table of subjects is the registry's", async () => {
  const path = projectPath("README.md");
  const table = /^\| Subject \| Versions .*\n(\|.*\n)+/m;
  const text = readFileSync(path, "utf8");
  expect(text).toMatch(table);
  await expect(text.replace(table, overviewMarkdown(chosenLanes({})))).toMatchFileSnapshot(path);
});
