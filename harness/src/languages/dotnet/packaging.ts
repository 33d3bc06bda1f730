import { type Code, sourceText } from "../../support/code.js";
import type { Installing } from "../installing.js";
import type { Packaging } from "../packaging.js";

const sdkSettings: Code = [
  'export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 DOTNET_CLI_UI_LANGUAGE=en NUGET_PACKAGES="$PWD/build/packages"',
  "export MSBUILDDISABLENODEREUSE=1 UseSharedCompilation=false DOTNET_EnableDiagnostics=0",
];

/** Comes before a generator's own `dotnet pack`. The analysers for trimming only warn, and would have to be downloaded. */
export const packingOffline: Code = [sdkSettings, "echo -p:IsAotCompatible=false > Directory.Build.rsp"];

/** A program with one statement that depends on the package `id`, which `fill` puts in `build/feed`. */
function program(id: string, statement: string, fill: Code): Installing {
  return {
    tool: "NuGet",
    probe: "dotnet --list-sdks | grep .",
    files: {
      "App.csproj": sourceText([
        [
          '<Project Sdk="Microsoft.NET.Sdk">',
          "  <PropertyGroup><TargetFramework>net8.0</TargetFramework><OutputType>Exe</OutputType><UseAppHost>false</UseAppHost></PropertyGroup>",
          `  <ItemGroup><PackageReference Include="${id}" Version="*" /></ItemGroup>`,
          "</Project>",
        ],
      ]),
      "Program.cs": sourceText([statement]),
    },
    install: [
      sdkSettings,
      "mkdir build/feed",
      fill,
      'dotnet build app --source "$PWD/build/feed" --output build/app -clp:ErrorsOnly',
    ],
    use: [sdkSettings, "dotnet exec --roll-forward Major build/app/App.dll"],
    offline: new RegExp(`error NU1(101|301): (?!Unable to find package ${id}\\.)`),
  };
}

/** `load` is a statement that uses the package, and loads the library if the bindings can do that without a call. */
export function nuget(style: { id: string; load: string; environment: string }): Packaging {
  const pack = 'dotnet pack package/*.csproj --source "$PWD/build/feed" --output build/feed -clp:ErrorsOnly';
  const own = program(style.id, style.load, [packingOffline, pack]);
  return { ...own, use: [style.environment, own.use] };
}

export function nupkg({ id, calls }: { id: string; calls: readonly string[] }): Installing {
  const statement = `System.Console.WriteLine(string.Join(" ", ${calls.join(", ")}));`;
  return program(id, statement, "cp $(find dist -name '*.nupkg') build/feed/");
}
