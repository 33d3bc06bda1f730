# Builds the server that keeps the SDK's compiler warm. Only bindcheck's image says where that compiler is.
if [ -z "${ROSLYN_DIR:-}" ]; then exit 0; fi
cp "$ROSLYN_DIR/Microsoft.CodeAnalysis.dll" "$ROSLYN_DIR/Microsoft.CodeAnalysis.CSharp.dll" .
printf '"-reference:%s"\n' "$FRAMEWORK_DIR"/ref/*/*.dll "$PWD"/Microsoft.*.dll >references.rsp
dotnet "$ROSLYN_DIR/csc.dll" -nologo -optimize -warn:0 -out:Compiler.dll @references.rsp ./*.cs
