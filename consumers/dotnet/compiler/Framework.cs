#nullable enable

using System;
using System.IO;
using System.Linq;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Bindcheck.Compiler;

/// <summary>The SDK's reference assemblies and source generators. All builds share them, with what Roslyn has read of them.</summary>
static class Framework
{
    static readonly string Root = Environment.GetEnvironmentVariable("FRAMEWORK_DIR")!;

    public static readonly MetadataReference[] References = Directory
        .GetFiles(Path.Combine(Root, "ref"), "*.dll", SearchOption.AllDirectories)
        .Select(path => MetadataReference.CreateFromFile(path))
        .ToArray();

    /// <summary>Those that write the bodies of `[LibraryImport]` methods.</summary>
    public static readonly ISourceGenerator[] Generators = new AnalyzerFileReference(
            Path.Combine(Root, "analyzers", "dotnet", "cs", "Microsoft.Interop.LibraryImportGenerator.dll"),
            new Loader())
        .GetGenerators(LanguageNames.CSharp)
        .ToArray();

    sealed class Loader : IAnalyzerAssemblyLoader
    {
        // `LoadFrom` finds an assembly's dependencies beside it.
        public void AddDependencyLocation(string fullPath) { }

        public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
    }
}
