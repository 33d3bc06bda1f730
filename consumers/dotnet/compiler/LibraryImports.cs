#nullable enable

using System.Collections.Generic;
using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Bindcheck.Compiler;

/// <summary>
/// Stands in for the SDK's source generator: `[LibraryImport] partial` becomes `[DllImport] extern`, on the same lines.
/// The runtime must then marshal safe handles, so `DisableRuntimeMarshalling` goes. The two ways agree on safe handles
/// and on what crosses as its bits. Any other import is refused, since it might pass other bytes than under the SDK.
/// </summary>
static class LibraryImports
{
    static readonly NameSyntax DllImport = ParseName("global::System.Runtime.InteropServices.DllImportAttribute");
    static readonly AttributeArgumentSyntax ExactSpelling =
        AttributeArgument(NameEquals("ExactSpelling"), null, LiteralExpression(SyntaxKind.TrueLiteralExpression));

    // Taking an attribute out of its list could take a line break with it, so this one takes its place.
    static readonly AttributeSyntax Inert = Attribute(
        ParseName("global::System.Reflection.AssemblyMetadataAttribute"),
        ParseAttributeArgumentList("(\"Imports\", \"rewritten\")"));

    public static CSharpCompilation Rewrite(CSharpCompilation compilation)
    {
        // The source generator, too, refuses a project that forbids unsafe code.
        if (!compilation.Options.AllowUnsafe || !compilation.SyntaxTrees.Any(tree => Methods(tree).Any(IsImport))) return compilation;
        var trees = compilation.SyntaxTrees.Select(Rewrite).ToList();
        var rewritten = compilation.RemoveAllSyntaxTrees().AddSyntaxTrees(trees);
        foreach (var tree in trees)
        {
            var model = rewritten.GetSemanticModel(tree);
            foreach (var method in Methods(tree).Where(each => each.Modifiers.Any(SyntaxKind.ExternKeyword)))
            {
                if (model.GetDeclaredSymbol(method) is { } symbol && !MeansTheSame(symbol))
                {
                    throw new NeedsSdkException($"the import {symbol.Name}, whose values need marshalling");
                }
            }
        }
        return rewritten;
    }

    static IEnumerable<MethodDeclarationSyntax> Methods(SyntaxTree tree) =>
        tree.GetRoot().DescendantNodes(node => node is not BaseMethodDeclarationSyntax).OfType<MethodDeclarationSyntax>();

    static AttributeSyntax? Find(SyntaxList<AttributeListSyntax> lists, string name) =>
        lists.SelectMany(list => list.Attributes)
            .FirstOrDefault(each => each.Name.GetLastToken().Text is var last && (last == name || last == $"{name}Attribute"));

    // A partial method of a type that is not partial is an error, which the rewrite must not hide.
    static bool IsImport(MethodDeclarationSyntax method) =>
        method.Modifiers.Any(SyntaxKind.PartialKeyword)
        && method.Ancestors().OfType<TypeDeclarationSyntax>().All(type => type.Modifiers.Any(SyntaxKind.PartialKeyword))
        && Find(method.AttributeLists, "LibraryImport") is not null;

    static SyntaxTree Rewrite(SyntaxTree tree)
    {
        var root = tree.GetCompilationUnitRoot().ReplaceNodes(Methods(tree).Where(IsImport), (method, _) => Extern(method));
        if (Find(root.AttributeLists, "DisableRuntimeMarshalling") is { } attribute)
        {
            root = root.ReplaceNode(attribute, Inert.WithTriviaFrom(attribute));
        }
        return tree.WithRootAndOptions(root, tree.Options);
    }

    static MethodDeclarationSyntax Extern(MethodDeclarationSyntax method)
    {
        var attribute = Find(method.AttributeLists, "LibraryImport")!;
        var arguments = attribute.ArgumentList?.Arguments ?? default;
        if (arguments.Any(each => each.NameEquals?.Name.Identifier.Text is not (null or "EntryPoint" or "SetLastError")))
        {
            throw new NeedsSdkException($"the import {method.Identifier.Text}, which says how strings are marshalled");
        }
        var import = attribute.WithName(DllImport.WithTriviaFrom(attribute.Name)).AddArgumentListArguments(ExactSpelling);
        method = method.ReplaceNode(attribute, import);
        var keyword = method.Modifiers.First(each => each.IsKind(SyntaxKind.PartialKeyword));
        return method.ReplaceToken(keyword, Token(SyntaxKind.ExternKeyword).WithTriviaFrom(keyword));
    }

    static bool MeansTheSame(IMethodSymbol method) =>
        (method.ReturnsVoid || Crosses(method.ReturnType, method.GetReturnTypeAttributes()))
        && method.Parameters.All(parameter => Crosses(parameter.Type, parameter.GetAttributes()));

    static bool Crosses(ITypeSymbol type, IEnumerable<AttributeData> attributes)
    {
        var names = attributes.Concat(type.GetAttributes()).Select(each => each.AttributeClass?.Name).ToList();
        if (names.Contains("MarshalUsingAttribute") || names.Contains("NativeMarshallingAttribute")) return false;
        if (type.SpecialType == SpecialType.System_Boolean) return names.Contains("MarshalAsAttribute");
        return IsSafeHandle(type) || IsBlittable(type, []);
    }

    static bool IsSafeHandle(ITypeSymbol? type) => type is not null && (type.Name == "SafeHandle" || IsSafeHandle(type.BaseType));

    // A type that is unknown, or that contains itself, is left for the compiler to report.
    static bool IsBlittable(ITypeSymbol type, List<ITypeSymbol> seen)
    {
        if (type.TypeKind is TypeKind.Error or TypeKind.Enum or TypeKind.Pointer or TypeKind.FunctionPointer) return true;
        if (type.SpecialType is SpecialType.System_Boolean or SpecialType.System_Char || !type.IsValueType) return false;
        if (type.SpecialType != SpecialType.None || seen.Contains(type, SymbolEqualityComparer.Default)) return true;
        seen.Add(type);
        return type.GetMembers().OfType<IFieldSymbol>().All(field => field.IsStatic || IsBlittable(field.Type, seen));
    }
}
