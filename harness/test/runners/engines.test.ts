import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { findEngine } from "../../src/runners/container/engine.js";
import { limitsOn, whyUnlimited } from "../../src/runners/container/limits.js";
import { podmanVariables } from "../../src/runners/container/podman-config.js";
import { probeContainer } from "../../src/runners/container/probe.js";
import { doctor, formatDiagnosis } from "../../src/runners/doctor.js";
import { imageTag } from "../../src/runners/images/tags.js";
import { driftOf } from "../../src/runners/images/tested.js";
import { openRunner } from "../../src/runners/open-runner.js";
import { setup } from "../../src/runners/setup.js";
import { UsageError } from "../../src/support/errors.js";
import { MockMachine, mockEngine } from "./support/mock-machine.js";
import { patience } from "./support/processes.js";
import { enterScratch, type Scratch } from "./support/scratch.js";

let scratch: Scratch;
let machine: MockMachine;
const notify = (): void => {};
beforeEach(() => {
  scratch = enterScratch();
  machine = new MockMachine(scratch.root);
});
afterEach(() => scratch.remove());

/** An engine that has these arms before those of the usual mock. */
const addEngine = (name: string, arms = ""): void => machine.add(name, `case $1 in ${arms} esac\n${mockEngine}`);

describe("choosing an engine", { timeout: patience }, () => {
  it("goes by the option, then the variable, then the first that answers", async () => {
    addEngine("podman");
    addEngine("docker");
    expect((await findEngine()).engine?.name).toBe("podman");
    vi.stubEnv("BINDCHECK_ENGINE", "docker");
    expect([(await findEngine()).engine?.name, (await findEngine("podman")).engine?.name]).toEqual([
      "docker",
      "podman",
    ]);
    vi.stubEnv("BINDCHECK_ENGINE", "rkt");
    await expect(findEngine()).rejects.toThrow(UsageError);
  });

  it("takes neither another engine nor the host in place of the named one", async () => {
    addEngine("podman");
    await expect(openRunner({ kind: "auto", engine: "docker", notify })).rejects.toThrow("docker is not installed");
  });

  it("sizes memory and jobs by the engine's machine, and keeps Wine off ARM", async () => {
    addEngine("docker", `info) echo version=28.0.0 cores=1 memory=${2 ** 31} arch=aarch64; exit ;;`);
    expect(limitsOn((await findEngine()).engine!).memoryBytes).toBe(2 ** 31);
    const runner = await openRunner({ kind: "container", notify });
    expect(runner.cores).toBe(1);
    await expect(runner.open("windows").finally(() => runner.close())).rejects.toThrow(/only on x86-64.*arm64/);
    expect(machine.calls("docker", "build")).toEqual([]);
  });

  it("leaves Podman to a configuration in containers.conf.d", async () => {
    vi.stubEnv("XDG_CONFIG_HOME", scratch.tmp);
    mkdirSync(join(scratch.tmp, "containers/containers.conf.d"), { recursive: true });
    writeFileSync(join(scratch.tmp, "containers/containers.conf.d/mine.conf"), "");
    expect(await podmanVariables()).toEqual({});
  });
});

describe("building images", { timeout: patience }, () => {
  const keepRecipe =
    'build) for word; do case $word in --file=*) cp "${word#--file=}" "$state/recipe" ;; esac; done ;;';

  it.for([
    ["with", "", true],
    ["without", "buildx) exit 1 ;;", false],
  ] as const)("works under Docker %s buildx", async ([, arm, mounts]) => {
    addEngine("docker", `${arm} ${keepRecipe}`);
    machine.write("images", [imageTag("base")]);
    await setup({ yes: false, toolchains: ["rust"], notify });
    expect(machine.read("images")).toContain(imageTag("rust"));
    expect(machine.read("recipe").join().includes("--mount")).toBe(mounts);
  });

  it("gives a base that was pulled its certificates", async () => {
    addEngine("podman", keepRecipe);
    await setup({ yes: false, toolchains: ["rust"], notify });
    expect(machine.calls("podman", "pull")).toEqual(["pull debian:trixie"]);
    const recipe = /--file=(\S+)/.exec(machine.calls("podman", "build")[0]!)![1]!;
    expect(readFileSync(recipe, "utf8")).toContain("ca-certificates");
  });

  it("tells of a toolchain that has moved on since the catalogue was made", () => {
    expect(driftOf("rust", "rustc 1.200.0 (abc 2038-01-01)")).toMatch(/1\.200\.0.*catalogue/);
    expect(driftOf("go", "go version go1.99.0")).toBeUndefined();
  });
});

describe("an engine's containers", { timeout: patience }, () => {
  const info = `info) echo version=4.3.1 memory=${2 ** 32} rootless; exit ;;`;

  it.for([
    ["holds", `echo limits 4096 ${2 ** 32}`, undefined],
    ["drops", "echo limits max max", /ignores limits/],
    ["refuses", 'case $* in *--memory*) echo "no cgroup" >&2; exit 126 ;; esac', /refuses limits.*no cgroup/],
  ] as const)("are said to have limits only where they do: it %s them", async ([, script, complaint]) => {
    addEngine("podman", `${info} run) ${script} ;;`);
    machine.write("images", [imageTag("base")]);
    expect(await whyUnlimited((await findEngine()).engine!, "image")).toEqual(
      complaint && expect.stringMatching(complaint),
    );
    const diagnosis = await doctor();
    expect(formatDiagnosis(diagnosis)).toContain(complaint ? "✗ limits" : "✓ limits");
    expect(diagnosis.usable).toBe(true);
  });

  it("are refused when a mounted folder is empty in them", async () => {
    machine.addRust("1.95.0");
    for (const name of ["uname", "sha256sum"]) machine.add(name);
    machine.add("ls", '[ -e "$2" ]');
    const runner = await openRunner({ kind: "host", notify });
    const probe = async (marker: string) => probeContainer((await runner.open("rust")).run, "rust", [marker], "");
    try {
      expect((await probe(machine.bin)).version).toBe("rustc 1.95.0");
      await expect(probe("/Volumes/elsewhere/Cargo.toml")).rejects.toThrow("cannot see /Volumes/elsewhere.");
    } finally {
      await runner.close();
    }
  });
});
