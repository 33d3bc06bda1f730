# Builds the runtime and the compile server, and an archive of the compiler's classes that shortens its start.
set -eu
javac -proc:none -XDstringConcat=inline -cp "$KOTLIN_RUNTIME_CP" -d runtime jvm/*.java
javac -proc:none -nowarn -cp "$KOTLIN_COMPILER_CP" -d server compiler/CompileServer.java
java @compiler/java.options -XX:ArchiveClassesAtExit=compiler.jsa -cp "$KOTLIN_COMPILER_CP" \
  org.jetbrains.kotlin.cli.jvm.K2JVMCompiler -no-stdlib -no-reflect -Xlambdas=class -Xsam-conversions=class \
  -module-name runtime -cp "$KOTLIN_RUNTIME_CP:runtime" -d runtime Runtime.kt
