#nullable enable

using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Threading;
using System.Xml;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Bindcheck.Compiler;

/// <summary>One request. The bindings are an assembly of their own, so the consumer sees only what is public.</summary>
sealed class Build(string folder, TextWriter output, CancellationToken abandoned)
{
    public bool Check(string bindings) => Load(bindings) is { } library && Report(library.GetDiagnostics(abandoned));

    public bool Emit(string bindings, string consumer) =>
        Load(bindings) is { } library
        && Write(library) is { } reference
        && Load(consumer) is { } program
        && Write(program.AddReferences(reference)) is not null;

    CSharpCompilation? Load(string path)
    {
        Project project;
        try
        {
            project = new Project(Path.Combine(folder, path));
        }
        catch (System.Exception error) when (error is XmlException or FileNotFoundException or DirectoryNotFoundException)
        {
            output.WriteLine($"{path}:{(error as XmlException)?.LineNumber ?? 1}:1: error: {error.Message}");
            return null;
        }
        var options = project.ParseOptions;
        SyntaxTree Parse(string text, string name) => CSharpSyntaxTree.ParseText(text, options, name, null, abandoned);
        var trees = project.Sources.Select(file => Parse(File.ReadAllText(file), Path.GetRelativePath(folder, file))).ToList();
        // Like the SDK's compiler, stop at errors of syntax, since all that follows them is noise.
        if (!Report(trees.SelectMany(tree => tree.GetDiagnostics(abandoned)))) return null;
        trees.Add(Parse(project.GlobalUsings, path));
        var written = CSharpCompilation.Create(project.AssemblyName, trees, Framework.References, project.Options);
        CSharpGeneratorDriver
            .Create(Framework.Generators, parseOptions: options)
            .RunGeneratorsAndUpdateCompilation(written, out var whole, out var diagnostics, abandoned);
        return Report(diagnostics) ? (CSharpCompilation)whole : null;
    }

    MetadataReference? Write(CSharpCompilation compilation)
    {
        using var stream = new MemoryStream();
        if (!Report(compilation.Emit(stream, cancellationToken: abandoned).Diagnostics)) return null;
        var image = stream.ToArray();
        var bin = Directory.CreateDirectory(Path.Combine(folder, "build", "bin"));
        File.WriteAllBytes(Path.Combine(bin.FullName, $"{compilation.AssemblyName}.dll"), image);
        return MetadataReference.CreateFromImage(image);
    }

    /// <summary>Prints the errors, and says whether there were none.</summary>
    bool Report(IEnumerable<Diagnostic> diagnostics)
    {
        var errors = diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error).ToList();
        foreach (var error in errors)
        {
            var span = error.Location.GetLineSpan();
            var start = span.StartLinePosition;
            var place = span.IsValid ? $"{span.Path}:{start.Line + 1}:{start.Character + 1}: " : "";
            output.WriteLine($"{place}error {error.Id}: {error.GetMessage(CultureInfo.InvariantCulture)}");
        }
        return errors.Count == 0;
    }
}
