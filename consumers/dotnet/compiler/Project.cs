#nullable enable

using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Bindcheck.Compiler;

/// <summary>What the SDK would tell the compiler for a .csproj: its unconditional properties, and their defaults.</summary>
sealed class Project
{
    static readonly string[] ImplicitNamespaces =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading",
        "System.Threading.Tasks",
    ];

    static readonly string[] Symbols =
    [
        "RELEASE", "TRACE", "NET", "NETCOREAPP", "NET8_0_OR_GREATER", "NET7_0_OR_GREATER",
        "NET6_0_OR_GREATER", "NET5_0_OR_GREATER", "NETCOREAPP3_1_OR_GREATER", "NETCOREAPP3_0_OR_GREATER",
    ];

    static readonly string[] Symbols10 = ["NET10_0", "NET10_0_OR_GREATER", "NET9_0_OR_GREATER"];

    readonly string path;
    readonly Dictionary<string, string> properties = new(StringComparer.OrdinalIgnoreCase);

    public Project(string path)
    {
        this.path = path;
        var groups = XElement.Load(path).Elements("PropertyGroup").Where(IsUnconditional);
        foreach (var property in groups.Elements().Where(IsUnconditional))
        {
            var name = property.Name.LocalName;
            properties[name] = property.Value.Trim().Replace($"$({name})", Property(name));
        }
    }

    public string AssemblyName => Property("AssemblyName") ?? Path.GetFileNameWithoutExtension(path);

    public IEnumerable<string> Sources =>
        Directory.GetFiles(Path.GetDirectoryName(path)!, "*.cs", SearchOption.AllDirectories).Order(StringComparer.Ordinal);

    public string GlobalUsings =>
        IsOn("ImplicitUsings") ? string.Concat(ImplicitNamespaces.Select(name => $"global using global::{name};\n")) : "";

    // Faults in doc comments are warnings, so the comments are parsed only where a warning can fail the build.
    public CSharpParseOptions ParseOptions =>
        new(
            Language,
            IsOn("GenerateDocumentationFile") && IsOn("TreatWarningsAsErrors") ? DocumentationMode.Diagnose : DocumentationMode.None,
            preprocessorSymbols: Symbols.Concat(Property("TargetFramework") == "net10.0" ? Symbols10 : ["NET8_0"]).Concat(Items("DefineConstants")));

    public CSharpCompilationOptions Options =>
        new(
            Property("OutputType") == "Exe" ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release,
            checkOverflow: IsOn("CheckForOverflowUnderflow"),
            allowUnsafe: IsOn("AllowUnsafeBlocks"),
            generalDiagnosticOption: IsOn("TreatWarningsAsErrors") ? ReportDiagnostic.Error : ReportDiagnostic.Default,
            warningLevel: 8,
            specificDiagnosticOptions: Items("NoWarn")
                .Select(id => int.TryParse(id, out var number) ? $"CS{number:D4}" : id)
                .Distinct()
                .ToDictionary(id => id, _ => ReportDiagnostic.Suppress),
            concurrentBuild: false,
            nullableContextOptions: Enum.Parse<NullableContextOptions>(Property("Nullable") ?? "disable", ignoreCase: true));

    LanguageVersion Language
    {
        get
        {
            var framework = Property("TargetFramework") ?? Property("TargetFrameworks");
            var name = Property("LangVersion") ?? framework switch
            {
                "net10.0" => "14",
                "net8.0" => "12",
                "net7.0" => "11",
                "net6.0" => "10",
                "netstandard2.1" => "8",
                "netstandard2.0" => "7.3",
                _ => throw new NeedsMSBuildException(),
            };
            return LanguageVersionFacts.TryParse(name, out var version) ? version : throw new NeedsMSBuildException();
        }
    }

    static bool IsUnconditional(XElement element) => element.Attribute("Condition") is null;

    string? Property(string name) => properties.GetValueOrDefault(name);

    bool IsOn(string name) => Property(name)?.ToLowerInvariant() is "true" or "enable";

    string[] Items(string name) =>
        (Property(name) ?? "").Replace(',', ';').Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
}
