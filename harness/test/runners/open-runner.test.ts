import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { openRunner, type RunnerOptions } from "../../src/runners/open-runner.js";
import type { Runner } from "../../src/runners/runner.js";
import { ToolchainMissing, UsageError } from "../../src/support/errors.js";
import { MockMachine } from "./support/mock-machine.js";
import { patience } from "./support/processes.js";
import { enterScratch, type Scratch } from "./support/scratch.js";

let scratch: Scratch;
let machine: MockMachine;
let notices: string[];
const runners: Runner[] = [];
beforeEach(() => {
  scratch = enterScratch();
  machine = new MockMachine(scratch.root);
  notices = [];
});
afterEach(async () => {
  await Promise.all(runners.splice(0).map((runner) => runner.close()));
  scratch.remove();
});

async function open(options: Omit<RunnerOptions, "notify">): Promise<Runner> {
  const runner = await openRunner({ ...options, notify: (message) => notices.push(message) });
  runners.push(runner);
  return runner;
}

describe("choosing a runner", { timeout: patience }, () => {
  it("takes containers when an engine answers", async () => {
    machine.addPodman();
    expect((await open({ kind: "auto" })).kind).toBe("container");
    expect(notices).toEqual([]);
  });

  it("falls back to the host, and says why", async () => {
    machine.add("docker", "echo the daemon is not running >&2; exit 1");
    expect((await open({ kind: "auto" })).kind).toBe("host");
    expect(notices).toEqual([expect.stringMatching(/the daemon is not running.*bindcheck setup/)]);
  });

  it("refuses containers without an engine", async () => {
    const opening = open({ kind: "container" });
    await expect(opening).rejects.toThrow(ToolchainMissing);
    await expect(opening).rejects.toThrow("bindcheck setup");
  });

  it("never pulls or builds in place of the user's own image", async () => {
    machine.addPodman();
    const runner = await open({ kind: "container", images: { go: "my-go:1" } });
    expect(await runner.isReady("go")).toBe(false);
    await expect(runner.open("go")).rejects.toThrow("podman pull my-go:1");
    expect([...machine.calls("podman", "pull"), ...machine.calls("podman", "build")]).toEqual([]);
  });

  it("refuses a missing mount and a cache that cannot be written", async () => {
    await expect(open({ kind: "host", mounts: [join(scratch.root, "absent")] })).rejects.toThrow(UsageError);
    vi.stubEnv("BINDCHECK_CACHE", join(scratch.root, "images", "below-a-file"));
    await expect(open({ kind: "host" })).rejects.toThrow("Set BINDCHECK_CACHE");
  });
});

describe("the host's toolchains", { timeout: patience }, () => {
  it("names what is missing, what is too old, and the remedy", async () => {
    machine.addRust("1.95.0");
    machine.add("ruby", "echo ruby 3.1.2p20");
    const runner = await open({ kind: "host" });
    await expect(runner.open("go")).rejects.toThrow(/Go was not found.*Install Go 1.24 or later/);
    await expect(runner.open("ruby")).rejects.toThrow(/Ruby on PATH is 3.1.2, and 3.2 or later is needed/);
  });

  it("changes the fingerprint with the compiler", async () => {
    const fingerprint = async (version: string): Promise<string> => {
      machine.addRust(version);
      return (await (await open({ kind: "host" })).open("rust")).fingerprint;
    };
    const first = await fingerprint("1.95.0");
    expect(await fingerprint("1.95.0")).toBe(first);
    expect(await fingerprint("1.96.0")).not.toBe(first);
  });

  it("downloads Node's tools once, and names them as the image does", async () => {
    machine.addRust("1.95.0");
    machine.add("node", "echo v20.19.0");
    machine.add("npm", "touch node_modules");
    expect(await (await open({ kind: "host" })).isReady("node")).toBe(false);
    await runners[0]!.open("node");

    const runner = await open({ kind: "host" });
    expect(await runner.isReady("node")).toBe(true);
    const script = 'test -e "$NODE_PATH"; grep koffi "${NODE_TOOLS%/*}/package.json"';
    const outcome = await (await runner.open("node")).run({ script, cwd: runner.workDir, timeoutSeconds: 600 });
    expect(outcome.exitCode).toBe(0);
    expect(machine.calls("npm")).toHaveLength(1);
  });
});

describe("work folders", { timeout: patience }, () => {
  it("are swept when their run is dead, and only then", async () => {
    const [dead, foreign] = [join(scratch.tmp, "bindcheck-run-dead"), join(scratch.tmp, "bindcheck-run-notes")];
    const live = await open({ kind: "host" });
    for (const folder of [dead, foreign]) mkdirSync(folder);
    writeFileSync(join(dead, "disposable"), "");
    await open({ kind: "host" });
    expect([dead, foreign, live.workDir].map((folder) => existsSync(folder))).toEqual([false, true, true]);
  });

  it("are kept on request, even from later sweeps", async () => {
    vi.stubEnv("BINDCHECK_KEEP_WORK", "1");
    const runner = await open({ kind: "host" });
    await runner.close();
    expect(notices).toEqual([expect.stringContaining(runner.workDir)]);
    await open({ kind: "host" });
    expect(existsSync(runner.workDir)).toBe(true);
  });
});
