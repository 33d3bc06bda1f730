import { afterAll, describe, expect, test } from "vitest";
import { Executor } from "../../src/build/executor.js";
import { emptyInterface } from "../../src/model/interface.js";
import { openRunner } from "../../src/runners/open-runner.js";
import type { Outcome } from "../../src/runners/runner.js";
import { dotnetLane } from "../../src/subjects/weaveffi/styles/dotnet.js";
import { writeFiles } from "../../src/support/write-files.js";

const runner = await openRunner({ kind: "auto", notify: console.log });
afterAll(() => runner.close());

const executor = new Executor(runner, 4, console.log);
const { consumer } = dotnetLane(emptyInterface);
const allowUnsafe = "<AllowUnsafeBlocks>true</AllowUnsafeBlocks>";

async function shell(script: string, cwd: string): Promise<Outcome> {
  const env = await executor.consumerEnv("dotnet", consumer);
  return executor.run("dotnet", { script, cwd, env, timeoutSeconds: 300 });
}

async function compile(source: string, properties = allowUnsafe): Promise<Outcome> {
  const cwd = await executor.folder("bindings");
  const group = `<PropertyGroup><TargetFramework>net8.0</TargetFramework>${properties}</PropertyGroup>`;
  await writeFiles(cwd, {
    "generated/Probe.csproj": `<Project Sdk="Microsoft.NET.Sdk">${group}</Project>`,
    "generated/Probe.cs": source,
  });
  return shell(consumer.compile, cwd);
}

function imports(declaration: string): string {
  return `using System.Runtime.InteropServices;
[assembly:
    System.Runtime.CompilerServices.DisableRuntimeMarshalling]
struct Pair { public byte First; public long Second; }
struct Flag { public bool IsSet; }
static partial class Native {
    [LibraryImport("probe",
        EntryPoint = "f")]
    internal static partial ${declaration};
}`;
}

// The host runner uses `dotnet build`, and no server.
describe.skipIf(runner.kind === "host")("the C# compiler", () => {
  test.each([
    ["unsafe code", "unsafe class A { int* p; }", allowUnsafe, "", "CS0227"],
    ["implicit usings", "class A { List<int> a; }", "<ImplicitUsings>enable</ImplicitUsings>", "", "CS0246"],
    ["the language's version", "record A;", "", "<LangVersion>8</LangVersion>", "CS8"],
    [
      "nullability and warnings",
      "public class A { public string B = null; }",
      "<Nullable>enable</Nullable><TreatWarningsAsErrors>true</TreatWarningsAsErrors><NoWarn>$(NoWarn);8625</NoWarn>",
      "<Nullable>enable</Nullable><TreatWarningsAsErrors>true</TreatWarningsAsErrors>",
      "CS8625",
    ],
    ["imports, which need unsafe code", imports("void F()"), allowUnsafe, "", "SYSLIB1062"],
  ])("follows the project on %s, in two builds at once", async (_, source, accepting, refusing, code) => {
    const [accepted, refused] = await Promise.all([compile(source, accepting), compile(source, refusing)]);
    expect(accepted).toMatchObject({ exitCode: 0, output: "" });
    expect(refused.exitCode).toBe(1);
    expect(refused.output).toContain(`error ${code}`);
  });

  test("writes the bodies of imports with the SDK's own source generator", async () => {
    expect(await compile(imports("Pair F(SafeHandle a, Flag b)"))).toMatchObject({ exitCode: 0, output: "" });
    const { exitCode, output } = await compile(imports("void F(string a)"));
    expect(exitCode).toBe(1);
    expect(output).toMatch(/^generated\/Probe\.cs:9:\d+: error SYSLIB1051: /);
  });

  test("leaves a project that it does not understand to MSBuild", async () => {
    const properties = "<Language12>12</Language12><LangVersion>$(Language12)</LangVersion>";
    expect((await compile("class A(int a);", properties)).exitCode).toBe(0);
    expect((await compile("class A : B;", properties)).output).toMatch(/Probe\.cs:1:\d+: error CS0246/);
  });

  test("starts a new server when the socket has gone", async () => {
    await compile("class A {}");
    expect((await shell('rm "$SCRATCH/roslyn.socket"', runner.workDir)).exitCode).toBe(0);
    expect((await compile("class A {}")).exitCode).toBe(0);
  });
});
