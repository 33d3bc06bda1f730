import { cpSync, existsSync, readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { inSharedTarget } from "../../src/build/shared-target.js";
import { Snapshot } from "../../src/build/snapshot.js";
import { resolveSubject } from "../../src/subjects/resolve.js";
import { put } from "../report/samples.js";
import { type Scratch, enterScratch } from "../runners/support/scratch.js";

let scratch: Scratch;
let root: string;
beforeEach(() => {
  scratch = enterScratch();
  root = join(scratch.root, "checkout");
  for (const name of ["weaveffi", "weaveffi-cli"])
    put(join(root, name, "Cargo.toml"), `[package]\nname = "${name}"\nversion = "0.26.0"\n`);
  for (const path of ["weaveffi/src/lib.rs", "weaveffi-cli/template.py", "included.txt"])
    put(join(root, path), "first");
});
afterEach(() => scratch.remove());

/** The copy that libraries are built with. Cargo's part is played: it links `weaveffi`, which includes one file. */
async function copyFor(folder: string): Promise<string> {
  const subject = resolveSubject(`weaveffi=${folder}`);
  const manifest = `path = "${folder}/weaveffi"`;
  const snapshot = await Snapshot.of(subject, subject.source.checkout!, manifest, {});
  const copy = snapshot.checkout.root;
  expect(snapshot.applied(manifest)).toBe(`path = "${copy}/weaveffi"`);
  put(join(scratch.root, "built/Cargo.lock"), '[[package]]\nname = "weaveffi"\n');
  put(join(scratch.root, "built/target/debug/libprobe.d"), `libprobe.so: ${copy}/included.txt\n`);
  snapshot.learnFrom(join(scratch.root, "built"));
  return copy;
}

test("an edit of a template, or the same files elsewhere, keep the libraries", async () => {
  const first = await copyFor(root);
  put(join(root, "weaveffi-cli/template.py"), "second");
  cpSync(root, `${root}-export`, { recursive: true });
  expect([await copyFor(root), await copyFor(`${root}-export`)]).toEqual([first, first]);
});

test.for(["weaveffi/src/lib.rs", "weaveffi/src/new.rs", "included.txt"])("an edit of %s does not", async (path) => {
  const first = await copyFor(root);
  put(join(root, path), "second");
  const second = await copyFor(root);
  expect(second).not.toBe(first);
  expect(readFileSync(join(second, path), "utf8")).toBe("second");
});

test("cargo keeps its build of a checkout only where file times tell it every change", async () => {
  const target = join(scratch.root, "target");
  const record = join(target, "release/.fingerprint/weaveffi-cli-0123abcd/lib");
  const isKept = async (folder: string): Promise<boolean> => {
    put(record, "");
    await inSharedTarget(target, resolveSubject(`weaveffi=${folder}`).source.checkout, async () => {});
    return existsSync(record);
  };
  const change = (text: string, time: Date) =>
    utimesSync(put(join(root, "weaveffi-cli/template.py"), text), time, time);
  expect(await isKept(root)).toBe(false);
  change("edited", new Date(Date.now() + 1000));
  expect(await isKept(root)).toBe(true);
  change("put back", new Date(0));
  expect(await isKept(root)).toBe(false);
  cpSync(root, `${root}-other`, { recursive: true });
  expect(await isKept(`${root}-other`)).toBe(false);
});

test("a checkout or release that is newer than any dialect is driven as the newest, with a notice", () => {
  for (const name of ["weaveffi", "weaveffi-cli"])
    put(join(root, name, "Cargo.toml"), `[package]\nname = "${name}"\nversion = "0.27.0-dev"\n`);
  const current = resolveSubject("weaveffi");
  expect(current.notice).toBeUndefined();
  for (const spec of [`weaveffi=${root}`, "weaveffi@1.0.0"]) {
    expect(resolveSubject(spec).dialect).toBe(current.dialect);
    expect(resolveSubject(spec).notice).toMatch(/newer than any version/);
  }
  for (const spec of ["weaveffi@0.1.0", "weaveffi@0.10.0"]) expect(() => resolveSubject(spec)).toThrow("cannot drive");
});
