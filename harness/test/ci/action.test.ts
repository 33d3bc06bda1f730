import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { execa } from "execa";
import { expect, test } from "vitest";
import { projectPath } from "../../src/support/project-files.js";
import { commitAll } from "../gate/tinybind.js";
import { put, scratch } from "../report/samples.js";

/** Runs the Action's script beside a bindcheck that only records its arguments, and exits with 1. */
async function action(inputs: Record<string, string>, cwd = scratch()) {
  const home = scratch();
  cpSync(projectPath("ci/action"), join(home, "action"), { recursive: true });
  put(join(home, "start.mjs"), "console.error(JSON.stringify(process.argv.slice(2))); process.exit(1);");
  put(join(cwd, "out/report.md"), "## The report");
  const summary = join(home, "summary");
  const env = {
    ...{ INPUT_COMMAND: "gate", INPUT_SUBJECT: "", INPUT_BASE: "", INPUT_SHARD: "", INPUT_ARGS: "", INPUT_OUT: "out" },
    ...{ PULL_REQUEST_BASE: "", GITHUB_STEP_SUMMARY: summary, ...inputs },
  };
  const { exitCode, stderr } = await execa("bash", [join(home, "action/run.sh")], { cwd, env, reject: false });
  const last = stderr.split("\n").at(-1)!;
  return {
    exitCode,
    said: exitCode === 1 ? JSON.parse(last) : last,
    summary: existsSync(summary) && readFileSync(summary, "utf8"),
  };
}

test("a gate fetches the pull request's base into a shallow clone, and passes on the exit code and the report", async () => {
  const [origin, clone] = [scratch(), scratch()];
  for (const text of ["base", "head"]) await commitAll(join(put(join(origin, "file"), text), ".."));
  const { stdout: base } = await execa({ cwd: origin })`git rev-parse HEAD~`;
  await execa`git clone --depth 1 ${pathToFileURL(origin).href} ${clone}`;
  expect(await action({ INPUT_SUBJECT: "weaveffi=.", PULL_REQUEST_BASE: base }, clone)).toEqual({
    exitCode: 1,
    said: ["gate", "--out=out", `--base=git:${base}`, "--head=weaveffi=."],
    summary: "## The report",
  });
  expect((await execa({ cwd: clone })`git show ${base}:file`).stdout).toBe("base");
});

test("arguments stay text", async () => {
  const text = '--post-generate=echo "$(date)" * a';
  const { said, summary } = await action({
    INPUT_COMMAND: "run",
    INPUT_SHARD: "1/2",
    INPUT_ARGS: `--for=2h\n${text}\n`,
  });
  expect({ said, summary }).toEqual({ said: ["run", "--out=out", "--shard=1/2", "--for=2h", text], summary: false });
});

test("a merge takes every downloaded shard", async () => {
  const SHARDS = scratch();
  const folders = ["a 1", "a 2"].map((name) => join(put(join(SHARDS, name, "report.json"), "{}"), ".."));
  expect((await action({ INPUT_COMMAND: "merge", SHARDS })).said).toEqual(["merge", "--out=out", ...folders]);
});

test.each([
  [{}, "needs the input 'subject'"],
  [{ INPUT_SUBJECT: "weaveffi=." }, "Give the input 'base'"],
  [{ INPUT_COMMAND: "clean" }, "must be gate, run, check or merge"],
])("refuses the inputs %j", async (inputs, cause) => {
  expect(await action(inputs)).toMatchObject({ exitCode: 2, said: expect.stringContaining(cause) });
});

test("images are loaded before the job, and packed again only if it has built one", async () => {
  const home = scratch();
  cpSync(projectPath("ci/action"), join(home, "action"), { recursive: true });
  const standIn = `import fs from "node:fs";
    const [command, verb] = process.argv.slice(2);
    fs.appendFileSync("calls", command + " " + verb + "\\n");
    if (command === "images") process.stdout.write(fs.readFileSync("engine"));`;
  put(join(home, "start.mjs"), standIn);
  const env = {
    ...{ INPUT_COMMAND: "run", INPUT_SUBJECT: "", INPUT_SHARD: "", INPUT_ARGS: "", INPUT_OUT: "out" },
    ...{ IMAGES: put(join(home, "images"), "an archive"), GITHUB_OUTPUT: put(join(home, "output"), "") },
  };
  const step = async (name: string, images: string) => {
    put(join(home, "engine"), images);
    put(join(home, "calls"), "");
    await execa("bash", [`action/${name}.sh`], { cwd: home, env });
    return readFileSync(join(home, "calls"), "utf8").trim().split("\n");
  };
  expect(await step("run", "rust\n")).toEqual(["images load", "run --out=out"]);
  expect(existsSync(env.IMAGES)).toBe(false);
  expect(await step("keep", "rust\n")).toEqual(["clean --unused", "images list"]);
  expect(readFileSync(env.GITHUB_OUTPUT, "utf8")).toBe("");
  expect(await step("keep", "rust\npython\n")).toContain("images save");
  expect(readFileSync(env.GITHUB_OUTPUT, "utf8")).toMatch(/^images=[0-9a-f]{16}\n$/);
});
