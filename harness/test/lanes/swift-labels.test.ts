import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import { expect, onTestFinished, test } from "vitest";
import { projectPath } from "../../src/support/project-files.js";
import { writeFiles } from "../../src/support/write-files.js";

const generated = `
/// Unlike protocol Second, this has func m0(wrong: Int)
public protocol First: AnyObject {
    func m0(in_: [String: [Int32: Bool]], \`class\`: (any Second)?, _ hidden: Int) throws
}
public protocol Second: AnyObject {
    func m01(other: Int)
    func \`m0\`(second: Int)
}
open class Store {
    required public init(unsafeFromHandle handle: UInt64) {}
public convenience init(filePath: String = "a,b") {}
open func find(method: Int) {}
}
public final class Plain {
    init(ptr: OpaquePointer) {}
    public init(default_: Bool) {}
}
public func find(keyName: String, limit: Int32? = Int32(3)) {}
`;

async function filled(consumer: string): Promise<{ exitCode?: number; stdout: string; stderr: string }> {
  const cwd = await mkdtemp(join(tmpdir(), "labels-"));
  onTestFinished(() => rm(cwd, { recursive: true }));
  await writeFiles(cwd, { "main.swift": consumer, "generated.swift": generated });
  const script = projectPath("consumers/swift/tools/labels.pl");
  return execa("perl", [script, "main.swift", "generated.swift"], { cwd, reject: false });
}

test.each([
  ["First.m0.0", "in_"],
  ["First.m0.1", "`class`"],
  ["First.m0.2", "_"],
  ["Second.m0.0", "second"],
  ["`Second`.`m0`.0", "second"],
  ["Store.init.0", "filePath"],
  ["Plain.init.0", "default_"],
  ["Store.find.0", "method"],
  [".find.1", "limit"],
])("the label of %s is %s", async (place, label) => {
  const { stdout } = await filled(`f(<#${place}#>: 1)`);
  expect(stdout).toBe(`#sourceLocation(file: "main.swift", line: 1)\nf(${label}: 1)`);
});

test("a parameter that the generated source lacks is named", async () => {
  const { exitCode, stderr } = await filled("<#Second.m0.1#>");
  expect(exitCode).not.toBe(0);
  expect(stderr).toBe("the generated source declares no parameter 1 of Second.m0");
});
