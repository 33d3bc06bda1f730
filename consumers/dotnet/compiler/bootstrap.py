"""Compiles the compiler, by calling Roslyn through pythonnet. Usage: bootstrap.py OUTPUT SOURCE..."""

import os
import sys
from pathlib import Path

import clr

ROSLYN = [os.path.abspath(name) for name in ("Microsoft.CodeAnalysis.dll", "Microsoft.CodeAnalysis.CSharp.dll")]
for assembly in ROSLYN:
    clr.AddReference(assembly)

from Microsoft.CodeAnalysis import MetadataReference, OutputKind, SyntaxTree
from Microsoft.CodeAnalysis.CSharp import CSharpCompilation, CSharpCompilationOptions, CSharpSyntaxTree
from System import AppContext, Array
from System.IO import MemoryStream


def main(output: str, sources: list[str]) -> int:
    framework = str(AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).split(os.pathsep)
    references = [MetadataReference.CreateFromFile(path) for path in framework + ROSLYN]
    trees = [CSharpSyntaxTree.ParseText(Path(path).read_text("utf-8")) for path in sources]
    compilation = CSharpCompilation.Create(
        Path(output).stem,
        Array[SyntaxTree]([tree.WithFilePath(path) for tree, path in zip(trees, sources)]),
        Array[MetadataReference](references),
        CSharpCompilationOptions(OutputKind.ConsoleApplication),
    )
    image = MemoryStream()
    result = compilation.Emit(image)
    if not result.Success:
        for diagnostic in result.Diagnostics:
            if diagnostic.WarningLevel == 0:
                print(diagnostic.ToString(), file=sys.stderr)
        return 1
    Path(output).write_bytes(bytes(image.ToArray()))
    return 0


sys.exit(main(sys.argv[1], sys.argv[2:]))
