import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { basename, dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import type { RunnerKind } from "../../src/model/results/report.js";
import { runLabel } from "../../src/runners/container/container-runner.js";
import { openRunner } from "../../src/runners/open-runner.js";
import type { Command, Outcome, Runner, Toolbox } from "../../src/runners/runner.js";
import { HarnessError, Interrupted } from "../../src/support/errors.js";
import { hostHasRust, testEngine } from "./support/availability.js";
import { commandLines, countRunning, eventually, patience, startProgram, uniqueSleep } from "./support/processes.js";
import { type Scratch, enterScratch } from "./support/scratch.js";

const engine = await testEngine();
const available: Record<RunnerKind, boolean> = { container: engine !== undefined, host: await hostHasRust() };

let scratch: Scratch;
let checkout: string;
beforeAll(() => {
  scratch = enterScratch();
  checkout = join(scratch.root, "a checkout");
  mkdirSync(checkout);
  writeFileSync(join(checkout, "source"), "theirs");
});
afterAll(() => scratch.remove());

const open = (kind: RunnerKind): Promise<Runner> => openRunner({ kind, mounts: [checkout], notify: () => undefined });

/** `setsid` the program is Linux's alone. */
const daemon = (commandLine: string): string => `perl -MPOSIX -e 'setsid; exec @ARGV' ${commandLine} &`;

async function containersOf(workDir: string): Promise<string> {
  const filter = `label=${runLabel}=${basename(dirname(workDir))}`;
  return (await engine?.cli(["ps", "--all", "--quiet", "--filter", filter]))?.output.trim() ?? "";
}

describe.each(["container", "host"] as const)("the %s runner", (kind) => {
  describe.runIf(available[kind])("with one toolbox", { timeout: patience }, () => {
    let runner: Runner;
    let toolbox: Toolbox;
    beforeAll(async () => {
      runner = await open(kind);
      toolbox = await runner.open("rust");
    }, patience);
    afterAll(() => runner.close(), patience);

    const command = (script: string): Command => ({ script, cwd: runner.workDir, timeoutSeconds: 600 });
    const run = (script: string, more: Partial<Command> = {}): Promise<Outcome> =>
      toolbox.run({ ...command(script), ...more });

    it("names its toolchain, and opens it once", async () => {
      expect(toolbox).toMatchObject({ runner: kind, version: expect.stringMatching(/^rustc 1\./) });
      expect(await runner.isReady("rust")).toBe(true);
      expect(await runner.open("rust")).toBe(toolbox);
    });

    it("gives both streams in order, and stops at the first failure", async () => {
      const outcome = await run("echo é; echo two >&2; (exit 3); echo never");
      expect(outcome).toMatchObject({ exitCode: 3, timedOut: false, output: "é\ntwo\n" });
    });

    it("passes the folder and variables as they are, and no input", async () => {
      const cwd = join(runner.workDir, "ä 'b'");
      mkdirSync(cwd);
      const env = { AWKWARD: "a=b\n$c 'd'", EMPTY: "" };
      const { output } = await run('cat; printf "%s|" "$PWD" "$AWKWARD" "${EMPTY-unset}" "$LANG"', { cwd, env });
      expect(output).toBe(`${cwd}|${env.AWKWARD}||C.UTF-8|`);
      expect((await run('echo "${AWKWARD-unset}"')).output).toBe("unset\n");
    });

    it("says when the folder is missing", async () => {
      const outcome = await run("true", { cwd: join(runner.workDir, "absent") });
      expect(outcome).toMatchObject({ exitCode: 126, output: expect.stringContaining("absent") });
    });

    it("reports a crash as a shell does, with core dumps off", async () => {
      expect(await run("ulimit -c; kill -SEGV $$")).toMatchObject({ exitCode: 139, timedOut: false, output: "0\n" });
    });

    it("keeps concurrent commands apart", async () => {
      const numbers = Array.from({ length: 100 }, (_, n) => n);
      const outcomes = await Promise.all(numbers.map((n) => run(`echo ${n}; exit ${n}`)));
      expect(outcomes.map(({ exitCode, output }) => [exitCode, output])).toEqual(numbers.map((n) => [n, `${n}\n`]));
    });

    it("cuts very long output in the middle", async () => {
      const { output } = await run("seq 1 999999");
      expect(output.length).toBeLessThan(1_100_000);
      expect([output.slice(0, 4), output.slice(-7)]).toEqual(["1\n2\n", "999999\n"]);
      expect(output.includes("bytes left out")).toBe(true);
    });

    it("runs a script too long for an argument", async () => {
      expect((await run(`# ${"x".repeat(300_000)}\necho end`)).output).toBe("end\n");
    });

    it("makes files that belong to the user", async () => {
      await run("touch made");
      expect(statSync(join(runner.workDir, "made")).uid).toBe(process.getuid!());
    });

    it("kills a command and its children when the time is up", async () => {
      const sleep = uniqueSleep();
      const outcome = await run(`trap '' TERM; ${sleep} & ${sleep}`, { timeoutSeconds: 0.5 });
      expect(outcome).toMatchObject({ timedOut: true, exitCode: 137 });
      await eventually(() => expect(countRunning(sleep)).toBe(0));
    });

    it("stops a command and its children on request, but not its daemon", async () => {
      const [sleep, warm] = [uniqueSleep(), uniqueSleep()];
      const stop = new AbortController();
      const outcome = run(`echo begun; ${daemon(warm)} ${sleep} & ${sleep}`, { stop: stop.signal });
      await eventually(() => expect([countRunning(sleep), countRunning(warm)]).toEqual([2, 1]));
      stop.abort();
      expect(await outcome).toMatchObject({ timedOut: true, output: "begun\n" });
      await eventually(() => expect(countRunning(sleep)).toBe(0));
      expect(countRunning(warm)).toBe(1);
    });

    it("carries on after its resident process has died", async () => {
      await expect(run(`kill -TERM $PPID; ${uniqueSleep()}`)).rejects.toThrow(HarnessError);
      expect((await run("echo again")).output).toBe("again\n");
    });

    if (kind === "host") return;
    describe("confinement", () => {
      it("reaches a server on the host only while installing", async () => {
        const server = createServer((socket) => socket.end()).listen(0, "127.0.0.1");
        onTestFinished(() => void server.close());
        await once(server, "listening");
        const { port } = server.address() as AddressInfo;
        const connect = `perl -MIO::Socket::INET -e 'print IO::Socket::INET->new("127.0.0.1:${port}") ? "yes" : "no"'`;
        expect((await run(connect)).output).toBe("no");
        expect((await toolbox.install(command(connect))).output).toBe("yes");
      });

      it("has no route out", async () => {
        expect((await run("tail -n +2 /proc/net/route")).output).toBe("");
      });

      it("writes only to the work folder and to scratch space of its own", async () => {
        const write = async (folder: string) => (await run('touch "$F/x"', { env: { F: folder } })).output;
        for (const folder of ["/usr", scratch.cache, checkout]) expect(await write(folder)).toContain("Read-only");
        for (const folder of [runner.workDir, "/tmp"]) expect(await write(folder)).toBe("");
        expect((await run('cp /bin/true "$HOME"; "$HOME/true"')).exitCode).toBe(0);
      });

      it("reads the mounted folders, and what an install put in the cache", async () => {
        await toolbox.install({ ...command("printf ours >fetched"), cwd: scratch.cache });
        expect((await run(`cat '${checkout}/source' fetched`, { cwd: scratch.cache })).output).toBe("theirsours");
      });

      it("has limits on memory and processes", async () => {
        const format = "{{.HostConfig.Memory}} {{.HostConfig.PidsLimit}}";
        const [id = ""] = (await containersOf(runner.workDir)).split("\n");
        expect((await engine!.cli(["inspect", "--format", format, id])).output).toMatch(/^[1-9]\d{8,} 4096$/m);
      });
    });
  });

  describe.runIf(available[kind])("at its end", { timeout: patience }, () => {
    it("leaves nothing after close, and rejects commands from then on", async () => {
      const runner = await open(kind);
      onTestFinished(() => runner.close());
      const toolbox = await runner.open("rust");
      const sleep = uniqueSleep();
      const command = { script: `${daemon(sleep)} ${sleep}`, cwd: runner.workDir, timeoutSeconds: 600 };
      const underWay = toolbox.run(command).catch((error: unknown) => error);
      await eventually(() => expect(countRunning(sleep)).toBe(2));

      await runner.close();
      expect(await underWay).toBeInstanceOf(Interrupted);
      expect(countRunning(sleep)).toBe(0);
      expect(existsSync(runner.workDir)).toBe(false);
      expect(await containersOf(runner.workDir)).toBe("");
      await expect(toolbox.install(command)).rejects.toThrow(Interrupted);
      await expect(runner.open("rust")).rejects.toThrow(Interrupted);
    });

    it("can be closed while a toolchain is opening", async () => {
      const runner = await open(kind);
      const opening = runner.open("rust").catch((error: unknown) => error);
      await runner.close();
      expect(await opening).toBeInstanceOf(Interrupted);
      expect(await containersOf(runner.workDir)).toBe("");
    });

    it("shields its commands from Ctrl-C, and leaves nothing after SIGKILL", async () => {
      const sleep = uniqueSleep();
      const other = startProgram("hold-runner.ts", kind, `${daemon(sleep)} ${sleep}`);
      const workDir = (await other.nextLine())!;
      await eventually(() => expect(countRunning(sleep)).toBe(2));

      process.kill(-other.process.pid!, "SIGINT");
      expect(await other.nextLine()).toBe("working");
      expect(countRunning(sleep)).toBe(2);

      await other.killOutright();
      await eventually(async () => {
        expect(countRunning(sleep)).toBe(0);
        expect(commandLines().filter((line) => line.includes(scratch.tmp))).toEqual([]);
        expect(readdirSync(scratch.tmp).filter((name) => name.startsWith("bindcheck-"))).toEqual([]);
        expect(await containersOf(workDir)).toBe("");
      });
    });
  });
});
