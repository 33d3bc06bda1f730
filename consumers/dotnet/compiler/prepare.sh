# Builds the compiler in the current folder, unless a .NET SDK makes it needless.
if dotnet --list-sdks | grep -q .; then exit 0; fi
: "${ROSLYN_DIR:?there is neither a .NET SDK nor Roslyn. Install the .NET SDK 8 or later}"
cp "$ROSLYN_DIR/Microsoft.CodeAnalysis.dll" "$ROSLYN_DIR/Microsoft.CodeAnalysis.CSharp.dll" .
python3 -B bootstrap.py Compiler.dll ./*.cs
