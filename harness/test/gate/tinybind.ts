import { execa } from "execa";
import { tinybind as example } from "../../../examples/tinybind/subject.js";
import { cachedFolder } from "../../src/runners/cache.js";
import { dependency, manifest } from "../../src/subjects/cargo.js";
import type { Subject } from "../../src/subjects/subject.js";
import { digest } from "../../src/support/digest.js";
import { type Files, projectFiles } from "../../src/support/project-files.js";
import { writeFiles } from "../../src/support/write-files.js";

const { dialect } = example.dialects[0]!;

/** The example's generator, which builds in seconds. Here its libraries link a crate of its checkout, as most do. */
export const tinybind: Subject = {
  ...example,
  dialects: [
    {
      versions: "1.x",
      dialect: {
        ...dialect,
        crate: (api, source) => ({
          ...dialect.crate(api, source),
          "Cargo.toml": manifest({ linked: dependency(source, "linked") }),
        }),
      },
    },
  ],
};

const sound: Files = {
  ...Object.fromEntries(Object.entries(projectFiles("examples/tinybind")).filter(([path]) => !path.endsWith(".ts"))),
  "linked/Cargo.toml": '[package]\nname = "linked"\nversion = "1.0.0"\nedition = "2021"\n\n[workspace]\n',
  "linked/src/lib.rs": 'pub const TEXT: &str = include_str!("../../included.txt");\n',
  "included.txt": "one\n",
};

export type Edit = readonly [file: string, from: string, to: string];

export const unsignedI16: Edit = ["src/main.rs", '"ctypes.c_int16"', '"ctypes.c_uint16"'];

export async function commitAll(cwd: string): Promise<void> {
  const date = "2020-01-01T00:00:00Z";
  const env = { GIT_CONFIG_GLOBAL: "/dev/null", GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date };
  const git = (...args: string[]) => execa("git", ["-c", "user.name=test", "-c", "user.email=", ...args], { cwd, env });
  await git("init", "--quiet");
  await git("add", "--all");
  await git("commit", "--quiet", "--message", "Start");
}

/** A repository whose one commit is sound, with the edits not committed. Its path is stable, so its builds are cached. */
export async function checkout(...edits: Edit[]): Promise<string> {
  const files = { ...sound };
  for (const [file, from, to] of edits) {
    if (!files[file]!.includes(from)) throw new Error(`${file} has no ${from}`);
    files[file] = files[file]!.replace(from, to);
  }
  const folder = await cachedFolder("tests", `tinybind-${digest(files)}`, async (path) => {
    await writeFiles(path, sound);
    await commitAll(path);
    await writeFiles(path, files);
  });
  return `tinybind=${folder}`;
}
