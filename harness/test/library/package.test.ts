import { existsSync } from "node:fs";
import { cp, mkdir, symlink } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { execa } from "execa";
import { dir } from "tmp-promise";
import { type TestContext, afterAll, beforeAll, expect, test } from "vitest";
import { readReport } from "../../src/index.js";
import { projectPath } from "../../src/support/project-files.js";
import { checkout, commitAll, unsignedI16 } from "../gate/tinybind.js";
import { caseFile, requireLanes } from "../lanes/support.js";
import { put } from "../report/samples.js";

const { path: root, cleanup } = await dir({ prefix: "bindcheck-test-", unsafeCleanup: true });
const source = join(root, "source");
let files: string[];

// `npm test` tells its children of this project, and a user's shell would not.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(package|lifecycle|config_local)|VITEST|NODE_ENV)/.test(name)),
);
const inFolder = (cwd: string) => execa({ cwd, env, extendEnv: false, all: true });

/** A clone as it would be with the working files committed, and so with no `dist`. */
beforeAll(async () => {
  const { stdout } = await inFolder(projectPath())`git ls-files -z --cached --others --exclude-standard`;
  files = stdout.split("\0").filter((path) => path !== "" && existsSync(projectPath(path)));
  for (const path of files) await cp(projectPath(path), join(source, path));
  await commitAll(source);
});
afterAll(() => cleanup());

async function installAndRun(context: TestContext, name: string, spec: string): Promise<string> {
  const folder = join(root, name);
  await mkdir(folder);
  await inFolder(folder)`npm install --prefix . --prefer-offline --no-audit --no-fund ${spec}`;
  const data = files.filter((path) =>
    /^(consumers|docker|reference-crate|reference-idl|reports|examples|harness\/src\/subjects\/.*\/files)\//.test(path),
  );
  expect(data.filter((path) => !existsSync(join(folder, "node_modules/bindcheck", path)))).toEqual([]);

  const flags = ["--lang", "python", "--idl", caseFile("clean.yml"), "--values", "8"];
  const { exitCode, all } = await inFolder(folder)({ reject: false })`npx --no bindcheck run ${flags}`;
  expect(existsSync(join(folder, "bindcheck-report/report.html")), all).toBe(true);
  const report = readReport(join(folder, "bindcheck-report"));
  requireLanes(context, report);
  expect({ exitCode, ...report }).toMatchObject({ exitCode: 0, lanes: [{ signatures: 2, calls: 16 }] });
  return folder;
}

test("installed from a git URL, it runs", async (context) => {
  await installAndRun(context, "from-git", `git+${pathToFileURL(source).href}`);
});

test("installed from npm pack in a fresh clone, it runs, and the example's types and tests work", async (context) => {
  const { stdout } = await inFolder(source)`npm pack --silent --pack-destination ${root}`;
  const folder = await installAndRun(context, "from-pack", join(root, stdout.trim()));

  for (const name of ["vitest", "@types/node"]) {
    if (!existsSync(join(folder, "node_modules", name)))
      await symlink(projectPath("node_modules", name), join(folder, "node_modules", name));
  }
  const example = join(folder, "example");
  await cp(join(folder, "node_modules/bindcheck/examples/tinybind"), example, { recursive: true });
  put(join(example, "package.json"), '{ "type": "module" }');
  const tool = (name: string) => projectPath("node_modules/.bin", name);
  await inFolder(
    example,
  )`${tool("tsc")} --noEmit --strict --skipLibCheck --module nodenext --types node bindings.test.ts`;

  const subjects = { sound: await checkout(), faulty: await checkout(unsignedI16) };
  const flags = ["--config", "example/bindcheck.config.ts", "--subject", subjects.sound, "--signatures", "8"];
  expect((await inFolder(folder)`npx --no bindcheck run ${flags}`).stdout).toContain("1 of 1 lane ran");
  put(
    join(example, "both.test.ts"),
    `import { testLanes } from "bindcheck/vitest";
     import { describe } from "vitest";
     import config from "./bindcheck.config.js";
     for (const [name, subject] of Object.entries(${JSON.stringify(subjects)}))
       describe(name, () => testLanes({ ...config, subjects: [subject], signatures: 0, shrink: false }));`,
  );
  const result = await inFolder(example)({ reject: false })`${tool("vitest")} run both.test.ts --reporter json`;
  expect(JSON.parse(result.stdout).testResults[0].assertionResults).toMatchObject([
    { fullName: "sound tinybind 1.0.0 python", status: "passed" },
    { status: "failed", failureMessages: [expect.stringContaining("a parameter as u16 where the library has i16")] },
  ]);
});
