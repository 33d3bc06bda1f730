import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { vi } from "vitest";
import { onPath } from "../../../src/runners/on-path.js";
import { quote } from "../../../src/support/shell.js";

const basics = ["sh", "env", "perl", "flock", "rm", "cp", "cat", "grep", "du", "chmod", "sleep", "mv", "touch"];

/** Keeps its images and running containers as lines in two files. A build fails when `broken` names its tag. */
export const mockEngine = `
for last; do :; done
case $1 in
  info) echo version=4.0.0 ;;
  image) grep -qxF "$last" "$state/images" && printf '%064d\\n' 7 ;;
  images) cat "$state/images" ;;
  ps) cat "$state/containers" ;;
  import | tag) echo "$last" >>"$state/images" ;;
  rmi) grep -vxF "$last" "$state/images" >"$state/rest"; mv "$state/rest" "$state/images" ;;
  build)
    for word; do case $word in --tag=*) tag=\${word#--tag=} ;; esac; done
    if grep -qxF "$tag" "$state/broken"; then echo "E: Unable to locate package"; exit 100; fi
    echo "$tag" >>"$state/images" ;;
esac`;

/** A `PATH` with no engine, package manager or compiler on it but the mocks that a test adds. */
export class MockMachine {
  readonly bin: string;

  constructor(readonly state: string) {
    this.bin = join(state, "bin");
    mkdirSync(this.bin);
    for (const name of basics) {
      const real = onPath(name);
      if (real) symlinkSync(real, join(this.bin, name));
    }
    for (const file of ["images", "containers", "broken"]) this.write(file, []);
    vi.stubEnv("PATH", this.bin);
  }

  /** Adds a program that logs its arguments and then runs `script`. */
  add(name: string, script = "", folder = this.bin): void {
    const text = `#!/bin/sh\nstate=${quote(this.state)}\necho "$*" >>"$state/${name}.log"\n${script}\n`;
    writeFileSync(join(folder, name), text, { mode: 0o755 });
  }

  addPodman(images: readonly string[] = [], folder = this.bin): void {
    this.add("podman", mockEngine, folder);
    this.write("images", images);
  }

  addRust(version: string): void {
    this.add("rustc", `echo rustc ${version}`);
    this.add("cargo");
    this.add("cc");
  }

  calls(name: string, verb = ""): string[] {
    return this.read(`${name}.log`).filter((line) => line.startsWith(verb));
  }

  read(file: string): string[] {
    const path = join(this.state, file);
    return existsSync(path) ? readFileSync(path, "utf8").split("\n").filter(Boolean) : [];
  }

  write(file: string, lines: readonly string[]): void {
    writeFileSync(join(this.state, file), lines.map((line) => `${line}\n`).join(""));
  }
}
