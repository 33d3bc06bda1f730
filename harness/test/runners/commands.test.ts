import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { cachedFolder, isCached } from "../../src/runners/cache.js";
import { clean } from "../../src/runners/clean.js";
import { doctor, formatDiagnosis } from "../../src/runners/doctor.js";
import { debianMirror, debianRelease } from "../../src/runners/images/debian-host.js";
import { imageTag } from "../../src/runners/images/tags.js";
import { openRunner } from "../../src/runners/open-runner.js";
import { setup } from "../../src/runners/setup.js";
import { UsageError } from "../../src/support/errors.js";
import { MockMachine } from "./support/mock-machine.js";
import { patience } from "./support/processes.js";
import { enterScratch, type Scratch } from "./support/scratch.js";

const onDebian = (await debianRelease()) !== undefined;
const [base, rust, go, ruby] = [imageTag("base"), imageTag("rust"), imageTag("go"), imageTag("ruby")];

let scratch: Scratch;
let machine: MockMachine;
let notices: string[];
const notify = (message: string): void => void notices.push(message);
beforeEach(() => {
  scratch = enterScratch();
  machine = new MockMachine(scratch.root);
  notices = [];
});
afterEach(() => scratch.remove());

describe("setup", { timeout: patience }, () => {
  it.runIf(onDebian)("installs nothing without --yes or a terminal", async () => {
    machine.add("apt-get");
    await expect(setup({ yes: false, toolchains: [], notify })).rejects.toThrow(/no terminal.*setup --yes/);
    expect(machine.calls("apt-get")).toEqual([]);
  });

  it.runIf(onDebian)("installs Podman with --yes, and bootstraps from the machine's mirror", async () => {
    machine.addPodman([], scratch.root);
    machine.add("mmdebstrap", "", scratch.root);
    machine.add("sudo", 'exec "$@"');
    machine.add("apt-config", `echo 'Acquire::Check-Valid-Until "false";'`);
    machine.add(
      "apt-get",
      `case $* in
         *install*) cp "$state/podman" "$state/mmdebstrap" "$state/bin" ;;
         indextargets*) echo sid http://mirror.invalid/debian/ ;;
       esac`,
    );
    await setup({ yes: true, toolchains: ["go"], notify });
    expect(machine.calls("apt-get").join("\n")).toMatch(/install .*podman.*mmdebstrap/);
    expect(machine.calls("mmdebstrap")).toEqual([expect.stringMatching(/Check-Valid-Until.*trixie.*mirror\.invalid/)]);
    expect(machine.read("images")).toEqual([base, rust, go]);
    expect(machine.calls("podman", "pull")).toEqual([]);
  });

  it("builds each image once between two runs, after saying what it costs", async () => {
    machine.addPodman([base]);
    await Promise.all([1, 2].map(() => setup({ yes: false, toolchains: ["go"], notify })));
    expect(machine.read("images")).toEqual([base, rust, go]);
    expect(machine.calls("podman", "build")[1]).toMatch(`--build-arg=PARENT=${rust} --pull=never --layers=false`);
    expect(notices.filter((notice) => /go image.*about .* of disk/.test(notice))).toHaveLength(1);
  });

  it("builds the other images when one fails, and shows the builder's words", async () => {
    machine.addPodman([base, rust]);
    machine.write("broken", [go]);
    await expect(setup({ yes: false, toolchains: ["go", "ruby"], notify })).rejects.toThrow(/go image[^]*Unable to/);
    expect(machine.read("images")).toContain(ruby);
  });

  it("tells Debian's mirror from a vendor's that uses the same suite name", () => {
    const targets = "trixie https://vendor.invalid/\ntrixie http://m.invalid/\ntrixie-updates http://m.invalid/";
    expect(debianMirror(targets, "trixie")).toBe("http://m.invalid/");
    expect(debianMirror("nodistro https://vendor.invalid/", "trixie")).toBeUndefined();
  });
});

describe("doctor", { timeout: patience }, () => {
  it("gives a remedy for each gap of a bare machine", async () => {
    const diagnosis = await doctor();
    expect(diagnosis.usable).toBe(false);
    expect(diagnosis.observations.filter(({ section, remedy }) => section !== "Cache" && !remedy)).toEqual([]);
    expect(formatDiagnosis(diagnosis)).toMatch(/✗ none +podman is not installed.*\n +Run `bindcheck setup`/);
  });

  it("tells built images from missing ones", async () => {
    machine.addPodman([base, rust]);
    const text = formatDiagnosis(await doctor());
    expect(text).toMatch(/✓ podman +4\.0\.0/);
    expect(text).toMatch(new RegExp(`✓ rust +${rust}`));
    expect(text).toMatch(/✗ swift +not built\n.*GB of disk/);
  });
});

describe("clean", { timeout: patience }, () => {
  const fill = (): Promise<string> => cachedFolder("area", "key", async (dir) => writeFileSync(join(dir, "file"), ""));

  it("removes its own entries and leaves what else the folder holds", async () => {
    await fill();
    mkdirSync(join(scratch.cache, "area", "photos"));
    writeFileSync(join(scratch.cache, "notes"), "");
    await expect(cachedFolder("area", "photos", async () => undefined)).rejects.toThrow(UsageError);
    await clean({ notify });
    expect(isCached("area", "key")).toBe(false);
    expect(readdirSync(join(scratch.cache, "area"))).toEqual(["photos"]);
    expect(existsSync(join(scratch.cache, "notes"))).toBe(true);
  });

  it("removes its own images, children first, and no others", async () => {
    const theirs = ["debian:trixie", "localhost/bindcheck/go:mine"];
    machine.addPodman([base, ...theirs, rust, go]);
    await clean({ notify });
    expect(machine.calls("podman", "rmi")).toEqual([go, rust, base].map((tag) => `rmi ${tag}`));
    expect(machine.read("images")).toEqual(theirs);
  });

  it("with --unused, removes only the images of older recipes", async () => {
    await fill();
    machine.addPodman([base, rust, "localhost/bindcheck/go:0123456789ab", go]);
    await clean({ notify, unused: true });
    expect(machine.read("images")).toEqual([base, rust, go]);
    expect(isCached("area", "key")).toBe(true);
  });

  it("keeps the images while a run with another cache has a container", async () => {
    machine.addPodman([base, rust]);
    machine.write("containers", ["0123456789ab"]);
    await clean({ notify });
    expect(machine.read("images")).toEqual([base, rust]);
  });

  it("refuses while a run uses the cache", async () => {
    await fill();
    const runner = await openRunner({ kind: "host", notify });
    await expect(clean({ notify }).finally(() => runner.close())).rejects.toThrow(UsageError);
    expect(isCached("area", "key")).toBe(true);
  });
});
