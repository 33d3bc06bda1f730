import { sourceText } from "../../support/code.js";
import type { Packaging } from "../packaging.js";

/** `load` is a statement that uses the package, and loads the library if the bindings can do that without a call. */
export function nuget(style: { id: string; load: string; environment: string }): Packaging {
  const settings = [
    'export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 DOTNET_CLI_UI_LANGUAGE=en NUGET_PACKAGES="$PWD/build/packages"',
    "export MSBUILDDISABLENODEREUSE=1 UseSharedCompilation=false DOTNET_EnableDiagnostics=0",
  ];
  return {
    tool: "NuGet",
    probe: "dotnet --list-sdks | grep .",
    files: {
      "App.csproj": sourceText([
        [
          '<Project Sdk="Microsoft.NET.Sdk">',
          "  <PropertyGroup><TargetFramework>net8.0</TargetFramework><OutputType>Exe</OutputType><UseAppHost>false</UseAppHost></PropertyGroup>",
          `  <ItemGroup><PackageReference Include="${style.id}" Version="*" /></ItemGroup>`,
          "</Project>",
        ],
      ]),
      "Program.cs": sourceText([style.load]),
    },
    install: [
      settings,
      "mkdir build/feed",
      // The analysers for trimming only warn, and would have to be downloaded.
      'dotnet pack package/*.csproj --source "$PWD/build/feed" --output build/feed -p:IsAotCompatible=false -clp:ErrorsOnly',
      'dotnet build app --source "$PWD/build/feed" --output build/app -clp:ErrorsOnly',
    ],
    use: [settings, style.environment, "dotnet exec --roll-forward Major build/app/App.dll"],
    offline: new RegExp(`error NU1(101|301): (?!Unable to find package ${style.id}\\.)`),
  };
}
