import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CrateBuilder } from "../../src/build/crate-builder.js";
import { crateFilesIn, exportsOf, makesElf } from "../../src/checks/layout/library.js";
import { emptyInterface } from "../../src/model/interface.js";
import { resolveSubject } from "../../src/subjects/resolve.js";
import { shareExecutor } from "../lanes/support.js";
import { openTestbed } from "./testbed.js";

const executor = await shareExecutor();

test.for([
  { debugInformation: true, compilations: 1 },
  { debugInformation: false, compilations: 2 },
])(
  "a large crate and its debug information take $compilations compilations if that is expected: $debugInformation",
  async ({ debugInformation, compilations }, context) => {
    if (!makesElf(executor)) context.skip("Layouts are read from ELF files.");
    const subject = resolveSubject("weaveffi");
    await openTestbed(context, executor, subject, "c");
    const builder = new CrateBuilder(subject, executor, { debugInformation });
    const source = `// ${randomUUID().repeat(1000)}\n#[unsafe(no_mangle)]\npub extern "C" fn twice(x: u8) -> u8 { x * 2 }\n`;
    const crate = { ...builder.crateFiles(emptyInterface), "src/lib.rs": source };
    const [plain, described] = [await executor.folder("plain"), await executor.folder("described")];
    for (const folder of [plain, described]) await builder.writeCrate(folder, crate);

    const before = executor.counts.library;
    await builder.build(plain, crate, "shared");
    await builder.buildDescribed(described, await crateFilesIn(join(plain, "crate")), "shared");
    expect(executor.counts.library - before).toBe(compilations);

    const exportsIn = async (folder: string) => exportsOf(await readFile(join(folder, "lib", "libprobe.so")));
    expect((await exportsIn(described)).get("twice")).toBeDefined();
    expect([...(await exportsIn(plain))]).toContainEqual(["twice", undefined]);
  },
);
